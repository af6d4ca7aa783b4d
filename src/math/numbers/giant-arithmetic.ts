import type { Progress } from '../progress';

/** Arithmetic on whole numbers that may be too long for a BigInt. */
export interface GiantArithmetic<Giant> {
  from(value: bigint): Giant;
  /** From and to decimal digits. */
  read(digits: string): Giant;
  print(a: Giant): string;
  add(a: Giant, b: Giant): Giant;
  multiply(a: Giant, b: Giant): Giant;
  square(a: Giant): Giant;
  timesPower(a: Giant, base: number, exponent: number): Giant;
  divideExactly(a: Giant, divisor: bigint): Giant;
  /** The same arithmetic for a caller that uses each number once. A result may then take its operands' memory. */
  spending(): GiantArithmetic<Giant>;
}

export type GiantJob<Result> = <Giant>(arithmetic: GiantArithmetic<Giant>, progress: Progress) => Result;
