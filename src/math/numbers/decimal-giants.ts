import { divideExactly } from './arithmetic';
import type { GiantArithmetic } from './giant-arithmetic';
import { spendLimbs } from './limb-store';
import { addLimbs, digitsOf, divideLimbs, limbsOf, type Limbs } from './limbs';
import { timesWord, WORD_LIMIT } from './long-product';
import { multiplyLimbs } from './vector-product';

/** A short number is a BigInt, whose products are quicker. Printing one takes longer the longer it is. */
type Giant = bigint | Limbs;
const SHORT_BITS = 800;
const SHORT = 1n << BigInt(SHORT_BITS);

const isShort = (a: Giant): a is bigint => typeof a === 'bigint' && a < SHORT;
const long = (a: Giant): Limbs => (typeof a === 'bigint' ? limbsOf(String(a)) : a);

/**
 * Arithmetic with no limit on length, for numbers that are not negative. It calls `tick` often, even within one
 * product. If it `spends`, the operands of a sum or product may not be used again.
 */
export function decimalGiants(tick: () => void, spends = false): GiantArithmetic<Giant> {
  /** Gives up the limbs of an operand if they were made for this one use, or if the caller has no other. */
  function finish(operand: Giant, limbs: Limbs): void {
    if (spends || limbs !== operand) spendLimbs(limbs);
  }
  function inLimbs(a: Giant, b: Giant, operate: (a: Limbs, b: Limbs, tick: () => void) => Limbs): Limbs {
    const first = long(a);
    const second = a === b ? first : long(b);
    const result = operate(first, second, tick);
    finish(a, first);
    if (second !== first) finish(b, second);
    return result;
  }
  function multiply(a: Giant, b: Giant): Giant {
    if (isShort(a) && isShort(b)) return a * b;
    if (a === 1n || b === 1n) return a === 1n ? b : a;
    if (typeof a === 'bigint' && typeof b !== 'bigint') return multiply(b, a);
    if (typeof b === 'bigint' && b < WORD_LIMIT) return inLimbs(a, a, (limbs) => timesWord(limbs, Number(b)));
    return inLimbs(a, b, multiplyLimbs);
  }
  function power(base: number, exponent: number): Giant {
    if (base < 2 || exponent * Math.log2(base) < SHORT_BITS) return BigInt(base) ** BigInt(exponent);
    const root = power(base, Math.floor(exponent / 2));
    return multiply(multiply(root, root), exponent % 2 ? BigInt(base) : 1n);
  }
  return {
    from: (value) => value,
    read(digits) {
      tick();
      return limbsOf(digits);
    },
    add: (a, b) => (typeof a === 'bigint' && typeof b === 'bigint' ? a + b : inLimbs(a, b, addLimbs)),
    multiply,
    square: (a) => multiply(a, a),
    timesPower: (a, base, exponent) => multiply(a, power(base, exponent)),
    divideExactly: (a, divisor) =>
      typeof a === 'bigint' ? divideExactly(a, divisor) : divideLimbs(a, divisor, tick),
    print: (a) => (typeof a === 'bigint' ? String(a) : digitsOf(a)),
    spending: () => decimalGiants(tick, true),
  };
}
