import { expect, test } from 'vitest';
import { silent } from '../progress';
import { tabulatedLattice } from './lattice';
import { orbitPoset } from './orbit-poset';
import { orbitsUnder, symmetries } from './symmetries';

const groupOf = (poset) => symmetries(tabulatedLattice(poset, silent), silent);

test('the monotone functions of four variables have S₄ and duality', () => {
  const group = groupOf(orbitPoset([1, 1, 1, 1]));
  expect(new Set(group.map((images) => images.join())).size).toBe(48);
  const orbitsOf = (maps) => orbitsUnder(168, maps, (images, x) => images[x]);
  expect(orbitsOf(group.filter((images) => images[0] === 0))).toHaveLength(30);
  expect(orbitsOf(group).reduce((total, { size }) => total + size, 0)).toBe(168);
});

test('the letter V has a reflection and no duality', () => {
  expect(groupOf({ levels: [0, 1, 1], covers: [[], [0], [0]] })).toHaveLength(2);
});

test('an antichain has every permutation, with and without complement', () => {
  expect(groupOf({ levels: [0, 0, 0, 0], covers: [[], [], [], []] })).toHaveLength(48);
});
