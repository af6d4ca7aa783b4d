import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrangements, orbits, words } from '../../testing/brute-force';
import { bicolouredGroup, postGroup } from '../groups/applications';
import { CUBE_GROUPS } from '../groups/cube';
import { cubeGenerators } from '../groups/cube-elements';
import { cubeCycleIndex } from '../groups/cube-index';
import { cycleIndexOf } from '../groups/cycle-index-of';
import { identity } from '../groups/permutation';
import { range, sum } from '../numbers/arithmetic';
import { NATIVE } from '../numbers/giant';
import { silent } from '../progress';
import { assignments, nondegenerateAssignments } from './assignments';
import { codes } from './codes';
import { patterns } from './inventory';
import { colourings, deBruijn } from './polya';
import { weightDistribution } from './subsets';

const classes = (...args) => BigInt(orbits(...args).length);
const weight = (word) => word.reduce((a, b) => a + b, 0);
const swaps = (n) => range(1, n - 1).map((i) => identity(n).with(0, i).with(i, 0));
const onPairs = (a, b, move) =>
  words(2, Math.max(a, b))
    .filter(([x, y]) => x < a && y < b)
    .map(move)
    .map(([x, y]) => x + a * y);

test.each(CUBE_GROUPS)('weights under %s match listed orbits, and add up to all classes', (g) => {
  const listed = range(0, 8).map((w) =>
    classes(
      words(8, 2).filter((word) => weight(word) === w),
      cubeGenerators(g, 3),
    ),
  );
  expect(weightDistribution(cubeCycleIndex(g, 3), 8, silent)).toEqual(listed);
  expect(sum(weightDistribution(cubeCycleIndex(g, 7), 128, silent))).toBe(
    colourings(NATIVE, cubeCycleIndex(g, 7), 2, silent),
  );
});

test('colours, contents and interchangeable colours match listed orbits under random groups', () => {
  const generators = (n) => fc.array(fc.shuffledSubarray(identity(n), { minLength: n }), { maxLength: 2 });
  const content = fc.constantFrom([2, 2, 2], [1, 2, 3], [4, 0, 2], [0, 6, 0]);
  fc.assert(
    fc.property(generators(6), generators(3), content, (onPoints, onColours, amounts) => {
      const points = cycleIndexOf({ name: 'gens', n: 6, generators: onPoints });
      const colours = cycleIndexOf({ name: 'gens', n: 3, generators: onColours });
      const all = words(6, 3);
      const fitting = all.filter((word) =>
        amounts.every((amount, c) => word.filter((x) => x === c).length === amount),
      );
      expect(colourings(NATIVE, points, 3, silent)).toBe(classes(all, onPoints));
      expect(deBruijn(points, colours, silent)).toBe(classes(all, onPoints, onColours));
      expect(patterns(points, amounts, silent)).toBe(classes(fitting, onPoints));
    }),
    { numRuns: 40 },
  );
});

describe.each([
  [0, 0],
  [2, 0],
  [1, 2],
  [3, 1],
  [4, 2],
  [3, 3],
  [4, 3],
])('codes of length %i and dimension %i', (n, k) => {
  const matrices = words(n, 2 ** k);
  const rowSpace = (columns) =>
    range(0, 2 ** k - 1).map((rows) =>
      columns.map((c) => weight([...(c & rows).toString(2)].map(Number)) % 2).join(''),
    );
  const fullRank = (columns) => new Set(rowSpace(columns)).size === 2 ** k;
  const noZero = (columns) => !columns.includes(0);
  const distinct = (columns) => new Set(columns).size === n;

  test.each([
    ['T', 'GL', [noZero]],
    ['Tbar', 'GL', [noZero, distinct]],
    ['S', 'GL', [noZero, fullRank]],
    ['Sbar', 'GL', [noZero, fullRank, distinct]],
    ['W', 'GL', [fullRank]],
    ['T', 'AGL', []],
    ['Tbar', 'AGL', [distinct]],
  ])('%s under %s', (kind, g, conditions) => {
    const allowed = matrices.filter((columns) => conditions.every((holds) => holds(columns)));
    expect(codes(kind, g, n, k, silent)).toBe(classes(allowed, swaps(n), cubeGenerators(g, k)));
  });

  test('N', () => {
    const spaces = new Set(matrices.filter(fullRank).map((columns) => rowSpace(columns).sort().join()));
    expect(codes('N', 'GL', n, k, silent)).toBe(BigInt(spaces.size));
  });
});

test.each([
  [2, 3, false],
  [3, 4, false],
  [3, 3, false],
  [3, 3, true],
])('bicoloured graphs on %i + %i points, swap %s', (a, b, swap) => {
  const moves = [
    ...swaps(a).map((p) => onPairs(a, b, ([x, y]) => [p[x], y])),
    ...swaps(b).map((p) => onPairs(a, b, ([x, y]) => [x, p[y]])),
    ...(swap ? [onPairs(a, b, ([x, y]) => [y, x])] : []),
  ];
  const byEdges = range(0, a * b).map((w) =>
    classes(
      words(a * b, 2).filter((word) => weight(word) === w),
      moves,
    ),
  );
  expect(weightDistribution(cycleIndexOf(bicolouredGroup(a, b, swap)), a * b, silent)).toEqual(byEdges);
});

test.each([
  ['none', []],
  ['shift', [[1, 2, 0]]],
  ['reverse', [[2, 1, 0]]],
  ['all', swaps(3)],
])('three-valued Post functions of two variables, values %s', (values, onValues) => {
  const inside = onValues.flatMap((p) => [
    onPairs(3, 3, ([x, y]) => [p[x], y]),
    onPairs(3, 3, ([x, y]) => [x, p[y]]),
  ]);
  const count = (g) => colourings(NATIVE, cycleIndexOf(postGroup(3, 2, g, values)), 3, silent);
  expect(count('I')).toBe(classes(words(9, 3), inside));
  expect(count('S')).toBe(classes(words(9, 3), [...inside, onPairs(3, 3, ([x, y]) => [y, x])]));
});

test.each([
  [1, 0],
  [1, 2],
  [2, 2],
  [3, 2],
  [5, 2],
  [3, 3],
  [4, 3],
  [3, 4],
])('assignments of %i states to %i bits', (r, k) => {
  const all = arrangements(r, 2 ** k);
  const nondegenerate = all.filter((word) => {
    const bits = range(0, k - 1).map((bit) => word.map((code) => ((code ^ word[0]) >> bit) & 1).join(''));
    return new Set([...bits, '0'.repeat(r)]).size === k + 1;
  });
  expect(assignments(r, k)).toBe(classes(all, [], cubeGenerators('G', k)));
  expect(nondegenerateAssignments(r, k)).toBe(classes(nondegenerate, [], cubeGenerators('G', k)));
});
