import { generalLinearOrder } from '../groups/cube';
import { cubeCycleIndex } from '../groups/cube-index';
import { product, range, sum } from '../numbers/arithmetic';
import { stretch, type Progress } from '../progress';
import { selections } from './subsets';

export type CodeKind = 'T' | 'Tbar' | 'S' | 'Sbar' | 'W' | 'N';

/**
 * Slepian's numbers for binary codes of length n and dimension k (Harrison, section 5-2). A k × n matrix up
 * to the order of its columns is a selection of n points of the k-cube. T counts those with no zero column,
 * and S those of full rank; a bar forbids repeated columns; W allows zero columns; N takes no equivalence.
 * Under AGL the zero column is a point like any other.
 *
 * @example codes('W', 'GL', 3, 1, silent) // 3n: the one nonzero word has weight 1, 2 or 3
 */
export function codes(kind: CodeKind, group: 'GL' | 'AGL', n: number, k: number, progress: Progress): bigint {
  if (kind === 'N') {
    return k > n
      ? 0n
      : product(range(0, k - 1).map((i) => (1n << BigInt(n)) - (1n << BigInt(i)))) / generalLinearOrder(k);
  }
  const selection = { repeats: !kind.endsWith('bar'), withoutOrigin: group === 'GL' };
  const matrices = (rows: number, step: Progress): bigint[] =>
    selections(cubeCycleIndex(group, rows), n, selection, step);
  if (kind === 'T' || kind === 'Tbar') return matrices(k, progress)[n];
  const ofLowerRank = k > 0 ? matrices(k - 1, stretch(progress, 0, 0.4)) : [];
  const ofFullRank = matrices(k, stretch(progress, 0.4, 1)).map(
    (all, length) => all - (ofLowerRank[length] ?? 0n),
  );
  return kind === 'W' ? sum(ofFullRank) : ofFullRank[n];
}
