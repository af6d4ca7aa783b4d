import { hasTranslations, linearPart, type CubeGroup } from '../groups/cube';
import { range } from '../numbers/arithmetic';

/**
 * A map of a cube group, built up by the images of an affine basis. The choice at depth 0 is the image of
 * the first row read; that at depth d > 0 is the image of the row read at place 2ᵈ⁻¹, and settles all the
 * places below 2ᵈ.
 */
export class Frame {
  /** The image of the row read at each place. */
  readonly points: Int32Array;
  private readonly linear: 'I' | 'S' | 'GL';
  private readonly rows: number[];
  private readonly taken: Uint8Array;

  /** The row read at place x is x XOR `firstRow`, which is 0 to read upwards and 2ⁿ − 1 downwards. */
  constructor(
    private readonly group: CubeGroup,
    private readonly n: number,
    private readonly firstRow: number,
  ) {
    this.points = new Int32Array(2 ** n);
    this.rows = range(0, 2 ** n - 1);
    this.taken = new Uint8Array(2 ** n);
    this.linear = linearPart(group);
  }

  /** The first place that the choice at this depth settles. */
  static start(depth: number): number {
    return (1 << depth) >> 1;
  }

  /** The points that can follow the choices above this depth, ascending. Each leads to some element of the group. */
  choices(depth: number): number[] {
    const { points } = this;
    if (this.group === 'GL' && this.firstRow) return this.choicesEndingAtZero(depth);
    if (depth === 0) return hasTranslations(this.group) ? this.rows : [this.firstRow];
    const start = Frame.start(depth);
    if (this.linear === 'I') return [points[0] ^ start];
    if (this.linear === 'GL') return this.pointsOutside(start, false);
    return this.neighboursOutside(start);
  }

  /** The first image with one more variable changed. Clearing high bits comes first, to keep them ascending. */
  private neighboursOutside(count: number): number[] {
    const origin = this.points[0];
    const unused = ~(origin ^ this.points[count - 1]);
    const neighbours = [];
    for (let bit = Frame.start(this.n); bit; bit >>= 1)
      if (bit & unused & origin) neighbours.push(origin ^ bit);
    for (let bit = 1; bit < 1 << this.n; bit <<= 1) if (bit & unused & ~origin) neighbours.push(origin ^ bit);
    return neighbours;
  }

  /** A linear map read downwards must keep 0 for the last place, so the images before are independent. */
  private choicesEndingAtZero(depth: number): number[] {
    const { points } = this;
    if (depth === 0) return this.rows.slice(1);
    const start = Frame.start(depth);
    return depth < this.n ? this.pointsOutside(start, true) : [points[0] ^ points[start - 1]];
  }

  /** The points outside the flat of the first `count` images, or outside their linear span. */
  private pointsOutside(count: number, linearSpan: boolean): number[] {
    const { points, taken } = this;
    taken.fill(0);
    for (let place = 0; place < count; place++) {
      taken[points[place]] = 1;
      if (linearSpan) taken[points[place] ^ points[0]] = 1;
    }
    const outside = [];
    for (let point = 0; point < taken.length; point++) if (!taken[point]) outside.push(point);
    return outside;
  }

  /** The finished map, by row. */
  permutation(): number[] {
    return this.rows.map((row) => this.points[row ^ this.firstRow]);
  }
}
