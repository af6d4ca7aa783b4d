/** @example valuation(200n, 5n) // 2, since 200 = 5² · 8 */
export function valuation(value: bigint, prime: bigint): number {
  let exponent = 0;
  for (; value % prime === 0n; value /= prime) exponent++;
  return exponent;
}

/** The power of a prime in n!, by Legendre's formula. */
export function factorialValuation(n: number, prime: number): number {
  let exponent = 0;
  while ((n = Math.floor(n / prime)) > 0) exponent += n;
  return exponent;
}

export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let power = 1n % modulus;
  for (; exponent > 0n; exponent >>= 1n) {
    if (exponent & 1n) power = (power * base) % modulus;
    base = (base * base) % modulus;
  }
  return power;
}

/** The inverse of a unit, by Euclid's algorithm. */
export function inverseModulo(unit: bigint, modulus: bigint): bigint {
  let [remainder, next, coefficient, nextCoefficient] = [unit % modulus, modulus, 1n, 0n];
  while (next) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [coefficient, nextCoefficient] = [nextCoefficient, coefficient - quotient * nextCoefficient];
  }
  return ((coefficient % modulus) + modulus) % modulus;
}

const WINDOW = 12n;
const WINDOW_MASK = (1n << WINDOW) - 1n;

/**
 * Many powers of one base: each is a product of remembered powers, one for each twelve bits of the
 * exponent. The result is congruent to the power, and left unreduced for the sum that it joins.
 */
export function powersModulo(base: bigint, modulus: bigint): (exponent: bigint) => bigint {
  const windows: bigint[][] = [];
  return (exponent) => {
    let power = 1n;
    for (let place = 0; exponent > 0n; place++, exponent >>= WINDOW) {
      const digit = exponent & WINDOW_MASK;
      const known = (windows[place] ??= new Array<bigint>(Number(WINDOW_MASK) + 1));
      power *= known[Number(digit)] ??= powerModulo(base, digit << (WINDOW * BigInt(place)), modulus);
    }
    return power;
  };
}
