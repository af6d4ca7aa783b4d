import { expect, test } from 'vitest';
import { arrangements } from '../../testing/brute-force';
import { CUBE_GROUPS } from '../groups/cube';
import { cubeElements } from '../groups/cube-elements';
import { belongsTo, checkedWitness, mapForm } from './witness';

/** The image of x, by following the written form as a reader would. */
function follow(form, x) {
  const bit = (i) => (x >> i) & 1;
  const bits =
    form.kind === 'variables'
      ? form.variables.map(({ source, negated }) => bit(source) ^ negated)
      : form.matrix.map((row, i) => row.reduce((y, entry, j) => y ^ (entry & bit(j)), form.offset[i]));
  return bits.reduce((y, value, i) => y | (value << i), 0);
}

const ALL_MAPS = arrangements(8, 8);

test.each(CUBE_GROUPS)('%s holds its own elements and no other map', (group) => {
  const members = ALL_MAPS.filter((map) => belongsTo(map, group, 3));
  expect(members.map(String).sort()).toEqual(cubeElements(group, 3).map(String).sort());
});

test.each(['G', 'AGL'])('the written form of each element of %s is the same map', (group) => {
  for (const map of cubeElements(group, 3)) {
    expect(map.map((_, x) => follow(mapForm(map, group), x))).toEqual(map);
  }
});

test('a false witness is refused', () => {
  const negateInput = { input: [1, 0], output: [0, 1] };
  const check = (target, g) => () => checkedWitness([0, 1], target, negateInput, { n: 1, k: 1, g, h: 'I' });
  expect(check([1, 0], 'C')).not.toThrow();
  expect(check([1, 0], 'S')).toThrow('does not lie in S × I');
  expect(check([0, 1], 'C')).toThrow('does not lead to its target');
});
