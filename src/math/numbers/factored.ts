/** Whole numbers kept as the exponents of their primes, in which common factors are plain to see. */
import type { GiantArithmetic } from './giant-arithmetic';

export class Primes {
  readonly list: Int32Array;
  /** At x, how many primes are at most x. */
  readonly upTo: Int32Array;

  constructor(limit: number) {
    const composite = new Uint8Array(limit + 1);
    const list: number[] = [];
    this.upTo = new Int32Array(limit + 1);
    for (let candidate = 2; candidate <= limit; candidate++) {
      if (!composite[candidate]) {
        list.push(candidate);
        for (let multiple = candidate * candidate; multiple <= limit; multiple += candidate)
          composite[multiple] = 1;
      }
      this.upTo[candidate] = list.length;
    }
    this.list = Int32Array.from(list);
  }
}

/** Products of up to this many words are quicker as one BigInt than as many giants. */
const SHORT_PRODUCT = 10;

function multiplyWords<Giant>(
  arithmetic: GiantArithmetic<Giant>,
  words: number[],
  start: number,
  end: number,
): Giant {
  if (end - start > SHORT_PRODUCT) {
    const middle = (start + end) >> 1;
    return arithmetic.multiply(
      multiplyWords(arithmetic, words, start, middle),
      multiplyWords(arithmetic, words, middle, end),
    );
  }
  let short = 1n;
  for (let i = start; i < end; i++) short *= BigInt(words[i]);
  return arithmetic.from(short);
}

/**
 * Powers of primes that are to be multiplied out. They are gathered by the bits of their exponents, so that most of
 * the work is squaring: 3⁵ 5² = (3² · 5)² · 3.
 */
export class PrimePowers {
  /** For each bit, its primes, packed into words: products that a double holds exactly. */
  private readonly wordsByBit: number[][] = [];

  include(prime: number, exponent: number): void {
    for (let bit = 0; exponent > 0; bit++, exponent >>= 1) {
      const words = (this.wordsByBit[bit] ??= [1]);
      if (!(exponent & 1)) continue;
      const packed = words[words.length - 1] * prime;
      if (packed <= Number.MAX_SAFE_INTEGER) words[words.length - 1] = packed;
      else words.push(prime);
    }
  }

  times<Giant>(arithmetic: GiantArithmetic<Giant>, giant: Giant): Giant {
    let product: Giant | undefined;
    for (const words of this.wordsByBit.toReversed()) {
      const next = multiplyWords(arithmetic, words, 0, words.length);
      product = product === undefined ? next : arithmetic.multiply(arithmetic.square(product), next);
    }
    return product === undefined ? giant : arithmetic.multiply(giant, product);
  }
}

/** A positive integer as its exponents of 2, 3, 5, … One of these holds many numbers in turn. */
export class Factored {
  private readonly exponents: Int32Array;
  /** The exponents from here on count as zero. */
  private length = 0;

  constructor(private readonly primes: Primes) {
    this.exponents = new Int32Array(primes.list.length + 1);
  }

  /** Becomes the product of the factorials of these numbers, by Legendre's formula. */
  setFactorials(numbers: readonly number[]): void {
    const { exponents } = this;
    const { list, upTo } = this.primes;
    this.length = upTo[Math.max(...numbers)];
    // Each entry is first the difference from the one before, so that a stretch of primes takes two changes.
    exponents.fill(0, 0, this.length + 1);
    for (const n of numbers) {
      const small = upTo[Math.floor(Math.sqrt(n))];
      for (let i = 0; i < small; i++) {
        let times = 0;
        for (let multiples = n; multiples >= list[i];) times += multiples = (multiples / list[i]) | 0;
        exponents[i] += times;
        exponents[i + 1] -= times;
      }
      // A prime p above √n comes once for each k with p ≤ n / k.
      for (let k = 1, end = upTo[n]; end > small; end = upTo[(n / ++k) | 0]) {
        exponents[small]++;
        exponents[end]--;
      }
    }
    for (let i = 1, total = exponents[0]; i < this.length; i++) exponents[i] = total += exponents[i];
  }

  /** For a prime that already divides the number. */
  timesPower(prime: number, exponent: number): void {
    this.exponents[this.primes.upTo[prime] - 1] += exponent;
  }

  /** Becomes its greatest common divisor with another number. Returns what each of the two has beyond that. */
  keepCommon(other: Factored): [own: PrimePowers, others: PrimePowers] {
    const length = Math.min(this.length, other.length);
    const [own, others] = [this.powersFrom(length), other.powersFrom(length)];
    const [mine, theirs, { list }] = [this.exponents, other.exponents, this.primes];
    for (let i = 0; i < length; i++) {
      if (mine[i] === theirs[i]) continue;
      if (mine[i] < theirs[i]) others.include(list[i], theirs[i] - mine[i]);
      else {
        own.include(list[i], mine[i] - theirs[i]);
        mine[i] = theirs[i];
      }
    }
    this.length = length;
    return [own, others];
  }

  /** The powers of all primes but the `first` smallest. */
  powersFrom(first: number): PrimePowers {
    const powers = new PrimePowers();
    for (let i = first; i < this.length; i++) powers.include(this.primes.list[i], this.exponents[i]);
    return powers;
  }
}
