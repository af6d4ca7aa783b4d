/** Memory for limbs. A browser takes longer to make and collect an array than to multiply a few hundred limbs. */

/** Longer numbers are few, and their memory is worth giving back. */
const MOST_KEPT_LIMBS = 2 ** 18;
const LEAST_BITS = 6;

/** At k, the unused buffers of 2ᵏ limbs. */
const spare = Array.from({ length: Math.log2(MOST_KEPT_LIMBS) + 1 }, (): ArrayBufferLike[] => []);

const bitsFor = (length: number): number => Math.max(LEAST_BITS, 32 - Math.clz32(Math.max(1, length) - 1));

/** So many limbs, which may hold anything. */
export function takeLimbs(length: number): Uint16Array {
  if (length > MOST_KEPT_LIMBS) return new Uint16Array(length);
  const bits = bitsFor(length);
  return new Uint16Array(spare[bits].pop() ?? new ArrayBuffer(2 << bits), 0, length);
}

/** Gives up limbs that nothing will read again. */
export function spendLimbs({ buffer }: Uint16Array): void {
  const bits = bitsFor(buffer.byteLength / 2);
  if (buffer.byteLength === 2 << bits) spare[bits]?.push(buffer);
}
