/**
 * The cycle index of a group of maps x ↦ Ax + t, put together from the blocks of A (see blocks.ts).
 *
 * The cycle type depends on A and on one thing about t: the first level a at which the power 2ᵃ of the map has
 * a fixed point. Of the 2ᵈ translations of a space of dimension d, each of the `obstacles` at a level rules out
 * half. So it is easy to count the maps that have a fixed point *by* a level, `upTo`, and those that have one by
 * the level before, `sooner`. Both multiply from block to block. Their difference is the size of a term.
 *
 * For example, three matrices of AGL(2, 2) are one block of height 2, such as the swap of x₁ and x₂. With 4
 * translations each they give 12 maps:
 *
 *     level   power   obstacles   upTo            sooner   term
 *     0       1       1           12 / 2 = 6      0        6 f₁² f₂
 *     1       2       1           12 / 2 = 6      6        none
 *     2       4       0           12              6        6 f₄
 *
 * The identity matrix is two blocks of height 1. It has 2 obstacles at level 0 and none at level 1, so its 4
 * maps give f₁⁴ and (4 − 1) f₂².
 */
import { range } from '../numbers/arithmetic';
import { silent, type Progress } from '../progress';
import type { Blocks } from './blocks';
import { plainCensus, type Census, type CensusMaker } from './census';
import type { CycleIndex, Term } from './cycle-index';
import type { CycleType, LooseType } from './cycle-type';
import { MOST_QUICK_VARIABLES, quickCensus } from './quick-census';
import { Stratum, type Choice, type Sizes } from './stratum';

/** A map with its blocks of odd period chosen, and the unipotent ones still to come. */
class Branch {
  private knownSizes?: Sizes;

  /** The last of its choices was made in one of `ways` subspaces. A root has none. */
  constructor(
    readonly level: number,
    readonly reachedLevel: boolean,
    readonly census: Census,
    private readonly step?: { from: Branch; choice: Choice; ways: bigint },
  ) {}

  /** These have hundreds of digits, and some sums need them for few terms. */
  get sizes(): Sizes {
    if (!this.step) return { upTo: 1n, sooner: 1n };
    if (this.knownSizes) return this.knownSizes;
    const { from, choice, ways } = this.step;
    const [before, own] = [from.sizes, choice.sizes];
    const upTo = before.upTo * (ways * own.upTo);
    const sooner = !own.sooner ? 0n : this.reachedLevel ? before.sooner * (ways * own.sooner) : upTo;
    return (this.knownSizes = { upTo, sooner });
  }
}

class Leaf implements Term {
  constructor(
    private readonly branch: Branch,
    private readonly last: Choice,
  ) {}

  get size(): bigint {
    const last = this.last.sizes;
    const { upTo, sooner } = this.branch.sizes;
    if (!last.sooner) return upTo * last.upTo;
    return this.branch.reachedLevel
      ? upTo * last.upTo - sooner * last.sooner
      : upTo * (last.upTo - last.sooner);
  }

  cycleCount(): bigint {
    return this.branch.census.countCycles(this.last.profile, this.branch.level);
  }

  mostLengths(): number {
    return this.branch.census.mostLengths(this.last.profile);
  }

  hasOddCycle(): boolean {
    return this.branch.level === 0;
  }

  looseCycles(): LooseType {
    return this.branch.census.listCycles(this.last.profile, this.branch.level);
  }

  cycles(): CycleType {
    return this.looseCycles().map(({ length, count }) => ({ length, count: BigInt(count) }));
  }
}

export interface GradedGroup {
  blocks: Blocks;
  withTranslations: boolean;
  /** The order of the group in any dimension. */
  order(dimension: number): bigint;
}

/**
 * The cycle index of a group on {0,1}ⁿ, as the product of its block series graded by dimension.
 *
 * The product is never stored. Its terms are the leaves of a tree with one branching for each series, and
 * the size of every subtree is known, so a walk can start at any term and holds one path in memory.
 */
export function gradedCycleIndex(
  group: GradedGroup,
  n: number,
  progress: Progress = silent,
  makeCensus: CensusMaker = n <= MOST_QUICK_VARIABLES ? quickCensus : plainCensus,
): CycleIndex {
  const topLevel = group.withTranslations ? Math.ceil(Math.log2(n + 1)) : 0;
  const strata = range(0, topLevel).map((level) => {
    progress(0);
    return new Stratum(group.blocks, n, level, group.withTranslations);
  });
  const orders = range(0, n).map(group.order);
  // The ways to split a space into parts of dimensions d and whole − d.
  const splittings = orders.map((order, whole) =>
    range(0, whole).map((d) => order / (orders[d] * orders[whole - d])),
  );

  const point = makeCensus([1], [[1n]]);

  function walk(start: number, end: number, visit: (term: Term) => void): void {
    let position = 0;

    function descend(stratum: Stratum, branch: Branch, firstSeries: number, left: number): void {
      const finish = Math.min(end, position + stratum.completions(firstSeries, left, branch.reachedLevel));
      for (const last of stratum.unipotent[left]) {
        if (position >= finish) return;
        if ((branch.reachedLevel || last.reachesLevel) && position++ >= start) visit(new Leaf(branch, last));
      }
      for (let series = firstSeries; position < finish; series++) {
        for (const choice of stratum.others[series]) {
          if (position >= finish || choice.dimension > left) break;
          const reachedLevel = branch.reachedLevel || choice.reachesLevel;
          const terms = stratum.completions(series + 1, left - choice.dimension, reachedLevel);
          if (terms === 0 || position + terms <= start) {
            position += terms;
            continue;
          }
          const step = { from: branch, choice, ways: splittings[left][choice.dimension] };
          const next = new Branch(
            branch.level,
            reachedLevel,
            branch.census.cross(choice.census(makeCensus)),
            step,
          );
          descend(stratum, next, series + 1, left - choice.dimension);
        }
      }
    }

    for (const stratum of strata) descend(stratum, new Branch(stratum.level, false, point), 0, n);
  }

  const termCount = strata.reduce((terms, stratum) => terms + stratum.completions(0, n, false), 0);
  return { order: orders[n], termCount, walk };
}
