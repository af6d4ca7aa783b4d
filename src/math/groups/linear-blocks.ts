import { LEVELS, profileKey, type BlockClass, type Blocks, type BlockSeries } from '../cycles/blocks';
import { binomial, range } from '../numbers/arithmetic';
import type { Progress } from '../progress';
import { generalLinearOrder } from './cube';
import { irreducibleKinds } from './irreducibles';

const knownOrders: bigint[][] = [];

/** |GL(n, 2^degree)|. */
function linearOrder(n: number, degree = 1): bigint {
  return ((knownOrders[degree] ??= [])[n] ??= generalLinearOrder(n, 1n << BigInt(degree)));
}

/** The nilpotent matrices of one type. Column i of a type is the number of Jordan blocks of height i or more. */
interface Nilpotent {
  columns: readonly number[];
  dimension: number;
  size: bigint;
}

/**
 * The classes of nilpotent matrices over GF(q), q = 2^degree, by dimension up to `most`. Within one dimension their
 * heights come in dictionary order: 1 1 1, then 2 1, then 3.
 *
 * Such a matrix has a kernel, of dimension k, and is nilpotent on the m dimensions above it, with a kernel of
 * dimension c ≤ k there. So its type is a smaller one with a first column k added. It is fixed by the choice of the
 * kernel, the smaller matrix, and a map from those m dimensions to the kernel that is one to one on the c.
 */
function nilpotentClasses(degree: number, most: number, progress: Progress): Nilpotent[][] {
  const order = (n: number): bigint => linearOrder(n, degree);
  const known: bigint[] = [];
  function extensions(k: number, m: number, c: number): bigint {
    // Kernels number |GL(k + m)| / |GL(k)| |GL(m)| q^km, and the maps |GL(k)| q^k(m − c) / |GL(k − c)| q^c(k − c).
    return (known[(k * (most + 1) + m) * (most + 1) + c] ??=
      (order(k + m) / (order(m) * order(k - c))) >> BigInt(degree * c * (2 * k - c)));
  }
  const byDimension = range(0, most).map((): Nilpotent[] => []);
  for (let alike: Nilpotent[] = [{ columns: [], dimension: 0, size: 1n }]; alike.length;) {
    const higher: Nilpotent[] = [];
    for (const each of alike) {
      const { columns, dimension, size } = each;
      const first = columns[0] ?? 0;
      byDimension[dimension].push(each);
      for (let k = Math.max(1, first); dimension + k <= most; k++)
        higher.push({
          columns: columns.toSpliced(0, 0, k),
          dimension: dimension + k,
          size: size * extensions(k, dimension, first),
        });
    }
    progress(0);
    alike = higher;
  }
  return byDimension;
}

/** The matrices of up to n dimensions whose characteristic polynomial is a power of one irreducible polynomial. */
function primaryClasses(degree: number, n: number, progress: Progress): BlockClass[] {
  return nilpotentClasses(degree, Math.floor(n / degree), progress).flatMap((classes, power) => {
    progress(0);
    // The ways in which the polynomial's root can act, which make the space one over GF(2^degree).
    const roots = linearOrder(degree * power) / linearOrder(power, degree);
    return classes.map(({ columns, size }) =>
      classOfColumns(columns, degree, degree > 1 ? size * roots : size),
    );
  });
}

function classOfColumns(columns: readonly number[], degree: number, size: bigint): BlockClass {
  const profile = new Array<number>(LEVELS);
  const obstacles = new Array<number>(LEVELS);
  let layers = 0;
  for (let level = 0, at = 0; level < LEVELS; level++) {
    for (; at < columns.length && at < 1 << level; at++) layers += columns[at];
    profile[level] = layers;
    obstacles[level] = degree === 1 && at === 1 << level ? columns[at - 1] : 0;
  }
  return { dimension: layers * degree, size, profile, obstacles };
}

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
  const single = merge(primaryClasses(degree, n, progress).slice(1));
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
      classes: primaryClasses(1, n, progress),
    },
    others: range(2, n).flatMap((degree) => seriesOfDegree(degree, n, progress)),
  };
}
