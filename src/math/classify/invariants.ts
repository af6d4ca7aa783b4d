import { hasTranslations, linearPart } from '../groups/cube';
import { range } from '../numbers/arithmetic';
import { stretch, type Progress } from '../progress';
import { bitCount, component, weight, type BooleanFunction } from './boolean-function';
import { algebraicDegree } from './normal-form';
import { mixesVariables, type Setting } from './reach';
import { differenceTable, walshTransform } from './spectra';

/** An invariant that tells two functions apart, and its value for each, in words and figures. */
export interface Difference {
  name: string;
  definition: string;
  values: [string, string];
}

interface Invariant {
  name: string;
  definition: string;
  /** Whether equivalent functions share it in this setting, and it is worth naming there. */
  applies(setting: Setting): boolean;
  value(f: BooleanFunction, setting: Setting, progress: Progress): string;
}

/** Tallies lists of values, one list at a time. @example spectrum([[4, 0], [4]]) // '0 (once), 4 (2 times)' */
function spectrum(lists: Iterable<Iterable<number>>): string {
  const counts = new Map<number, number>();
  for (const list of lists) for (const value of list) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .sort(([a], [b]) => a - b)
    .map(
      ([value, count]) => `${String(value).replace('-', '−')} (${count === 1 ? 'once' : `${count} times`})`,
    )
    .join(', ');
}

/** A list for each vector of so many bits but 0, made only when it is asked for. */
function* overVectors<List>(
  bits: number,
  progress: Progress,
  list: (vector: number) => List,
): Generator<List> {
  for (let vector = 1; vector < 2 ** bits; vector++) {
    progress(vector / 2 ** bits);
    yield list(vector);
  }
}

/** Tallies a measure of every sum of outputs. */
function componentSpectrum(measure: (table: number[]) => number[]): Invariant['value'] {
  return ({ k, table }, _, progress) =>
    spectrum(overVectors(k, progress, (mask) => measure(component(table, mask))));
}

function absoluteWalsh(table: number[]): number[] {
  return walshTransform(table).map(Math.abs);
}

function countRows(table: readonly number[], test: (value: number, x: number) => boolean): number {
  return table.filter(test).length;
}

/** The simplest come first, since only the first that differs is named. */
const INVARIANTS: Invariant[] = [
  {
    name: 'weight',
    definition: 'the number of rows whose value is not 0',
    applies: ({ h }) => !hasTranslations(h),
    value: ({ table }) => String(weight(table)),
  },
  {
    name: 'weight up to negation',
    definition: 'the number of ones or of zeros, whichever is less',
    applies: ({ k }) => k === 1,
    value: ({ table }) => String(Math.min(weight(table), table.length - weight(table))),
  },
  {
    name: 'preimage sizes',
    definition: 'how many rows take each value',
    applies: ({ k }) => k > 1,
    value: ({ k, table }) =>
      spectrum([range(0, 2 ** k - 1).map((y) => countRows(table, (value) => value === y))]),
  },
  {
    name: 'value at 0',
    definition: 'whether f(0) is 0',
    applies: ({ g, h }) => !hasTranslations(g) && !hasTranslations(h),
    value: ({ table }) => (table[0] === 0 ? '0' : 'not 0'),
  },
  {
    name: 'degree',
    definition: 'the most variables in a term of the algebraic normal form',
    applies: () => true,
    value: ({ table }) => String(algebraicDegree(table)),
  },
  {
    name: 'weight by level',
    definition: 'the number of values other than 0 among the rows with 0, 1, …, n ones',
    applies: ({ g, h }) => (g === 'I' || g === 'S') && !hasTranslations(h),
    value: ({ n, table }) =>
      range(0, n)
        .map((level) => countRows(table, (value, x) => value !== 0 && bitCount(x) === level))
        .join(', '),
  },
  {
    name: 'influences',
    definition: 'for each variable, the number of rows where negating it changes the value',
    applies: ({ g }) => !mixesVariables(g),
    value: ({ n, table }, { g }) => {
      const counts = range(0, n - 1).map((i) =>
        countRows(table, (value, x) => value !== table[x ^ (1 << i)]),
      );
      return (linearPart(g) === 'S' ? counts.sort((a, b) => a - b) : counts).join(', ');
    },
  },
  {
    name: 'Walsh spectrum',
    definition: 'the absolute values of the Walsh transform',
    applies: ({ k }) => k === 1,
    value: componentSpectrum(absoluteWalsh),
  },
  {
    name: 'differential spectrum',
    definition: 'the number of x with f(x + a) + f(x) = b, for each a ≠ 0 and each b',
    applies: () => true,
    value: (f, _, progress) => {
      const counts = differenceTable(f);
      return spectrum(overVectors(f.n, progress, (a) => counts.subarray(a << f.k, (a + 1) << f.k)));
    },
  },
  {
    name: 'Walsh spectrum',
    definition: 'the absolute values of the Walsh transforms of all sums of outputs',
    applies: ({ k }) => k > 1,
    value: componentSpectrum(absoluteWalsh),
  },
  {
    name: 'degree spectrum',
    definition: 'the degrees of all sums of outputs',
    applies: ({ k }) => k > 1,
    value: componentSpectrum((table) => [algebraicDegree(table)]),
  },
  {
    name: 'signed Walsh spectrum',
    definition: 'the values of the Walsh transforms of all sums of outputs',
    applies: ({ g, h }) => !hasTranslations(g) && !hasTranslations(h),
    value: componentSpectrum(walshTransform),
  },
];

/**
 * The simplest invariant of the setting on which two functions differ, if there is one.
 *
 * @example // x₁x₂ against x₁ under GL: the weight, which is 1 and 2
 */
export function differingInvariant(
  first: BooleanFunction,
  second: BooleanFunction,
  setting: Setting,
  progress: Progress,
): Difference | undefined {
  for (const [i, { name, definition, applies, value }] of INVARIANTS.entries()) {
    if (!applies(setting)) continue;
    const [a, b] = [first, second].map((f, j) => {
      const step = stretch(progress, (i + j / 2) / INVARIANTS.length, (i + (j + 1) / 2) / INVARIANTS.length);
      step(0);
      return value(f, setting, step);
    });
    if (a !== b) return { name, definition, values: [a, b] };
  }
  return undefined;
}
