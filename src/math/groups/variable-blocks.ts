import { blockClass, type Blocks, type BlockSeries } from '../cycles/blocks';
import { divisors, range } from '../numbers/arithmetic';
import { permutationsOfType, type Partition } from '../numbers/partitions';
import type { Progress } from '../progress';

/** The partitions into powers of two that are multiples of `unit`, with the all-small one first. */
function binaryPartitions(total: number, unit = 1): Partition[] {
  if (total === 0) return [[]];
  const found: Partition[] = [];
  for (let larger = 0; larger <= total; larger += 2 * unit) {
    const units = new Array<number>((total - larger) / unit).fill(unit);
    for (const rest of binaryPartitions(larger, 2 * unit)) found.push([...rest, ...units]);
  }
  return found;
}

/** The permutations of variables in which every cycle's length is `period` times a power of two. */
function cycleSeries(period: number, n: number, progress: Progress): BlockSeries {
  const classes = range(period === 1 ? 0 : 1, Math.floor(n / period)).flatMap((layers) => {
    progress(0);
    return binaryPartitions(layers).map((heights) =>
      blockClass(heights, period, permutationsOfType(heights.map((height) => height * period)), true),
    );
  });
  return { layer: divisors(period).map((length) => ({ length, fixedDimension: length })), classes };
}

/** The blocks of the permutations of n variables: their cycles. */
export function variableBlocks(n: number, progress: Progress): Blocks {
  const periods = range(3, n).filter((period) => period % 2 === 1);
  return { unipotent: cycleSeries(1, n, progress), others: periods.map((p) => cycleSeries(p, n, progress)) };
}

/** The blocks of the identity: n variables left in place. */
export function identityBlocks(n: number): Blocks {
  const classes = [blockClass(new Array<number>(n).fill(1), 1, 1n, true)];
  return { unipotent: { layer: [{ length: 1, fixedDimension: 1 }], classes }, others: [] };
}
