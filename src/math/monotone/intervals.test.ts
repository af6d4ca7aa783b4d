import { expect, test } from 'vitest';
import { silent } from '../progress';
import { intervalClasses } from './intervals';
import { orbitPoset } from './orbit-poset';

test('a chain of three has three points, two chains of two and itself', () => {
  const classes = intervalClasses(orbitPoset([1]), silent);
  expect(classes.map(({ poset, count }) => [poset.levels.length, count])).toEqual([
    [0, 3],
    [1, 2],
    [2, 1],
  ]);
});

test('the d₅ intervals among the functions of four variables fall into 134 classes', () => {
  const classes = intervalClasses(orbitPoset([1, 1, 1, 1]), silent);
  expect(classes).toHaveLength(134);
  expect(classes.reduce((total, { count }) => total + count, 0)).toBe(7581);
});
