import type { LooseType } from '../cycles/cycle-type';

/** The primes that most cycle lengths are made of. */
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 31, 73, 127];
/** Fitted to AGL(17, 2), for the fewest digits multiplied. */
const BITS_A_CYCLE = 2;
const MEASURES = PRIMES.length + 1;
/** Gaps are looked for between so many equal steps of a measure's range. */
const STEPS = 31;

/** How many bits of a length are due to one prime. */
function bitsOf(prime: number, length: number): number {
  return length % prime ? 0 : Math.log2(prime) + bitsOf(prime, length / prime);
}

/**
 * Sorts the products Π ℓᶜ c! into groups that have most of their prime factors in common. Two are alike if they
 * have about as many cycles, and like powers of the small primes. Each of those measures counts bits.
 */
export class LikeSummands {
  /** The summands' numbers. A group is a stretch of this list. */
  readonly order: Int32Array;
  private readonly measures: Float32Array;
  private readonly steps: Uint8Array;
  private readonly least = new Float32Array(MEASURES);
  private readonly most = new Float32Array(MEASURES);

  constructor(types: readonly LooseType[], tick: () => void) {
    this.order = Int32Array.from(types.keys());
    this.steps = new Uint8Array(types.length);
    this.measures = new Float32Array(MEASURES * types.length);
    const bitsByLength = new Map<number, number[]>();
    types.forEach((type, summand) => {
      if (summand % 1024 === 0) tick();
      for (const { length, count } of type) {
        let bits = bitsByLength.get(length);
        if (!bits)
          bitsByLength.set(length, (bits = [BITS_A_CYCLE, ...PRIMES.map((prime) => bitsOf(prime, length))]));
        const times = Number(count);
        for (let i = 0; i < MEASURES; i++) this.measures[MEASURES * summand + i] += times * bits[i];
      }
    });
  }

  /** Cuts a group in two across the measure that varies most, at a wide gap near its middle. Returns where the second half starts. */
  halve(start: number, end: number): number {
    if (end - start === 2) return start + 1;
    const measure = this.widestMeasure(start, end);
    if (this.most[measure] - this.least[measure] < 1) return (start + end) >> 1;
    return this.partition(start, end, stepBeforeGap(this.findSteps(start, end, measure)));
  }

  /** Notes each summand's step along a measure. Returns a bit for each step that is taken. */
  private findSteps(start: number, end: number, measure: number): number {
    const { order, measures, steps } = this;
    const least = this.least[measure];
    const width = this.most[measure] - least;
    let taken = 0;
    for (let at = start; at < end; at++) {
      steps[at] = (STEPS * (measures[MEASURES * order[at] + measure] - least)) / width + 0.5;
      taken |= 1 << steps[at];
    }
    return taken;
  }

  private partition(start: number, end: number, lastLow: number): number {
    const { order, steps } = this;
    let middle = start;
    for (let at = start; at < end; at++) {
      if (steps[at] > lastLow) continue;
      const low = order[at];
      order[at] = order[middle];
      order[middle++] = low;
    }
    return middle;
  }

  private widestMeasure(start: number, end: number): number {
    const { order, measures, least, most } = this;
    least.fill(Infinity);
    most.fill(0);
    for (let at = start; at < end; at++) {
      for (let i = 0; i < MEASURES; i++) {
        const value = measures[MEASURES * order[at] + i];
        if (value < least[i]) least[i] = value;
        if (value > most[i]) most[i] = value;
      }
    }
    let widest = 0;
    for (let i = 1; i < MEASURES; i++) if (most[i] - least[i] > most[widest] - least[widest]) widest = i;
    return widest;
  }
}

/** `taken` has a bit for each step that holds a summand, the first and the last among them. */
function stepBeforeGap(taken: number): number {
  let best = { below: 0, merit: 0 };
  for (let below = 0, above = 1; above <= STEPS; above++) {
    if (!(taken & (1 << above))) continue;
    const place = (below + above) / (2 * STEPS);
    const merit = (above - below) * (place * (1 - place)) ** 4;
    if (merit > best.merit) best = { below, merit };
    below = above;
  }
  return best.below;
}
