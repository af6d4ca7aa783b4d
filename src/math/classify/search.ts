import { hasTranslations, linearPart, type CubeGroup } from '../groups/cube';
import { compose, invert, type Permutation } from '../groups/permutation';
import { product } from '../numbers/arithmetic';
import type { Progress } from '../progress';
import { transform, type BooleanFunction, type Transformation } from './boolean-function';
import { Frame } from './frame';
import { relabelling, type Relabelling } from './relabelling';
import { Symmetries } from './symmetries';

/** The member that stands for a class, a way to it, and how many elements of G × H lead there. */
export interface Representative extends Transformation {
  table: number[];
  stabiliser: bigint;
}

export interface SearchResult extends Representative {
  /** Generators of the changes of input that some change of output undoes. */
  automorphisms: readonly Permutation[];
}

/**
 * Narrows a search by properties that equivalent functions share. The search then ends at a member that
 * depends only on the class, but need not be its least.
 */
export interface Guide {
  /** Those of the choices that are worth trying, at least one, in their order. */
  select(depth: number, choices: number[]): number[];
  /** Takes note of a choice, and returns an invariant of the function with the choices so far. */
  choose(depth: number, point: number, report: () => void): number;
}

/** Work is counted in table entries. This many take a millisecond or so. */
const WORK_BETWEEN_REPORTS = 2 ** 14;

/**
 * Branch and bound over the input maps, with pruning by automorphisms after McKay (1981). Two maps that
 * give the same table differ by an automorphism, and only one choice from each orbit needs trying.
 */
class Search {
  private readonly frame: Frame;
  private readonly outputs: Relabelling;
  private readonly values: Int32Array;
  /** What is added to every value first: if H has translations, the first value read. */
  private shift = 0;

  /** The least sequence so far: each depth's labels, then the guide's invariant. */
  private readonly least: Int32Array;
  private leastLength = 0;
  private improved = false;
  private best!: Transformation & { path: number[]; freedom: bigint };

  /** By depth: the choice made, the automorphisms known to fix those above, and the best one's orbit. */
  private readonly path: number[] = [];
  private readonly symmetries: Symmetries[];
  private readonly orbitSizes: number[] = [];

  /** By depth, for progress: how many choices there are, and whose turn it is. */
  private readonly widths: number[] = [];
  private readonly turns: number[] = [];
  private work = 0;

  constructor(
    private readonly f: BooleanFunction,
    g: CubeGroup,
    private readonly h: CubeGroup,
    private readonly progress: Progress,
    private readonly guide?: Guide,
  ) {
    // The least integer is the least table when read from its last row. A guide seeks no least member, and
    // does better to start at 0, which a group without translations sets apart.
    this.frame = new Frame(g, f.n, f.k === 1 && !guide ? 2 ** f.n - 1 : 0);
    this.outputs = relabelling(linearPart(h), f.k);
    this.values = Int32Array.from(f.table);
    this.least = new Int32Array(2 ** f.n + f.n + 1);
    this.symmetries = [Symmetries.none(2 ** f.n)];
  }

  run(): SearchResult {
    this.explore(0);
    const { input, output, freedom } = this.best;
    const table = transform(this.f.table, this.best);
    const stabiliser = product(this.orbitSizes.map(BigInt)) * freedom;
    return { table, input, output, stabiliser, automorphisms: this.symmetries[0].generators };
  }

  /** Tries the choices at one depth, and returns the depth at which the search goes on. */
  private explore(depth: number): number {
    const { frame, guide, outputs, symmetries, best: bestBefore } = this;
    const choices = guide ? guide.select(depth, frame.choices(depth)) : frame.choices(depth);
    const mark = outputs.mark();
    this.widths[depth] = choices.length;
    for (let i = 0; i < choices.length; i++) {
      const point = choices[i];
      // The choices ascend, so the least of an orbit has had its turn.
      if (symmetries[depth].leastInOrbit[point] !== point) continue;
      this.turns[depth] = i;
      if ((this.work += 1 << depth) >= WORK_BETWEEN_REPORTS) this.report(depth);
      const resume = this.extend(depth, point) ? this.descend(depth) : depth;
      outputs.rewind(mark);
      if (resume < depth) return resume;
    }
    if (this.best !== bestBefore) this.orbitSizes[depth] = symmetries[depth].orbitSize(this.best.path[depth]);
    return depth;
  }

  /** The share of the tree that lies before the present choice. */
  private report(depth: number): void {
    let fraction = 0;
    for (; depth >= 0; depth--) fraction = (this.turns[depth] + fraction) / this.widths[depth];
    this.work = 0;
    this.progress(fraction);
  }

  /** Makes a choice and reads the rows that it settles. False as soon as they cannot be least. */
  private extend(depth: number, point: number): boolean {
    const { points } = this.frame;
    const { values, outputs } = this;
    if (depth === 0) {
      points[0] = point;
      if (hasTranslations(this.h)) this.shift = values[point];
    }
    const start = Frame.start(depth);
    const end = 1 << depth;
    const column = point ^ points[0];
    for (let place = start; place < end; place++) {
      points[place] = points[place - start] ^ column;
      if (!this.offer(place + depth, outputs.label(values[points[place]] ^ this.shift))) return false;
    }
    this.path[depth] = point;
    return this.offer(end + depth, this.guide ? this.consult(this.guide, depth) : 0);
  }

  private consult(guide: Guide, depth: number): number {
    return guide.choose(depth, this.path[depth], () => this.report(depth));
  }

  private offer(index: number, entry: number): boolean {
    if (index < this.leastLength && entry >= this.least[index]) return entry === this.least[index];
    this.least[index] = entry;
    this.leastLength = index + 1;
    this.improved = true;
    return true;
  }

  private descend(depth: number): number {
    if (depth === this.f.n) return this.improved ? this.keepBest() : this.keepAutomorphism();
    const symmetries = this.symmetries[depth];
    this.symmetries[depth + 1] = symmetries.fixing(this.path[depth]);
    this.work += symmetries.generators.length * this.values.length;
    return this.explore(depth + 1);
  }

  private keepBest(): number {
    const { outputs, shift, f } = this;
    const freedom = outputs.freedom();
    const output = [];
    for (let value = 0; value < 1 << f.k; value++) output.push(outputs.label(value ^ shift));
    this.best = { input: this.frame.permutation(), output, path: [...this.path], freedom };
    this.improved = false;
    return f.n;
  }

  /** The branch that left the best path mirrors one already searched, so the search resumes at the fork. */
  private keepAutomorphism(): number {
    const automorphism = compose(this.frame.permutation(), invert(this.best.input));
    const fork = this.path.findIndex((point, depth) => point !== this.best.path[depth]);
    for (let depth = 0; depth <= fork; depth++)
      this.symmetries[depth] = this.symmetries[depth].with(automorphism);
    return fork;
  }
}

/**
 * The canonical form of f under g × h, or with a guide some member that depends on the class alone. The
 * stabiliser is counted as a product of orbit lengths, and never listed.
 *
 * @example search({ n: 2, k: 1, table: [0, 0, 0, 1] }, 'G', 'I', silent) // [1, 0, 0, 0], stabiliser 2
 */
export function search(
  f: BooleanFunction,
  g: CubeGroup,
  h: CubeGroup,
  progress: Progress,
  guide?: Guide,
): SearchResult {
  return new Search(f, g, h, progress, guide).run();
}
