/** A condition on sets, ready for `SetList.next`: the bits to look at, and their values. */
export interface Pattern {
  mask: Int32Array;
  value: Int32Array;
}

/** Element 0 is the highest bit of the first word, so that words compare as the sets do. */
function bitOf(element: number): number {
  return 1 << (31 - (element & 31));
}

/**
 * A sorted list of subsets of 0, …, m − 1, packed as bits. Of two sets, the later holds the least element in
 * which they differ.
 *
 * Sets are built in one draft, which is then appended or looked up, so that no loop allocates.
 */
export class SetList {
  private length = 0;
  private readonly words: number;
  private readonly bits: Int32Array;
  private readonly draft: Int32Array;

  constructor(universe: number, capacity: number) {
    this.words = Math.ceil(universe / 32);
    this.bits = new Int32Array(capacity * this.words);
    this.draft = new Int32Array(this.words);
  }

  has(position: number, element: number): boolean {
    return (this.bits[position * this.words + (element >> 5)] & bitOf(element)) !== 0;
  }

  /** Starts the draft as a copy of a listed set. */
  copy(position: number): this {
    for (let i = 0; i < this.words; i++) this.draft[i] = this.bits[position * this.words + i];
    return this;
  }

  /** Puts an element into the draft. */
  include(element: number): this {
    this.draft[element >> 5] |= bitOf(element);
    return this;
  }

  /** Lists the draft, which must sort after all the others, and gives its position. */
  append(): number {
    for (let i = 0; i < this.words; i++) this.bits[this.length * this.words + i] = this.draft[i];
    return this.length++;
  }

  /** The position of the draft, which must be listed. */
  find(): number {
    const { words, bits, draft } = this;
    let low = 0;
    let high = this.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      let i = 0;
      while (i < words - 1 && bits[middle * words + i] === draft[i]) i++;
      if (bits[middle * words + i] >>> 0 < draft[i] >>> 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The condition of holding all of some elements and none of some others. */
  pattern(present: readonly number[], absent: readonly number[]): Pattern {
    const pack = (elements: readonly number[]): Int32Array => {
      const words = new Int32Array(this.words);
      for (const element of elements) words[element >> 5] |= bitOf(element);
      return words;
    };
    return { mask: pack([...present, ...absent]), value: pack(present) };
  }

  /** The first position from `start` whose set fits a pattern, or `end` if there is none before it. */
  next({ mask, value }: Pattern, start: number, end: number): number {
    const { words, bits } = this;
    for (let position = start; position < end; position++) {
      let misfit = 0;
      for (let i = 0; i < words; i++) misfit |= (bits[position * words + i] & mask[i]) ^ value[i];
      if (!misfit) return position;
    }
    return end;
  }
}
