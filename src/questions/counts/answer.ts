import type { Sampled } from '../../math/orbits/sample';
import { readingFields } from '../../objects/group-parameter';
import type { IndexSummary } from './cycle-index/tasks';
import type { BurnsideTable } from './monotone/rows';

/** As much of a whole number as is known. Every digit here is exact. */
export interface Count {
  digits: string;
  leading: string;
  trailing?: string;
  value?: string;
}

/** The classes in which the colours have these numbers of points, in any one order. The largest comes first. */
export interface Coefficient {
  content: number[];
  count: string;
}

/** What a query of the Count page gives. A partial answer may have any of these, or none. */
export interface Answer {
  count?: Count;
  /** The classes of each weight, from 0. */
  distribution?: string[];
  /** The coefficients of a polynomial in the number of colours, from the constant: '0', '1/24'. */
  polynomial?: string[];
  inventory?: Coefficient[];
  /** Classes drawn at random. */
  classes?: Sampled[];
  /** Every class has been listed, and the task `objects.classes` gives any part of the list. */
  listed?: boolean;
  index?: IndexSummary;
  burnside?: BurnsideTable;
  /** How it was obtained, as a sentence. */
  method: string;
  /** What is absent for good, such as the last digits, and why. */
  missing?: string;
}

export const DEFAULT_ENDS = 10;
/** A longer value is given only with full=1. */
export const MOST_UNASKED_DIGITS = 100_000;

export interface Digits {
  ends: number;
  full: boolean;
}

export function countOf(exact: bigint | string, ends: number = DEFAULT_ENDS): Count {
  const value = String(exact);
  return { digits: String(value.length), leading: value.slice(0, ends), trailing: value.slice(-ends), value };
}

/** The value, or for a file or a clipboard as much as is known of it. */
export function countText({ digits, leading, trailing = '', value }: Count): string {
  return value ?? `${leading}...${trailing} (${digits} digits)`;
}

/** log₁₀ of a count, as well as its first digits tell; −∞ for zero. */
export function log10Of({ digits, leading, value = leading }: Count): number {
  return Number(digits) - 1 + Math.log10(Number(`${value[0]}.${value.slice(1, 17)}`));
}

export function answerFields({ count, distribution, missing }: Answer, values: Digits): object {
  const { full } = values;
  if (!count) return { values: distribution, ...readingFields(values) };
  const { value, ...ends } = count;
  return {
    ...ends,
    value: full || Number(count.digits) <= MOST_UNASKED_DIGITS ? value : undefined,
    note: missing,
    ...readingFields(values),
  };
}
