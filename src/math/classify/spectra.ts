import type { BooleanFunction } from './boolean-function';

/**
 * The Walsh transform of one output: entry u is Σₓ (−1)^(f(x) + u·x).
 *
 * @example walshTransform([0, 0, 0, 1]) // [2, 2, 2, −2]
 */
export function walshTransform(table: readonly number[]): number[] {
  const sums = table.map((value) => 1 - 2 * value);
  for (let variable = 1; variable < sums.length; variable *= 2) {
    for (let u = 0; u < sums.length; u++) {
      if (u & variable) continue;
      const other = sums[u | variable];
      sums[u | variable] = sums[u] - other;
      sums[u] += other;
    }
  }
  return sums;
}

/**
 * The difference distribution table: entry a·2ᵏ + b counts the x with f(x + a) + f(x) = b.
 *
 * @example differenceTable({ n: 1, k: 1, table: [0, 1] }) // [2, 0, 0, 2]
 */
export function differenceTable({ n, k, table }: BooleanFunction): Int32Array {
  const counts = new Int32Array(2 ** (n + k));
  for (let a = 0; a < table.length; a++) {
    for (let x = 0; x < table.length; x++) counts[(a << k) | (table[x] ^ table[x ^ a])]++;
  }
  return counts;
}
