import { factorial } from './arithmetic';

/** Logarithms in double precision, for charts and estimates of size. No digit of a count comes from here. */

export function log10(value: bigint): number {
  const near = Number(value);
  if (near < Infinity) return Math.log10(near);
  const hex = value.toString(16);
  return Math.log10(parseInt(hex.slice(0, 14), 16)) + (hex.length - 14) * Math.log10(16);
}

export function log10Factorial(n: number): number {
  if (n <= 64) return log10(factorial(n));
  const correction = 1 / (12 * n) - 1 / (360 * n ** 3) + 1 / (1260 * n ** 5);
  return (n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + correction) / Math.LN10;
}
