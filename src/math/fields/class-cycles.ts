/** The cycle type of a conjugacy class over GF(q), from the points that its powers fix. */
import { divisors, lcm, range } from '../numbers/arithmetic';
import type { Primary } from './conjugacy';
import { characteristicOf } from './field';
import { matrixGroupDegree, trivialScalars, type MatrixGroup } from './matrix-group';
import type { PolynomialKind } from './polynomial-kinds';

/** A cycle type in plain numbers, lengths ascending: sums over many classes spend most of their time here. */
export type PlainCycles = { length: number; count: number }[];

/** The periods that a cycle can have, ascending: the common multiples of some roots', times a divisor of `scalars`. */
function periodsOf(roots: readonly number[], scalars: number, longest: number): number[] {
  const multiples = roots.reduce(
    (found, root) => [...new Set([...found, ...found.map((each) => lcm(each, root))])],
    [1],
  );
  const periods = multiples.flatMap((multiple) => divisors(scalars).map((divisor) => multiple * divisor));
  return [...new Set(periods)].filter((period) => period <= longest).sort((a, b) => a - b);
}

/** The periods that some roots allow. Millions of classes share a few of these, and reach theirs root by root. */
class Periods {
  readonly all: number[];
  /** For each period, the places of the others that divide it. */
  readonly divisors: number[][];
  private readonly scalarsByKind = new Map<PolynomialKind, number[]>();
  private readonly more = new Map<number, Periods>();

  constructor(
    private readonly roots: readonly number[],
    private readonly scalars: number,
    private readonly longest: number,
  ) {
    const all = (this.all = periodsOf(roots, scalars, longest));
    this.divisors = all.map((period, place) => range(0, place - 1).filter((i) => period % all[i] === 0));
  }

  /** For each period, the scalar that this power of a kind's roots is, or −1 if it is none. */
  scalarsOf(kind: PolynomialKind): number[] {
    let scalars = this.scalarsByKind.get(kind);
    if (!scalars) {
      scalars = this.all.map((period) =>
        period % kind.period ? -1 : ((kind.scalar * (period / kind.period)) % this.scalars) | 0,
      );
      this.scalarsByKind.set(kind, scalars);
    }
    return scalars;
  }

  with(root: number): Periods {
    let next = this.more.get(root);
    if (!next) {
      next = this.roots.includes(root)
        ? this
        : new Periods([...this.roots, root], this.scalars, this.longest);
      this.more.set(root, next);
    }
    return next;
  }
}

/** The dimension of the kernel of N^power, for N nilpotent with blocks of these heights. */
function kernelDimension(heights: readonly number[], power: number): number {
  let dimension = 0;
  for (const height of heights) dimension += Math.min(height, power);
  return dimension;
}

/**
 * For a group, the cycles of length up to `longest` in each of its classes.
 *
 * A length is a period, which is coprime to the characteristic p, times a power of p. The power of the matrix
 * with that exponent is a scalar on each block whose period divides the period, to a depth of that power of p.
 */
export function cycleFinder(
  group: MatrixGroup,
  longest = Infinity,
): (primaries: readonly Primary<PolynomialKind>[], translated?: number) => PlainCycles {
  const { name, n, q } = group;
  const [p, scalars] = [characteristicOf(q), trivialScalars(group)];
  const pointsIn = range(0, n).map((dimension) => matrixGroupDegree({ name, n: dimension, q }));
  const eigenspaces = new Int32Array(scalars);
  const fewest = new Periods([], scalars, longest);

  /** The points fixed by a power that is `columns[i][place]` on a subspace of dimension `dimensions[i]`, for each i. */
  function fixedPoints(columns: readonly number[][], dimensions: readonly number[], place: number): number {
    for (let i = 0; i < columns.length; i++)
      if (columns[i][place] >= 0) eigenspaces[columns[i][place]] += dimensions[i];
    let points = pointsIn[0];
    for (let i = 0; i < columns.length; i++) {
      const scalar = columns[i][place];
      if (scalar < 0) continue;
      points += pointsIn[eigenspaces[scalar]] - pointsIn[0];
      eigenspaces[scalar] = 0;
    }
    return points;
  }

  return (primaries, translated = 0) => {
    let periods = fewest;
    let deepest = translated + 1;
    for (const { kind, heights } of primaries) {
      if (kind.period > 1 && kind.period <= longest) periods = periods.with(kind.period);
      deepest = Math.max(deepest, heights[0]);
    }

    const columns = primaries.map(({ kind }) => periods.scalarsOf(kind));
    const cycles: PlainCycles = [];
    // For each period, the points on its cycles of the depths so far.
    const upTo = new Array<number>(periods.all.length).fill(0);
    for (let depth = 1; depth < p * deepest; depth *= p) {
      // A translated block has no fixed point until the depth passes its height.
      if (depth <= translated) continue;
      const dimensions = primaries.map(({ kind, heights }) => kind.degree * kernelDimension(heights, depth));
      for (let place = 0; place < periods.all.length; place++) {
        const length = periods.all[place] * depth;
        if (length > longest) break;
        let points = fixedPoints(columns, dimensions, place);
        for (const shorter of periods.divisors[place]) points -= upTo[shorter];
        if (points > upTo[place]) cycles.push({ length, count: (points - upTo[place]) / length });
        upTo[place] = points;
      }
    }
    return deepest > 1 ? cycles.sort((a, b) => a.length - b.length) : cycles;
  };
}
