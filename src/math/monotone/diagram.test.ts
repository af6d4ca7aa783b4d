import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../numbers/arithmetic';
import { partitions } from '../numbers/partitions';
import { hasseDiagram, minimalOrbits, minimalTerms, toggleOrbit, truthTableOf, upClosure } from './diagram';
import { cubePermutation } from './orbit-poset';

const choices = fc.constantFrom(...range(0, 5).flatMap((n) => [...partitions(n)])).chain((type) => {
  const poset = hasseDiagram(type);
  const orbit = fc.nat(poset.orbits.length - 1);
  return fc.record({
    type: fc.constant(type),
    poset: fc.constant(poset),
    chosen: fc.array(orbit, { maxLength: 4 }),
    orbit,
  });
});

test('the diagram of (12)(34) is Pawelski’s figure 1', () => {
  const { orbits, levels, covers } = hasseDiagram([2, 2]);
  expect(orbits).toEqual([[0], [1, 2], [4, 8], [3], [5, 10], [6, 9], [12], [7, 11], [13, 14], [15]]);
  expect(levels).toEqual([0, 1, 1, 2, 2, 2, 2, 3, 3, 4]);
  expect(covers).toEqual([[], [0], [0], [1], [1, 2], [1, 2], [2], [3, 4, 5], [4, 5, 6], [7, 8]]);
});

test('six variables are too many to draw', () => {
  expect(() => hasseDiagram([3, 3])).toThrow('at most 5 variables');
});

test('a choice gives the least monotone function that holds it, and the permutation fixes that', () => {
  fc.assert(
    fc.property(choices, ({ type, poset, chosen }) => {
      const table = truthTableOf(poset, chosen);
      const points = chosen.flatMap((orbit) => poset.orbits[orbit]);
      expect(table).toEqual(table.map((_, x) => Number(points.some((point) => (x & point) === point))));
      expect(cubePermutation(type).map((image) => table[image])).toEqual(table);
    }),
  );
});

test('the minimal terms are the points of the minimal orbits', () => {
  fc.assert(
    fc.property(choices, ({ poset, chosen }) => {
      const terms = minimalTerms(truthTableOf(poset, chosen));
      const points = terms.map((term) => term.reduce((point, variable) => point + 2 ** variable, 0));
      expect(points.sort()).toEqual(
        minimalOrbits(poset, chosen)
          .flatMap((orbit) => poset.orbits[orbit])
          .sort(),
      );
    }),
  );
});

test('a click flips its orbit, and only what must follow', () => {
  fc.assert(
    fc.property(choices, ({ poset, chosen, orbit }) => {
      const before = truthTableOf(poset, chosen);
      const points = poset.orbits[orbit];
      const wasOne = upClosure(poset, chosen).includes(orbit);
      const follows = (x) => points.some((point) => (x & point) === (wasOne ? x : point));
      const expected = before.map((value, x) => (follows(x) ? Number(!wasOne) : value));
      expect(truthTableOf(poset, toggleOrbit(poset, chosen, orbit))).toEqual(expected);
    }),
  );
});

test('terms of the constants, and their order', () => {
  expect(minimalTerms([0, 0])).toEqual([]);
  expect(minimalTerms([1, 1])).toEqual([[]]);
  expect(minimalTerms([0, 0, 0, 1, 1, 1, 1, 1])).toEqual([[2], [0, 1]]);
  const pairs = minimalTerms(truthTableOf(hasseDiagram([4]), [2, 3]));
  expect(pairs.map((term) => term.join(''))).toEqual(['01', '02', '03', '12', '13', '23']);
});
