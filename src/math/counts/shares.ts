import { monomialsOf, termOf, walkPart, type CycleIndex, type Term } from '../cycles/cycle-index';
import { orderOf } from '../cycles/cycle-type';
import { cycleIndexOf } from '../groups/cycle-index-of';
import type { Group } from '../groups/expression';
import { log10, log10Factorial } from '../numbers/floats';
import { WHOLE, type Progress } from '../progress';
import { freeInvolutions } from './cube-count';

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

/** From here on the cube, all other terms together are too small for a double to notice beside the main one. */
const DOMINATED_FROM = 12;

/** log₁₀ of the whole sum. */
export function log10Total(group: Group, weighting: Weighting, progress: Progress): number {
  const index = cycleIndexOf(group, progress);
  if (weighting.by === 'size' || (weighting.by === 'colourings' && weighting.m === 1))
    return log10(index.order);
  if (group.name === 'cube' && group.n >= DOMINATED_FROM) {
    const { g, n } = group;
    const inPairs = { size: freeInvolutions(g, n), cycles: [{ length: 2, count: 1n << BigInt(n - 1) }] };
    return log10Summand(
      termOf(weighting.by === 'self-complementary' ? inPairs : monomialsOf(index, 0, 1)[0]),
      weighting,
    );
  }
  let total = -Infinity;
  walkPart(index, WHOLE, progress, (term) => {
    const log = log10Summand(term, weighting);
    if (log > -Infinity) total = Math.max(total, log) + Math.log10(1 + 10 ** -Math.abs(total - log));
  });
  return total;
}

export type TermOrder = 'size' | 'cycles' | 'order' | 'share';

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
