import type { CycleIndex } from '../cycles/cycle-index';
import { gradedCycleIndex } from '../cycles/engine';
import { memoise } from '../memo';
import { silent, type Progress } from '../progress';
import { cubeGroupOrder, hasTranslations, linearPart, type CubeGroup } from './cube';
import { linearBlocks } from './linear-blocks';
import { identityBlocks, variableBlocks } from './variable-blocks';

const BLOCKS = { I: identityBlocks, S: variableBlocks, GL: linearBlocks };

// The parts of one job, and the pages of one table, ask for the same one or two groups in turn.
const remembered = memoise(3, (group: CubeGroup, n: number, progress: Progress) => {
  const blocks = BLOCKS[linearPart(group)](n, progress);
  const order = (dimension: number): bigint => cubeGroupOrder(group, dimension);
  return gradedCycleIndex({ blocks, withTranslations: hasTranslations(group), order }, n, progress);
});

/**
 * The cycle index of a group on {0,1}ⁿ.
 *
 * @example cubeCycleIndex('S', 2) // (f₁⁴ + f₁² f₂) / 2
 */
export function cubeCycleIndex(group: CubeGroup, n: number, progress: Progress = silent): CycleIndex {
  return remembered(group, n, progress);
}
