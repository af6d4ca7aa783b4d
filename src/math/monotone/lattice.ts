import { stretch, WHOLE, type Progress } from '../progress';
import { BATCH, filled, inBatches, step } from './batches';
import { walkDownsets, type Visitor } from './downsets';
import { countByMiddleLayer } from './middle-layer';
import type { Poset } from './poset';
import { SetList } from './set-list';

/**
 * The downsets of a poset under inclusion: a distributive lattice, with ∧ for intersection and ∨ for union.
 *
 * Downsets go by their numbers, in the order of `walkDownsets`. Number 0 is empty, and every other x is an
 * earlier one, `parents[x]`, with the element `added[x]`. So a table over the lattice fills in one pass.
 */
export interface Lattice<P extends Poset = Poset> {
  poset: P;
  size: number;
  sets: SetList;
  parents: Int32Array;
  added: Uint8Array;
}

export function downsetLattice<P extends Poset>(poset: P, progress: Progress): Lattice<P> {
  const size = Number(countByMiddleLayer(poset, WHOLE, stretch(progress, 0, 0.1)));
  const sets = new SetList(poset.levels.length, size);
  const parents = new Int32Array(size);
  const added = new Uint8Array(size);
  const latest = [sets.append()];
  const visitor: Visitor = {
    grow(element, members) {
      const parent = latest[members - 1];
      const x = (latest[members] = sets.copy(parent).include(element).append());
      parents[x] = parent;
      added[x] = element;
    },
    visit: () => {},
  };
  walkDownsets(poset, visitor, WHOLE, stretch(progress, 0.1, 1));
  return { poset, size, sets, parents, added };
}

/**
 * Calls `visit` for each downset x that an element extends to another, y. Adding the element keeps the order
 * of the list, so the k-th set that can take it belongs with the k-th that can lose it.
 */
function forEachCover(
  { poset, size, sets }: Lattice,
  element: number,
  progress: Progress,
  visit: (x: number, y: number) => void,
): void {
  const uppers = [...poset.covers.keys()].filter((upper) => poset.covers[upper].includes(element));
  const canTake = sets.pattern(poset.covers[element], [element]);
  const canLose = sets.pattern([element], uppers);
  let x = 0;
  let y = 0;
  // Each search stops after a batch, since millions of sets may lie between two that fit.
  while (y < size) {
    progress(y / size);
    const xEnd = Math.min(size, x + BATCH);
    const yEnd = Math.min(size, y + BATCH);
    for (;;) {
      x = sets.next(canTake, x, xEnd);
      y = sets.next(canLose, y, yEnd);
      if (x === xEnd || y === yEnd) break;
      visit(x++, y++);
    }
  }
}

/**
 * |[0, y]| for every y, the number of downsets within it.
 *
 * From each x ≤ y exactly one path leads to y by adding elements in ascending order, so one pass for each
 * element carries every count to where it belongs.
 */
export function countsBelow(lattice: Lattice, progress: Progress): Float64Array {
  const counts = filled(lattice.size, 1, stretch(progress, 0, 0));
  const elements = lattice.poset.levels.length;
  for (let pass = 0; pass < elements; pass++) {
    forEachCover(lattice, pass, step(progress, pass, elements), (x, y) => (counts[y] += counts[x]));
  }
  return counts;
}

/** Replaces the weight of every x by the sum of the weights of all y ≥ x. */
export function accumulateAbove(lattice: Lattice, weights: Float64Array, progress: Progress): Float64Array {
  const elements = lattice.poset.levels.length;
  for (let pass = 0; pass < elements; pass++) {
    const element = elements - 1 - pass;
    forEachCover(lattice, element, step(progress, pass, elements), (x, y) => (weights[x] += weights[y]));
  }
  return weights;
}

/** A lattice small enough to tabulate, where meets and joins need no search. */
export interface TabulatedLattice<P extends Poset = Poset> extends Lattice<P> {
  /** At element · size + x: the downset x with that element, or x itself if that is no downset. */
  insertions: Int32Array;
  /** |[0, x]| */
  below: Float64Array;
  /** |[x, 1]| */
  above: Float64Array;
}

export function tabulatedLattice<P extends Poset>(poset: P, progress: Progress): TabulatedLattice<P> {
  const lattice = downsetLattice(poset, step(progress, 0, 4));
  const elements = poset.levels.length;
  const insertions = new Int32Array(elements * lattice.size);
  for (let element = 0; element < elements; element++) {
    const row = insertions.subarray(element * lattice.size);
    const filling = step(step(progress, 1, 4), element, elements);
    inBatches(lattice.size, stretch(filling, 0, 0.2), (start, end) => {
      for (let x = start; x < end; x++) row[x] = x;
    });
    forEachCover(lattice, element, stretch(filling, 0.2, 1), (x, y) => (row[x] = y));
  }
  const below = countsBelow(lattice, step(progress, 2, 4));
  const weights = filled(lattice.size, 1, stretch(progress, 0.75, 0.75));
  const above = accumulateAbove(lattice, weights, step(progress, 3, 4));
  return { ...lattice, insertions, below, above };
}

/** Fills `meets` with a ∧ b and `joins` with a ∨ b, for every b. */
export function meetsAndJoins(
  lattice: TabulatedLattice,
  a: number,
  meets: Int32Array,
  joins: Int32Array,
): void {
  const { size, sets, parents, added, insertions } = lattice;
  meets[0] = 0;
  joins[0] = a;
  for (let b = 1; b < size; b++) {
    const row = added[b] * size;
    const meet = meets[parents[b]];
    const join = joins[parents[b]];
    const shared = sets.has(a, added[b]);
    meets[b] = shared ? insertions[row + meet] : meet;
    joins[b] = shared ? join : insertions[row + join];
  }
}
