/** The product of two long numbers, as that of two polynomials in the base of their limbs. */
import { backward, forward, MOST_POINTS, multiplyValues } from './fourier';
import { takeLimbs } from './limb-store';
import { LIMB_BASE, trimmed, type Limbs } from './limbs';
import { BIAS, MOST_ERROR, ROUNDER } from './rounding';

export const unsafeRounding = (): Error => new Error('A long product could not be rounded safely.');

/** The first touch of new memory is slow, so a transform is cleared so many doubles at a time. */
const CLEARED = 2 ** 20;

/**
 * Transforms the limbs from `start` to `end`. They go in between −5000 and 5000, so that their products mostly
 * cancel and the errors stay small. Coefficient j is a real part while j < N, and after that an imaginary part.
 */
function transform(limbs: Limbs, start: number, end: number, z: Float64Array, tick: () => void): void {
  const { length } = z;
  for (let from = 0; from < length; from += CLEARED) {
    z.fill(0, from, from + CLEARED);
    tick();
  }
  let at = 0;
  let carry = 0;
  for (let j = start; j < end - 1; j++) {
    // Carrying by the limb alone keeps one step from waiting for the last.
    const next = (LIMB_BASE / 2 - 1 - limbs[j]) >>> 31;
    z[at] = limbs[j] + carry - next * LIMB_BASE;
    carry = next;
    if ((at += 2) === length) at = 1;
  }
  z[at] = limbs[end - 1] + carry;
  forward(z, tick);
}

const rounded = (x: number): number => x + ROUNDER - ROUNDER;

/** Adds the coefficients in `z` to the limbs from `start` to `end`, and leaves the carry in the next. */
function addCoefficients(z: Float64Array, limbs: Limbs, start: number, end: number): void {
  const { length } = z;
  const scale = 2 / length;
  // A coefficient is cut in two, for this limb and the next but one. Only small integers then pass from
  // one step to the next, and the processor can work on several steps at once.
  let carry = 0;
  let later = 0;
  for (let j = start, at = 0; j < end; j++) {
    const rough = z[at] * scale;
    const whole = rounded(rough);
    if (Math.abs(rough - whole) > MOST_ERROR) throw unsafeRounding();
    const high = rounded(whole * 1e-8);
    const sum = (((whole - high * 1e8) | 0) + limbs[j] + carry + BIAS * LIMB_BASE) | 0;
    const over = (sum / LIMB_BASE) | 0;
    limbs[j] = sum - over * LIMB_BASE;
    carry = (over - BIAS + later) | 0;
    later = high | 0;
    if ((at += 2) === length) at = 1;
  }
  limbs[end] = carry + later * LIMB_BASE;
}

/** A limb times a factor below this fits a 32-bit integer. */
export const WORD_LIMIT = 200_000;

export function timesWord(a: Limbs, factor: number): Limbs {
  const product = takeLimbs(a.length + 2);
  for (let j = 0, carry = 0; j < product.length; j++) {
    const sum = ((j < a.length ? Math.imul(a[j], factor) : 0) + carry) | 0;
    carry = (sum / LIMB_BASE) | 0;
    product[j] = sum - carry * LIMB_BASE;
  }
  return trimmed(product);
}

/** The quickest length of transform. A short one takes the longer factor in more pieces. */
export function transformLength(a: Limbs, b: Limbs): number {
  const [longer, shorter, squaring] = [a.length, b.length, a === b];
  let best = { length: 0, cost: Infinity };
  for (let length = 16; length <= 2 * MOST_POINTS; length *= 2) {
    if (length < shorter) continue;
    const pieces = Math.ceil(longer / (length - shorter + 1));
    const cost = (squaring && pieces === 1 ? 2 : 2 * pieces + 1) * (length * (Math.log2(length) + 4) + 100);
    if (cost < best.cost) best = { length, cost };
    if (pieces === 1) break;
  }
  return best.length;
}

/** For a factor `b` that is not zero, and no longer than `a`. `tick` is called every few milliseconds. */
export function plainProduct(a: Limbs, b: Limbs, tick: () => void): Limbs {
  const length = transformLength(a, b);
  const step = length - b.length + 1;
  const squaring = a === b && step >= a.length;
  const values = new Float64Array(length);
  const z = squaring ? values : new Float64Array(length);
  const product = new Uint16Array(a.length + b.length);
  transform(b, 0, b.length, values, tick);
  for (let start = 0; start < a.length; start += step) {
    const end = Math.min(a.length, start + step);
    if (!squaring) transform(a, start, end, z, tick);
    multiplyValues(z, values);
    tick();
    backward(z, tick);
    tick();
    addCoefficients(z, product, start, end + b.length - 1);
    tick();
  }
  return trimmed(product);
}
