/** Matrices over GF(2) in rational canonical form, written out for small n. Bit i of a polynomial belongs to xⁱ. */
import { product, range } from '../numbers/arithmetic';
import { multiplicities, partitions, type Partition } from '../numbers/partitions';
import { generalLinearOrder } from './cube';
import { irreduciblePolynomials } from './irreducibles';

export function polynomialDegree(polynomial: number): number {
  return 31 - Math.clz32(polynomial);
}

/** The block of a power of an irreducible polynomial. */
export interface Block {
  polynomial: number;
  power: number;
}

/** @example expanded({ polynomial: 0b11, power: 2 }) // 0b101, as (x + 1)² = x² + 1 */
function expanded({ polynomial, power }: Block): number {
  const terms = range(0, polynomialDegree(polynomial)).filter((i) => (polynomial >> i) & 1);
  return range(1, power).reduce((factor) => terms.reduce((total, i) => total ^ (factor << i), 0), 1);
}

/** The columns of the matrix that has these blocks' companion matrices down its diagonal. */
export function blockColumns(blocks: readonly Block[]): number[] {
  return blocks.map(expanded).reduce<number[]>((columns, polynomial) => {
    const degree = polynomialDegree(polynomial);
    const own = [...range(1, degree - 1).map((i) => 1 << i), polynomial ^ (1 << degree)];
    return [...columns, ...own.map((column) => column << columns.length)];
  }, []);
}

/**
 * The number of matrices that commute with one whose Jordan blocks, over GF(q) with q = 2^degree, have these heights:
 * Π |GL(m, q)| over the multiplicities m, times q to the power Σ min(a, b) − Σ m² over pairs of heights.
 */
export function centraliserOrder(heights: Partition, degree: number): bigint {
  let exponent = heights.reduce((total, height, i) => total + (2 * i + 1) * height, 0);
  let order = 1n;
  for (const times of multiplicities(heights).values()) {
    order *= generalLinearOrder(times, 1n << BigInt(degree));
    exponent -= times * times;
  }
  return order << BigInt(degree * exponent);
}

/** The conjugacy classes of GL(n, 2): for each irreducible polynomial, a partition gives the powers of its blocks. */
export function conjugacyClasses(n: number): { blocks: Block[]; size: bigint }[] {
  const irreducibles = range(1, n).flatMap((degree) =>
    irreduciblePolynomials(degree).map(({ coefficients }) => coefficients),
  );
  function* choose(
    [polynomial, ...rest]: number[],
    room: number,
  ): Generator<{ blocks: Block[]; commuting: bigint[] }> {
    if (room === 0) return yield { blocks: [], commuting: [] };
    if (!polynomial) return;
    const degree = polynomialDegree(polynomial);
    for (const total of range(0, Math.floor(room / degree)).reverse()) {
      for (const powers of [...partitions(total)].reverse()) {
        for (const { blocks, commuting } of choose(rest, room - total * degree)) {
          yield {
            blocks: [...powers.map((power) => ({ polynomial, power })), ...blocks],
            commuting: [centraliserOrder(powers, degree), ...commuting],
          };
        }
      }
    }
  }
  return Array.from(choose(irreducibles, n), ({ blocks, commuting }) => ({
    blocks,
    size: generalLinearOrder(n) / product(commuting),
  }));
}
