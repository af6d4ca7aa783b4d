import { gcd } from '../numbers/arithmetic';
import { LEVELS, type BlockSeries } from './blocks';
import { fromFixedPoints, type Cycles } from './cycle-type';

/**
 * A cycle type in the form that multiplies fastest. Write the map as su, with s of odd order and u of order a power
 * of two. For each level a, a census has the cycles of s on the points fixed by u^(2ᵃ). Levels past the last are
 * equal to it.
 *
 * Unipotent blocks join the map last. They multiply the points of a level by 2^profile[a], and what is new at a
 * level lies on cycles 2^level times as long as those of s.
 */
export interface Census {
  /** The census of two maps acting on pairs: Slepian's cross product, one level at a time. */
  cross(other: this): Census;
  countCycles(profile: readonly number[], firstLevel: number): bigint;
  listCycles(profile: readonly number[], firstLevel: number): Cycles<number | bigint>[];
  /** An upper bound on the length of that list. */
  mostLengths(profile: readonly number[]): number;
}

/** Makes a census. `levels[a][i]` is the number of cycles of length `lengths[i]` at level a. */
export type CensusMaker = (lengths: readonly number[], levels: readonly (readonly bigint[])[]) => Census;

export function atLevel<T>(levels: readonly T[], level: number): T {
  return levels[level < levels.length ? level : levels.length - 1];
}

/** The census of the blocks of one series that have this profile. */
export function blockCensus(
  make: CensusMaker,
  layer: BlockSeries['layer'],
  profile: readonly number[],
): Census {
  const lengths = layer.map(({ length }) => length);
  const levels = profile.map((layers) => {
    const fixed = (length: number): bigint =>
      1n << BigInt(layers * layer[lengths.indexOf(length)].fixedDimension);
    return fromFixedPoints(lengths, fixed).map(({ count }) => count);
  });
  return make(lengths, levels);
}

/** Keeps the list in order of length. It is nearly so already, which makes this quicker than sorting. */
export function insert<Count>(cycles: Cycles<Count>[], next: Cycles<Count>): void {
  let at = cycles.length;
  for (; at > 0 && cycles[at - 1].length > next.length; at--) cycles[at] = cycles[at - 1];
  cycles[at] = next;
}

const SHIFTS = Array.from({ length: 2 ** (LEVELS - 1) }, (_, bits) => BigInt(bits));

/** A census in BigInts, for any number of points. */
class PlainCensus implements Census {
  /** The number of cycles of s at each level. */
  private readonly totals: readonly bigint[];

  constructor(
    private readonly lengths: readonly number[],
    private readonly levels: readonly (readonly bigint[])[],
  ) {
    this.totals = levels.map((counts) => counts.reduce((total, count) => total + count));
  }

  cross(other: PlainCensus): PlainCensus {
    const lengths: number[] = [];
    const levels: bigint[][] = [];
    while (levels.length < this.levels.length || levels.length < other.levels.length) levels.push([]);
    for (let j = 0; j < other.lengths.length; j++) {
      for (let i = 0; i < this.lengths.length; i++) {
        const common = gcd(this.lengths[i], other.lengths[j]);
        const length = (this.lengths[i] / common) * other.lengths[j];
        let place = lengths.indexOf(length);
        if (place < 0) place = lengths.push(length) - 1;
        for (let level = 0; level < levels.length; level++) {
          let count = atLevel(this.levels, level)[i] * atLevel(other.levels, level)[j];
          if (common > 1) count *= BigInt(common);
          const counts = levels[level];
          counts[place] = place < counts.length ? counts[place] + count : count;
        }
      }
    }
    return new PlainCensus(lengths, levels);
  }

  countCycles(profile: readonly number[], firstLevel: number): bigint {
    let cycles = 0n;
    let below = 0n;
    for (let step = 0; step < this.totals.length || step < profile.length; step++) {
      const upTo = atLevel(this.totals, step) << SHIFTS[atLevel(profile, step)];
      cycles += (upTo - below) >> SHIFTS[firstLevel + step];
      below = upTo;
    }
    return cycles;
  }

  listCycles(profile: readonly number[], firstLevel: number): Cycles[] {
    const cycles: Cycles[] = [];
    const steps = Math.max(this.levels.length, profile.length);
    for (let i = 0; i < this.lengths.length; i++) {
      let below = 0n;
      for (let step = 0, level = firstLevel; step < steps; step++, level++) {
        const upTo = atLevel(this.levels, step)[i] << SHIFTS[atLevel(profile, step)];
        if (upTo > below)
          insert(cycles, { length: this.lengths[i] * (1 << level), count: (upTo - below) >> SHIFTS[level] });
        below = upTo;
      }
    }
    return cycles;
  }

  mostLengths(profile: readonly number[]): number {
    return this.lengths.length * Math.max(this.levels.length, profile.length);
  }
}

export const plainCensus: CensusMaker = (lengths, levels) => new PlainCensus(lengths, levels);
