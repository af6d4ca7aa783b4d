import { meetsAndJoins, type TabulatedLattice } from './lattice';
import { strideFor, traceOfSquaredProduct } from './matrix-trace';

/**
 * Jäkel's matrices for the pairs (a, b) of one lattice:
 *
 *     A(c, d) = |[0, a ∧ c ∧ d]| · |[b ∨ c ∨ d, 1]|,   and B the same with a and b exchanged.
 *
 * They are never built at full size. Call a *block* the downsets that agree outside a ∖ b and b ∖ a. No element
 * of a ∖ b is comparable with one of b ∖ a, so a block is a grid: its members choose their parts in the two
 * independently. A ignores the part in b ∖ a, and B the part in a ∖ b. So each can be summed over the part it
 * does see, which leaves one row and column for each block and the same trace((AB)²).
 */
export class PairMatrices {
  private readonly size: number;
  /** At x · size + y: x ∧ y, x ∨ y, |[0, x ∧ y]| and |[x ∨ y, 1]|. */
  private readonly meets: Int32Array;
  private readonly joins: Int32Array;
  private readonly belowMeets: Int32Array;
  private readonly aboveJoins: Int32Array;

  // Room that every pair uses afresh.
  private readonly blockOf: Int32Array;
  private readonly firstOfBlock: Int32Array;
  private readonly blockByKey: Int32Array;
  private readonly line: Int32Array;
  private readonly matrices: Float64Array[];

  constructor(lattice: TabulatedLattice) {
    const { size, below, above } = lattice;
    this.size = size;
    this.meets = new Int32Array(size * size);
    this.joins = new Int32Array(size * size);
    for (let x = 0; x < size; x++) {
      meetsAndJoins(lattice, x, this.meets.subarray(x * size), this.joins.subarray(x * size));
    }
    this.belowMeets = this.meets.map((meet) => below[meet]);
    this.aboveJoins = this.joins.map((join) => above[join]);
    this.blockOf = new Int32Array(size);
    this.firstOfBlock = new Int32Array(size);
    this.blockByKey = new Int32Array(size * size);
    this.line = new Int32Array(size);
    this.matrices = Array.from({ length: 3 }, () => new Float64Array(strideFor(size) ** 2));
  }

  /** trace((AB)²) for one pair. */
  trace(a: number, b: number): bigint {
    const [first, second, product] = this.matrices;
    const stride = strideFor(this.findBlocks(a, b));
    this.fill(first, stride, a, b);
    this.fill(second, stride, b, a);
    return traceOfSquaredProduct(first, second, product, stride);
  }

  /** Numbers the blocks, and counts them. That of c is known by a ∧ b ∧ c and a ∨ b ∨ c. */
  private findBlocks(a: number, b: number): number {
    const { size, meets, joins, blockOf, firstOfBlock, blockByKey } = this;
    const meetRow = meets[a * size + b] * size;
    const joinRow = joins[a * size + b] * size;
    const keyOf = (c: number): number => meets[meetRow + c] * size + joins[joinRow + c];
    let blocks = 0;
    for (let c = 0; c < size; c++) {
      const key = keyOf(c);
      // An entry left by an earlier pair fails this check, so the table needs no clearing.
      if (blockByKey[key] >= blocks || keyOf(firstOfBlock[blockByKey[key]]) !== key) {
        firstOfBlock[blocks] = c;
        blockByKey[key] = blocks++;
      }
      blockOf[c] = blockByKey[key];
    }
    return blocks;
  }

  /** Writes A, summed along one line of each block's grid. */
  private fill(matrix: Float64Array, stride: number, a: number, b: number): void {
    const { size, meets, joins, belowMeets, aboveJoins, blockOf, firstOfBlock, line } = this;
    let length = 0;
    for (let c = 0; c < size; c++) {
      const first = firstOfBlock[blockOf[c]];
      if (meets[b * size + c] === meets[b * size + first]) line[length++] = c;
    }

    // A is symmetric: sum half of it, and add the transpose.
    matrix.fill(0, 0, stride * stride);
    for (let i = 0; i < length; i++) {
      const c = line[i];
      const meetRow = meets[a * size + c] * size;
      const joinRow = joins[b * size + c] * size;
      const row = blockOf[c] * stride;
      for (let j = 0; j < i; j++) {
        const d = line[j];
        matrix[row + blockOf[d]] += belowMeets[meetRow + d] * aboveJoins[joinRow + d];
      }
      matrix[row + blockOf[c]] += (belowMeets[meetRow + c] * aboveJoins[joinRow + c]) / 2;
    }
    for (let i = 0; i < stride; i++) {
      for (let j = 0; j <= i; j++) matrix[j * stride + i] = matrix[i * stride + j] += matrix[j * stride + i];
    }
  }
}
