/** The census of census.ts in doubles, which need no memory of their own as BigInts do. */
import { gcd } from '../numbers/arithmetic';
import { atLevel, insert, type Census, type CensusMaker } from './census';
import type { Cycles } from './cycle-type';

/** No number in a census exceeds the 2ⁿ points, so up to here a double holds each exactly. */
export const MOST_QUICK_VARIABLES = 53;

const TWO_TO = /* @__PURE__ */ Array.from({ length: MOST_QUICK_VARIABLES + 1 }, (_, exponent) =>
  Number(1n << BigInt(exponent)),
);

class QuickCensus implements Census {
  private readonly totals: number[] = [];

  /** `counts` has `depth` levels of the first length, then those of the second, and so on. */
  constructor(
    private readonly lengths: readonly number[],
    private readonly depth: number,
    private readonly counts: readonly number[],
  ) {
    for (let level = 0; level < depth; level++) {
      let total = 0;
      for (let at = level; at < counts.length; at += depth) total += counts[at];
      this.totals.push(total);
    }
  }

  private count(place: number, level: number): number {
    return this.counts[place * this.depth + (level < this.depth ? level : this.depth - 1)];
  }

  cross(other: QuickCensus): QuickCensus {
    const depth = Math.max(this.depth, other.depth);
    const lengths: number[] = [];
    const counts: number[] = [];
    for (let j = 0; j < other.lengths.length; j++) {
      for (let i = 0; i < this.lengths.length; i++) {
        // The first length is 1, so the first round meets each of this census's own lengths once.
        const common = j === 0 ? 1 : gcd(this.lengths[i], other.lengths[j]);
        const length = (this.lengths[i] / common) * other.lengths[j];
        let place = j === 0 ? -1 : lengths.indexOf(length);
        const isNew = place < 0;
        if (isNew) place = lengths.push(length) - 1;
        for (let level = 0; level < depth; level++) {
          const count = this.count(i, level) * other.count(j, level) * common;
          if (isNew) counts.push(count);
          else counts[place * depth + level] += count;
        }
      }
    }
    return new QuickCensus(lengths, depth, counts);
  }

  countCycles(profile: readonly number[], firstLevel: number): bigint {
    let cycles = 0;
    for (let step = 0, below = 0; step < this.depth || step < profile.length; step++) {
      const upTo = atLevel(this.totals, step) * TWO_TO[atLevel(profile, step)];
      cycles += (upTo - below) / (1 << (firstLevel + step));
      below = upTo;
    }
    return BigInt(cycles);
  }

  listCycles(profile: readonly number[], firstLevel: number): Cycles<number>[] {
    const cycles: Cycles<number>[] = [];
    const steps = Math.max(this.depth, profile.length);
    for (let i = 0; i < this.lengths.length; i++) {
      for (let step = 0, below = 0, times = 1 << firstLevel; step < steps; step++, times *= 2) {
        const upTo = this.count(i, step) * TWO_TO[atLevel(profile, step)];
        if (upTo > below) insert(cycles, { length: this.lengths[i] * times, count: (upTo - below) / times });
        below = upTo;
      }
    }
    return cycles;
  }

  mostLengths(profile: readonly number[]): number {
    return this.lengths.length * Math.max(this.depth, profile.length);
  }
}

export const quickCensus: CensusMaker = (lengths, levels) =>
  new QuickCensus(
    lengths,
    levels.length,
    lengths.flatMap((_, i) => levels.map((counts) => Number(counts[i]))),
  );
