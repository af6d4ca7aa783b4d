import { merged, type Monomial } from '../math/cycles/cycle-index';
import { ofLengths, typeKey } from '../math/cycles/cycle-type';
import { cyclesOf, type Permutation } from '../math/groups/permutation';

/** The plainest way to each answer, as an oracle for tests: list the objects and join them into orbits. */

export type Word = readonly number[];

/** Every word of a length over the letters 0, …, letters − 1. */
export function words(length: number, letters: number): Word[] {
  return Array.from({ length: letters ** length }, (_, code) =>
    Array.from({ length }, (_, place) => Math.floor(code / letters ** place) % letters),
  );
}

/** Every word with no letter twice. */
export function arrangements(length: number, letters: number): Word[] {
  if (length === 0) return [[]];
  const all = Array.from({ length: letters }, (_, letter) => letter);
  return arrangements(length - 1, letters).flatMap((word) =>
    all.filter((letter) => !word.includes(letter)).map((letter) => [...word, letter]),
  );
}

/** The orbits of words when some generators permute their places and others their letters. */
export function orbits(
  objects: readonly Word[],
  onPlaces: readonly Permutation[],
  onLetters: readonly Permutation[] = [],
): Word[][] {
  const seen = new Set<string>();
  const found: Word[][] = [];
  for (const start of objects) {
    const orbit: Word[] = [];
    const reach = (word: Word): void => {
      if (seen.size < seen.add(word.join()).size) orbit.push(word);
    };
    reach(start);
    for (const word of orbit) {
      for (const generator of onPlaces) reach(generator.map((place) => word[place]));
      for (const generator of onLetters) reach(word.map((letter) => generator[letter]));
    }
    if (orbit.length) found.push(orbit);
  }
  return found;
}

export function monomialsOfElements(elements: readonly Permutation[]): Monomial[] {
  return merged(
    elements.map((element) => ({
      size: 1n,
      cycles: ofLengths(cyclesOf(element).map((cycle) => cycle.length)),
    })),
  );
}

/** A polynomial in a form that does not depend on the order of its terms. */
export function spelled(monomials: readonly Monomial[]): string[] {
  return monomials.map(({ size, cycles }) => `${size} × ${typeKey(cycles)}`).sort();
}
