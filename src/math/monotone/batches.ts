import { stretch, type Part, type Progress } from '../progress';

/** So many steps take a few milliseconds even when each one misses the processor's cache. */
export const BATCH = 2 ** 13;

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
