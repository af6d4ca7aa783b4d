import { blockClass, profileKey, type BlockClass, type Blocks, type BlockSeries } from '../cycles/blocks';
import { memoise } from '../memo';
import { binomial, range } from '../numbers/arithmetic';
import { multiplicities, partitions, type Partition } from '../numbers/partitions';
import type { Progress } from '../progress';
import { generalLinearOrder } from './cube';
import { irreducibleKinds } from './irreducibles';

const knownOrders: bigint[][] = [];

/** |GL(n, 2^degree)|. */
function linearOrder(n: number, degree = 1): bigint {
  return ((knownOrders[degree] ??= [])[n] ??= generalLinearOrder(n, 1n << BigInt(degree)));
}

/**
 * The number of matrices that commute with one whose Jordan blocks, over GF(q), have these heights:
 * Π |GL(m, q)| over the multiplicities m, times q to the power Σ min(a, b) − Σ m² over pairs of heights.
 */
export function centraliserOrder(heights: Partition, degree: number): bigint {
  let exponent = heights.reduce((total, height, i) => total + (2 * i + 1) * height, 0);
  let order = 1n;
  for (const times of multiplicities(heights).values()) {
    order *= linearOrder(times, degree);
    exponent -= times * times;
  }
  return order << BigInt(degree * exponent);
}

/** The matrices whose characteristic polynomial is this power of one irreducible polynomial. */
const primaryClasses = memoise(Infinity, (degree: number, power: number, progress: Progress) =>
  Array.from(partitions(power), (heights) => {
    progress(0);
    const size = linearOrder(degree * power) / centraliserOrder(heights, degree);
    return blockClass(heights, degree, size, degree === 1);
  }).reverse(),
);

function merge(classes: readonly BlockClass[]): BlockClass[] {
  const byProfile = new Map<number, BlockClass>();
  for (const next of classes) {
    const key = profileKey(next.profile, 0);
    byProfile.set(key, { ...next, size: next.size + (byProfile.get(key)?.size ?? 0n) });
  }
  return [...byProfile.values()].sort((a, b) => a.dimension - b.dimension);
}

function directSum(a: BlockClass, b: BlockClass): BlockClass {
  const dimension = a.dimension + b.dimension;
  const splittings = linearOrder(dimension) / (linearOrder(a.dimension) * linearOrder(b.dimension));
  const profile = a.profile.map((layers, level) => layers + b.profile[level]);
  return { dimension, size: a.size * b.size * splittings, profile, obstacles: a.obstacles };
}

/** One series for each order of this degree. N polynomials, each with series 1 + A, give Σ C(N, k) Aᵏ. */
function seriesOfDegree(degree: number, n: number, progress: Progress): BlockSeries[] {
  const most = Math.floor(n / degree);
  const single = merge(range(1, most).flatMap((power) => primaryClasses(degree, power, progress)));
  const powers = [single];
  return irreducibleKinds(degree).map(({ order, count }) => {
    while (powers.length < Math.min(count, most)) {
      const fitting = (a: BlockClass): BlockClass[] => single.filter((b) => a.dimension + b.dimension <= n);
      powers.push(merge(powers.at(-1)!.flatMap((a) => fitting(a).map((b) => directSum(a, b)))));
    }
    const classes = powers.slice(0, count).flatMap((power, i) => {
      const ways = binomial(count, i + 1);
      return power.map((each) => ({ ...each, size: each.size * ways }));
    });
    const layer = [
      { length: 1, fixedDimension: 0 },
      { length: order, fixedDimension: degree },
    ];
    return { layer, classes: merge(classes) };
  });
}

/** The blocks of GL(n, 2), from the rational canonical form. */
export function linearBlocks(n: number, progress: Progress): Blocks {
  return {
    unipotent: {
      layer: [{ length: 1, fixedDimension: 1 }],
      classes: range(0, n).flatMap((power) => primaryClasses(1, power, progress)),
    },
    others: range(2, n).flatMap((degree) => seriesOfDegree(degree, n, progress)),
  };
}
