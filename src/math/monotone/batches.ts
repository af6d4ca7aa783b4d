import { stretch, type Part, type Progress } from '../progress';

/** So many steps take a few milliseconds even when each one misses the processor's cache. */
export const BATCH = 2 ** 12;

/** Runs the steps from 0 to `count` − 1 in batches, each from `start` to before `end`, and reports between. */
export function inBatches(
  count: number,
  progress: Progress,
  run: (start: number, end: number) => void,
): void {
  for (let start = 0; start < count; start += BATCH) {
    progress(start / count);
    run(start, Math.min(count, start + BATCH));
  }
}

/** An array of one value, written in batches: the first touch of fresh memory is slow enough to hold up a cancel. */
export function filled(length: number, value: number, progress: Progress): Float64Array {
  const values = new Float64Array(length);
  inBatches(length, progress, (start, end) => values.fill(value, start, end));
  return values;
}

/** The progress of step `index` among `count` steps of equal length. */
export function step(progress: Progress, index: number, count: number): Progress {
  return stretch(progress, index / count, (index + 1) / count);
}

/** 2³² divided by the golden ratio. Its multiples modulo 2³² spread evenly, and follow no short period. */
const GOLDEN = 0x9e3779b9;

/**
 * Whether a piece of work falls to a part. Dealing in strict turn would be unfair: pieces often run through the
 * subsets of a layer, and their costs then repeat with periods 2, 4, 8, ….
 */
export function dealtTo(part: Part, piece: number): boolean {
  return Math.floor(((Math.imul(piece, GOLDEN) >>> 0) / 2 ** 32) * part.count) === part.index;
}
