import { bitLength } from '../numbers/arithmetic';
import { settledDigits, type FirstDigits } from '../numbers/first-digits';
import { add, ln, lnFactorial, scale } from '../numbers/interval';
import { denominator, mainTerm, type CubeCount, type MainTerm } from './cube-count';

/** Each failure to settle doubles the bits kept beyond those shown; two hundred nines in a row defeat it. */
const GUARD_BITS = [40, 80, 160, 320, 640];

/** 10ᵉ/|G| may be a round number, which no interval around it settles; long division does. */
function roundDigits(zeros: bigint, order: bigint, gap: bigint, wanted: number): FirstDigits | undefined {
  const shift = BigInt(wanted + String(order).length);
  // The fraction left by the division is at most 1 − 1/|G|, and the other terms must not fill it.
  if (gap < BigInt(bitLength(10n ** shift * order))) return undefined;
  const quotient = String(10n ** shift / order);
  return { digits: zeros - shift + BigInt(quotient.length), leading: quotient.slice(0, wanted) };
}

function intervalDigits(
  main: MainTerm,
  order: bigint,
  wanted: number,
  guard: number,
): FirstDigits | undefined {
  const bits = BigInt(bitLength(main.exponent + 1n) + 4 * wanted + guard);
  const largest = main.base
    ? scale(ln(BigInt(main.base), bits), main.exponent)
    : lnFactorial(main.exponent, bits);
  // The other terms raise the sum by a factor of at most 1 + |G| 2^−gap, and ln(1 + x) ≤ x.
  const others = { low: 0n, high: ((order << bits) >> main.gap) + 1n };
  return settledDigits(add(largest, ln(main.times, bits), scale(ln(order, bits), -1n), others), wanted, bits);
}

/**
 * The digit count and first digits of a count, from its main term and a bound on all the rest. They are
 * proven; where the bound is too weak for that, as at small n, there is no answer.
 */
export function firstDigits(count: CubeCount, wanted: number): FirstDigits | undefined {
  const [main, order] = [mainTerm(count), denominator(count)];
  if (main.times === 0n || main.gap <= 4 * wanted) return undefined;
  const zeros = /^1(0+)$/.exec(String(main.base))?.[1].length;
  if (zeros) return roundDigits(BigInt(zeros) * main.exponent, order, main.gap, wanted);
  for (const guard of GUARD_BITS) {
    const digits = intervalDigits(main, order, wanted, guard);
    if (digits) return digits;
  }
  return undefined;
}
