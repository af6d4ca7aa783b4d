import { monomialsOf } from '../cycles/cycle-index';
import { fixedByPower } from '../cycles/cycle-type';
import { cubeCycleIndex } from '../groups/cube-index';
import { divideExactly, factorial, fallingFactorial, stirlingRow, sum } from '../numbers/arithmetic';

/**
 * The ways to give r states distinct k-bit codes, up to permuting and complementing the bits. An element
 * leaves an assignment alone only if it fixes every code used.
 *
 * @example assignments(3, 2) // 3n
 */
export function assignments(r: number, k: number): bigint {
  const index = cubeCycleIndex('G', k);
  const sizes = new Map<bigint, bigint>();
  for (const { size, cycles } of monomialsOf(index)) {
    const fixed = fixedByPower(cycles, 1);
    sizes.set(fixed, (sizes.get(fixed) ?? 0n) + size);
  }
  return divideExactly(
    sum(Array.from(sizes, ([fixed, size]) => size * fallingFactorial(fixed, r))),
    index.order,
  );
}

/**
 * Gilbert's count of those in which no bit is constant and no two are equal or complementary.
 *
 * @example nondegenerateAssignments(4, 3) // 29n
 */
export function nondegenerateAssignments(r: number, k: number): bigint {
  const terms = stirlingRow(k).map(
    (stirling, j) => stirling * fallingFactorial((1n << BigInt(j)) - 1n, r - 1),
  );
  return divideExactly(sum(terms), factorial(k));
}
