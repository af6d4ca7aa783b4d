import { silent, type Progress } from '../progress';
import { divideExactly } from './arithmetic';
import type { GiantArithmetic, GiantJob } from './giant-arithmetic';

export const NATIVE: GiantArithmetic<bigint> = {
  from: (value) => value,
  read: BigInt,
  print: String,
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  square: (a) => a * a,
  timesPower: (a, base, exponent) =>
    base === 2 ? a << BigInt(exponent) : a * BigInt(base) ** BigInt(exponent),
  divideExactly,
  spending: () => NATIVE,
};

/** Firefox and Safari refuse a BigInt past 315,652 digits (2²⁰ bits), and Firefox is slow well before. */
const MOST_NATIVE_DIGITS = 45_000;

/**
 * Runs a job on BigInt where its numbers allow, and otherwise on decimal limbs. The job reports to the `progress`
 * that it is given. A long product repeats the last report, and so can be cancelled.
 */
export async function withGiants<Result>(
  digits: number,
  job: GiantJob<Result>,
  progress: Progress = silent,
): Promise<Result> {
  if (digits <= MOST_NATIVE_DIGITS) return job(NATIVE, progress);
  let done = 0;
  const giants = (await import('./decimal-giants')).decimalGiants(() => progress(done));
  return job(giants, (fraction) => progress((done = fraction)));
}
