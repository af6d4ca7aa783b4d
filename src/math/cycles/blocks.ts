/**
 * The pieces from which the engine builds a group on the cube.
 *
 * A linear map splits into blocks. Each has an odd *period* (the order of its polynomial, or the odd part
 * of its cycle of variables) and a *height* (its Jordan size, or the cycle's power of two). Raising the
 * map to the power 2ᵃ, called *level* a, leaves a block of height j with min(j, 2ᵃ) fixed layers. So all
 * that the blocks of one period add to a cycle type is their *profile*, Σ min(j, 2ᵃ) at each level.
 */

/** Levels 0 to 6 serve every height below 2⁶. */
export const LEVELS = 7;

/** The linear maps of one dimension that are built from blocks of one period, in one way. */
export interface BlockClass {
  dimension: number;
  /** How many such maps there are on a space of that dimension. */
  readonly size: bigint;
  profile: readonly number[];
  /**
   * At each level, the number of blocks on which half of all translations leave that power of the map
   * with no fixed point. These are the blocks with eigenvalue 1 and height at least 2ᵃ.
   */
  obstacles: readonly number[];
}

/** All classes of one period. */
export interface BlockSeries {
  /** The odd cycle lengths in one layer, ascending, each with the dimension that this power fixes there. */
  layer: readonly { length: number; fixedDimension: number }[];
  /** By dimension, ascending. */
  classes: readonly BlockClass[];
}

/** The linear maps of a group, up to some dimension. */
export interface Blocks {
  /** The series of period 1, with the empty class. Within a dimension the identity comes first. */
  unipotent: BlockSeries;
  /** The other series, by their least dimension. */
  others: readonly BlockSeries[];
}

/** @example blockClass([3, 1], 1, 1n, true).profile // 2, 3, 4, 4, … */
export function blockClass(
  heights: readonly number[],
  layerDimension: number,
  size: bigint,
  hasEigenvalueOne: boolean,
): BlockClass {
  const profile = new Array<number>(LEVELS).fill(0);
  const obstacles = new Array<number>(LEVELS).fill(0);
  for (const height of heights) {
    for (let level = 0; level < LEVELS; level++) {
      profile[level] += Math.min(height, 1 << level);
      if (hasEigenvalueOne && height >= 1 << level) obstacles[level]++;
    }
  }
  return { dimension: profile[LEVELS - 1] * layerDimension, size, profile, obstacles };
}

/**
 * A number that tells apart the profiles from one level up. A step up at most doubles a profile, so it
 * is below 32. The high steps are mostly zero, which keeps the number small and quick to look up.
 */
export function profileKey(profile: readonly number[], fromLevel: number): number {
  let key = 0;
  for (let level = LEVELS - 1; level > fromLevel; level--)
    key = key * 32 + profile[level] - profile[level - 1];
  return key * 64 + profile[fromLevel];
}
