import { range } from '../numbers/arithmetic';
import { hasTranslations, linearPart, type CubeGroup } from './cube';
import { closure, type Permutation } from './permutation';

/** The map x ↦ Ax + b on {0,1}ⁿ. Column i of A is the image of the point 2ⁱ. */
export interface AffineMap {
  columns: readonly number[];
  offset: number;
}

/** @example affinePermutation({ columns: [2, 1], offset: 0 }) // [0, 2, 1, 3], which swaps two variables */
export function affinePermutation({ columns, offset }: AffineMap): Permutation {
  const images = [offset];
  for (const column of columns) images.push(...images.map((image) => image ^ column));
  return images;
}

/** The matrix and offset of a permutation of the cube that is known to be affine. */
export function affineMapOf(permutation: Permutation): AffineMap {
  const offset = permutation[0];
  const columns = range(0, Math.log2(permutation.length) - 1).map((i) => permutation[1 << i] ^ offset);
  return { columns, offset };
}

/** Complements of one variable, swaps of neighbours, and x₂ ↦ x₁ + x₂, as far as the group has them. */
export function cubeGenerators(group: CubeGroup, n: number): Permutation[] {
  const units = range(0, n - 1).map((i) => 1 << i);
  const maps: AffineMap[] = [];
  if (hasTranslations(group)) maps.push(...units.map((offset) => ({ columns: units, offset })));
  if (linearPart(group) !== 'I') {
    for (let i = 0; i + 1 < n; i++) {
      maps.push({ columns: units.with(i, units[i + 1]).with(i + 1, units[i]), offset: 0 });
    }
  }
  if (linearPart(group) === 'GL' && n >= 2) maps.push({ columns: units.with(0, 0b11), offset: 0 });
  return maps.map(affinePermutation);
}

/** Every element, for pictures and brute force at small n. No count of classes comes from this list. */
export function cubeElements(group: CubeGroup, n: number): Permutation[] {
  return closure(2 ** n, cubeGenerators(group, n));
}
