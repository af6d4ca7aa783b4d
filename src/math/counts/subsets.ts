import { byNextFactor, walkPart, type CycleIndex, type Monomial } from '../cycles/cycle-index';
import type { Cycles } from '../cycles/cycle-type';
import { divideExactly } from '../numbers/arithmetic';
import { stretch, WHOLE, type Progress } from '../progress';

export interface Selection {
  /** Whether a point may be taken more than once. */
  repeats?: boolean;
  /** Leave out one point that the whole group fixes. */
  withoutOrigin?: boolean;
}

/** Adds series · (1 + xˡ)ᶜ to `total`, or series / (1 − xˡ)ᶜ with repeats, as far as `total` is long. */
function addProduct(
  total: bigint[],
  series: readonly bigint[],
  { length, count }: Cycles,
  repeats: boolean,
): void {
  const present = series.flatMap((coefficient, power) => (coefficient ? [power] : []));
  let ways = 1n;
  for (let taken = 0n, shift = 0; shift < total.length && ways; shift += length) {
    for (const power of present) {
      if (power + shift >= total.length) break;
      total[power + shift] += ways * series[power];
    }
    ways = (ways * (repeats ? count + taken : count - taken)) / ++taken;
  }
}

/**
 * The numbers of classes of selections of 0, 1, …, `most` points: the coefficients of Z(1 + x, 1 + x², …),
 * or with repeats of Z(1/(1 − x), 1/(1 − x²), …).
 *
 * Terms that begin alike are summed before their common factor is multiplied in. That keeps the dense
 * products, those by short cycles, few.
 *
 * @example selections(cubeCycleIndex('G', 2), 4, {}, silent) // 1, 1, 2, 1, 1
 */
export function selections(
  index: CycleIndex,
  most: number,
  selection: Selection,
  progress: Progress,
): bigint[] {
  const terms: Monomial[] = [];
  walkPart(index, WHOLE, stretch(progress, 0, 0.2), (term) => {
    const cycles = term.cycles().filter(({ length }) => length <= most);
    if (selection.withoutOrigin && most > 0) cycles[0] = { length: 1, count: cycles[0].count - 1n };
    terms.push({ size: term.size, cycles });
  });

  let done = 0;
  function sumOf(some: readonly Monomial[], depth: number): bigint[] {
    progress(0.2 + (0.8 * done) / terms.length);
    const total = new Array<bigint>(most + 1).fill(0n);
    const { ended, families } = byNextFactor(some, depth);
    for (const { size } of ended) total[0] += size;
    done += ended.length;
    for (const family of families) {
      addProduct(total, sumOf(family, depth + 1), family[0].cycles[depth], selection.repeats ?? false);
    }
    return total;
  }
  return sumOf(terms, 0).map((coefficient) => divideExactly(coefficient, index.order));
}

/** The classes of each weight. A set and its complement have the same symmetries, so half suffice. */
export function weightDistribution(index: CycleIndex, points: number, progress: Progress): bigint[] {
  const half = selections(index, Math.floor(points / 2), {}, progress);
  return Array.from({ length: points + 1 }, (_, weight) => half[Math.min(weight, points - weight)]);
}
