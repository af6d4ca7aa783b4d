import { add, exp, ln, scale, type Interval } from './interval';

export interface FirstDigits {
  /** How many decimal digits the number has. */
  digits: bigint;
  leading: string;
}

/** The digit count and first digits of eˣ, or nothing unless every x in the interval gives the same. */
export function settledDigits(logarithm: Interval, wanted: number, bits: bigint): FirstDigits | undefined {
  const lnTen = ln(10n, bits);
  const exponent = logarithm.low / lnTen.high;
  if (logarithm.low < 0n || exponent !== logarithm.high / lnTen.low) return undefined;
  const mantissa = exp(add(logarithm, scale(lnTen, -exponent)), bits);
  const { low, high } = scale(mantissa, 10n ** BigInt(wanted - 1));
  return low >> bits === high >> bits ? { digits: exponent + 1n, leading: String(low >> bits) } : undefined;
}
