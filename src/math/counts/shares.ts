import { walkPart, type CycleIndex, type Term } from '../cycles/cycle-index';
import { orderOf } from '../cycles/cycle-type';
import { log10, log10Factorial } from '../numbers/floats';
import { WHOLE, type Progress } from '../progress';

/** What one term adds to a count's sum, beside its size. */
export type Weighting =
  | { by: 'size' }
  | { by: 'colourings'; m: number }
  /** Two colourings of each cycle, and as many again with the output negated if all cycles are even. */
  | { by: 'negation' }
  | { by: 'self-complementary' }
  | { by: 'bijections' };

/** log₁₀ of what the term adds; −∞ if nothing. */
export function log10Summand(term: Term, weighting: Weighting): number {
  const size = log10(term.size);
  const colourings = (m: number): number => size + Number(term.cycleCount()) * Math.log10(m);
  switch (weighting.by) {
    case 'size':
      return size;
    case 'colourings':
      return colourings(weighting.m);
    case 'negation':
      return colourings(2) - (term.hasOddCycle() ? Math.log10(2) : 0);
    case 'self-complementary':
      return term.hasOddCycle() ? -Infinity : colourings(2);
    case 'bijections':
      return term
        .cycles()
        .reduce(
          (log, { length, count }) =>
            log + Number(count) * Math.log10(length) + log10Factorial(Number(count)),
          2 * size,
        );
  }
}

export const TERM_ORDERS = ['size', 'cycles', 'order', 'share'] as const;
export type TermOrder = (typeof TERM_ORDERS)[number];

/** The terms' numbers, from the least to the greatest in one respect. */
export function rankTerms(
  index: CycleIndex,
  by: TermOrder,
  weighting: Weighting,
  progress: Progress,
): Uint32Array {
  const keyOf = {
    size: (term: Term) => term.size,
    cycles: (term: Term) => term.cycleCount(),
    order: (term: Term) => orderOf(term.cycles()),
    share: (term: Term) => log10Summand(term, weighting),
  }[by];
  const keys: (number | bigint)[] = [];
  walkPart(index, WHOLE, progress, (term) => keys.push(keyOf(term)));
  let comparisons = 0;
  return Uint32Array.from(keys.keys()).sort((a, b) => {
    if (++comparisons % 4096 === 0) progress(1);
    return keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : b - a;
  });
}
