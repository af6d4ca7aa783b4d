import { describe, expect, test } from 'vitest';
import { range } from '../numbers/arithmetic';
import { silent } from '../progress';
import { meetsAndJoins, tabulatedLattice } from './lattice';
import { orbitPoset } from './orbit-poset';

// The orbits of 8 fill more than one word.
describe.each([[[]], [[2, 2]], [[1, 1, 1, 1]], [[8]]])('the lattice of %j', (type) => {
  const poset = orbitPoset(type);
  const lattice = tabulatedLattice(poset, silent);
  const masks = range(0, lattice.size - 1).map((x) =>
    poset.levels.reduce((mask, _, element) => 2n * mask + BigInt(lattice.sets.has(x, element)), 0n),
  );
  const sample = range(0, lattice.size - 1).filter((x) => x % Math.ceil(lattice.size / 30) === 0);

  test('is sorted, and finds each member', () => {
    expect(masks.every((mask, x) => x === 0 || masks[x - 1] < mask)).toBe(true);
    expect(masks.every((_, x) => lattice.sets.copy(x).find() === x)).toBe(true);
  });

  test('counts what lies below and above', () => {
    for (const x of sample) {
      expect(lattice.below[x]).toBe(masks.filter((mask) => (mask & masks[x]) === mask).length);
      expect(lattice.above[x]).toBe(masks.filter((mask) => (mask | masks[x]) === mask).length);
    }
  });

  test('meets by intersection and joins by union', () => {
    const meets = new Int32Array(lattice.size);
    const joins = new Int32Array(lattice.size);
    for (const a of sample) {
      meetsAndJoins(lattice, a, meets, joins);
      expect(masks.every((mask, b) => masks[meets[b]] === (masks[a] & mask))).toBe(true);
      expect(masks.every((mask, b) => masks[joins[b]] === (masks[a] | mask))).toBe(true);
    }
  });
});
