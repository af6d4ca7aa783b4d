/** The products of long-product.ts by vector instructions, for all but the longest factors. */
import { instantiate } from '../wasm/module';
import { angleOf } from './fourier';
import { ROOTS_BYTES, ROUTINES, type Routines } from './fourier-routines';
import { takeLimbs } from './limb-store';
import { trimmed, type Limbs } from './limbs';
import { plainProduct, transformLength, unsafeRounding } from './long-product';

/** The most doubles in a transform, which then takes a few milliseconds, and the most limbs in a product. */
const MOST_LENGTH = 2 ** 19;
const MOST_LIMBS = 2 ** 21;
const TICK_LIMBS = 2 ** 18;

const AREA = 8 * MOST_LENGTH;
const [VALUES, PIECE, A, B, PRODUCT, ROOTS] = Array.from({ length: 6 }, (_, i) => i * AREA);

const routines = instantiate<Routines>(ROUTINES, ROOTS + (ROOTS_BYTES * 3 * MOST_LENGTH) / 8);
const rootsOf = (modulus: number): number => ROOTS + ROOTS_BYTES * modulus;
const memory = routines && {
  limbs: new Uint16Array(routines.memory.buffer),
  doubles: new Float64Array(routines.memory.buffer),
};

/** The table has the roots of all moduli below this. Those of one level are numbered from 2ʲ to 1.5 · 2ʲ. */
let known = 1;

function extendRoots(doubles: Float64Array, length: number): void {
  for (; known <= length / 4; known *= 2) {
    for (let k = known; k < 1.5 * known; k++) {
      const angle = angleOf(2 * k);
      for (let power = 1, at = rootsOf(k) / 8; power <= 3; power++) {
        doubles[at++] = Math.cos(power * angle);
        doubles[at++] = Math.sin(power * angle);
      }
    }
  }
}

/** The first modulus that is split in four: Xᴺ − i itself if N is a power of 4, and otherwise its first half. */
const topOf = (bytes: number): number => (Math.clz32(bytes) % 2 === 1 ? 2 : 4);

function forward({ halve, split }: Routines, z: number, bytes: number): void {
  if (topOf(bytes) === 4) halve(z, bytes / 2, rootsOf(1));
  for (let first = topOf(bytes); first <= bytes / 32; first *= 4)
    split(z, z + bytes, bytes / (2 * first), rootsOf(first));
}

function backward({ join, unhalve }: Routines, z: number, bytes: number): void {
  for (let first = bytes / 32; first >= topOf(bytes); first /= 4)
    join(z, z + bytes, bytes / (2 * first), rootsOf(first));
  if (topOf(bytes) === 4) unhalve(z, bytes / 2, rootsOf(1));
}

/** `tick` is called every few tens of milliseconds, and may throw to end the work. */
export function multiplyLimbs(a: Limbs, b: Limbs, tick: () => void): Limbs {
  if (a.length < b.length) return multiplyLimbs(b, a, tick);
  if (b.length === 0) return takeLimbs(0);
  const [length, total] = [transformLength(a, b), a.length + b.length];
  if (!routines || !memory || length > MOST_LENGTH || total > MOST_LIMBS) return plainProduct(a, b, tick);
  extendRoots(memory.doubles, length);
  memory.limbs.set(a, A / 2);
  memory.limbs.set(b, B / 2);
  memory.limbs.fill(0, PRODUCT / 2, PRODUCT / 2 + total);

  const [bytes, step] = [8 * length, length - b.length + 1];
  const z = a === b && step >= a.length ? VALUES : PIECE;
  routines.spread(B, B + 2 * b.length, VALUES, bytes);
  forward(routines, VALUES, bytes);
  for (let start = 0; start < a.length; start += step) {
    const end = Math.min(a.length, start + step);
    if (z === PIECE) {
      routines.spread(A + 2 * start, A + 2 * end, z, bytes);
      forward(routines, z, bytes);
    }
    routines.multiplyValues(z, VALUES, bytes);
    backward(routines, z, bytes);
    if (routines.gather(z, bytes, PRODUCT + 2 * start, PRODUCT + 2 * (end + b.length - 1)))
      throw unsafeRounding();
    if (start % TICK_LIMBS < step) tick();
  }
  const digits = trimmed(memory.limbs.subarray(PRODUCT / 2, PRODUCT / 2 + total));
  const product = takeLimbs(digits.length);
  product.set(digits);
  return product;
}
