import { monomialsOf, walkPart, type CycleIndex, type Term } from '../cycles/cycle-index';
import { fixedByPower, typeKey, type CycleType, type LooseType } from '../cycles/cycle-type';
import { hasTranslations } from '../groups/cube';
import { cubeCycleIndex } from '../groups/cube-index';
import { directSummands } from '../groups/direct-symmetric';
import { WHOLE, type Part, type Progress } from '../progress';
import type { CubeCount } from './cube-count';

export type PowerCount = Exclude<CubeCount, { of: 'bijections' }>;
export type BijectionCount = Extract<CubeCount, { of: 'bijections' }>;

function inputIndex({ g, n, direct }: CubeCount, progress: Progress): CycleIndex {
  return direct ? directSummands(n) : cubeCycleIndex(g, n, progress);
}

export function baseOf(count: PowerCount): number {
  return count.of === 'colourings' ? count.m : 2;
}

type VisitPower = (coefficient: bigint, exponent: bigint) => void;

/**
 * De Bruijn's theorem: a cycle of length ℓ of the inputs may start at any output that the ℓ-th power of
 * the output map fixes. On the cube these number 0 or a power of two, so each pair of terms adds a shift.
 */
function deBruijnPowers(outputs: CycleIndex, visit: VisitPower): (term: Term) => void {
  const monomials = monomialsOf(outputs);
  const logsByLength = new Map<number, Float64Array>();
  const exponents = new Float64Array(monomials.length);
  return (term) => {
    exponents.fill(0);
    const cycles = term.cycles();
    const logs = cycles.map(({ length }) => {
      if (!logsByLength.has(length)) {
        const log = (type: CycleType): number => Math.log2(Number(fixedByPower(type, length)));
        logsByLength.set(
          length,
          Float64Array.from(monomials, (output) => log(output.cycles)),
        );
      }
      return logsByLength.get(length)!;
    });
    cycles.forEach(({ count }, i) => {
      const [times, log] = [Number(count), logs[i]];
      for (let j = 0; j < exponents.length; j++) exponents[j] += times * log[j];
    });
    exponents.forEach((exponent, j) => {
      if (exponent < 0) return;
      // Doubles are exact up to 2⁵³, which only S and G on some fifty variables pass.
      const exact = Number.isSafeInteger(exponent)
        ? BigInt(exponent)
        : cycles.reduce((total, { count }, i) => total + count * BigInt(logs[i][j]), 0n);
      visit(term.size * monomials[j].size, exact);
    });
  };
}

/** Visits one part of the sum Σ coefficient · base^exponent. */
export function forEachPower(count: PowerCount, part: Part, progress: Progress, visit: VisitPower): void {
  const walk = (each: (term: Term) => void): void =>
    walkPart(inputIndex(count, progress), part, progress, each);
  if (count.of === 'colourings') return walk((term) => visit(term.size, term.cycleCount()));
  // A function that is negated by an element alternates along its cycles, which must all be even.
  if (count.of === 'self-complementary') {
    return walk((term) => term.hasOddCycle() || visit(term.size, term.cycleCount()));
  }
  if (count.k > 1 && count.h !== 'I') return walk(deBruijnPowers(cubeCycleIndex(count.h, count.k), visit));
  const [outputs, negates] = [BigInt(count.k), hasTranslations(count.h)];
  walk((term) =>
    visit(negates && !term.hasOddCycle() ? 2n * term.size : term.size, outputs * term.cycleCount()),
  );
}

/**
 * Visits one part of the sum Σ pairs · Π ℓᶜ c! over the cycle types that both groups have. `typeOf` gives
 * a term's type, or nothing for a term that the caller has no use for.
 */
export function forEachSharedType<Type extends LooseType>(
  count: BijectionCount,
  part: Part,
  progress: Progress,
  typeOf: (term: Term) => Type | undefined,
  visit: (pairs: bigint, type: Type) => void,
): void {
  const inputs = inputIndex(count, progress);
  if (count.g === count.h) {
    return walkPart(inputs, part, progress, (term) => {
      const type = typeOf(term);
      if (type) visit(term.size ** 2n, type);
    });
  }
  const [fewer, more] = [inputs, cubeCycleIndex(count.h, count.n, progress)].sort(
    (a, b) => a.termCount - b.termCount,
  );
  const sizes = new Map<string, bigint>();
  walkPart(
    fewer,
    WHOLE,
    () => progress(0),
    (term) => {
      const type = typeOf(term);
      if (type) sizes.set(typeKey(type), term.size);
    },
  );
  if (sizes.size === 0) return;
  walkPart(more, part, progress, (term) => {
    const type = typeOf(term);
    const size = type && sizes.get(typeKey(type));
    if (size) visit(size * term.size, type);
  });
}
