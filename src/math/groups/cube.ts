import { factorial, product, range } from '../numbers/arithmetic';

/**
 * The groups on {0,1}ⁿ: the identity, complementing variables, permuting them, both, and the invertible
 * linear and affine maps. A point is an integer whose low bit is the first variable.
 */
export const CUBE_GROUPS = ['I', 'C', 'S', 'G', 'GL', 'AGL'] as const;
export type CubeGroup = (typeof CUBE_GROUPS)[number];

/** Whether the group holds every x ↦ x + b. The others all fix the point 0. */
export function hasTranslations(group: CubeGroup): boolean {
  return group === 'C' || group === 'G' || group === 'AGL';
}

/** The subgroup that fixes the point 0. */
export function linearPart(group: CubeGroup): 'I' | 'S' | 'GL' {
  return ({ I: 'I', C: 'I', S: 'S', G: 'S', GL: 'GL', AGL: 'GL' } as const)[group];
}

/** |GL(n, q)| = (qⁿ − 1)(qⁿ − q) ⋯ (qⁿ − qⁿ⁻¹). */
export function generalLinearOrder(n: number, q = 2n): bigint {
  return product(range(0, n - 1).map((i) => q ** BigInt(n) - q ** BigInt(i)));
}

/** @example cubeGroupOrder('G', 3) // 48n, the symmetries of a cube */
export function cubeGroupOrder(group: CubeGroup, n: number): bigint {
  const linear = linearPart(group);
  const matrices = linear === 'I' ? 1n : linear === 'S' ? factorial(n) : generalLinearOrder(n);
  return hasTranslations(group) ? matrices << BigInt(n) : matrices;
}
