import fc from 'fast-check';
import { expect, test } from 'vitest';
import { monomialsOfElements, spelled, words } from '../../testing/brute-force';
import { monomialsOf } from '../cycles/cycle-index';
import { factorial, range } from '../numbers/arithmetic';
import { cycleIndexOf } from './cycle-index-of';
import { CONSTRUCTIONS, cube, degreeOf, NAMED_GROUPS, orderDigitsBound } from './expression';
import { closure, identity } from './permutation';

/** Generators of any expression, straight from the definitions. */
function generators(group) {
  if (group.name === 'gens') return group.generators;
  const points = identity(degreeOf(group));
  const n = points.length;
  if (!group.a) {
    const turn = points.map((i) => (i + 1) % n);
    const reversal = points.toReversed();
    const swaps = range(1, n - 1).map((i) => points.with(0, i).with(i, 0));
    const triples = range(2, n - 1).map((i) => points.with(0, 1).with(1, i).with(i, 0));
    return { S: swaps, A: triples, C: [turn], D: [turn, reversal], I: [], R: [reversal] }[group.name];
  }
  const [a, b] = [degreeOf(group.a), degreeOf(group.b)];
  const [inner, outer] = [generators(group.a), generators(group.b)];
  if (group.name === 'sum') {
    return [
      ...inner.map((p) => points.map((i) => p[i] ?? i)),
      ...outer.map((p) => points.map((i) => (i < a ? i : a + p[i - a]))),
    ];
  }
  if (group.name === 'exp') {
    const onTuples = (move) =>
      words(b, a).map((word) => move(word).reduce((code, x, i) => code + x * a ** i, 0));
    return [
      ...inner.flatMap((p) => range(0, b - 1).map((i) => onTuples((word) => word.with(i, p[word[i]])))),
      ...outer.map((p) => onTuples((word) => p.map((i) => word[i]))),
    ];
  }
  const onPairs = (move) => points.map((i) => move(i % a, Math.floor(i / a))).map(([x, y]) => x + a * y);
  const insides =
    group.name === 'product' ? [() => true] : range(0, b - 1).map((block) => (y) => y === block);
  return [
    ...inner.flatMap((p) => insides.map((inside) => onPairs((x, y) => [inside(y) ? p[x] : x, y]))),
    ...outer.map((p) => onPairs((x, y) => [x, p[y]])),
  ];
}

function expectListed(group) {
  const elements = closure(degreeOf(group), generators(group));
  expect(spelled(monomialsOf(cycleIndexOf(group)))).toEqual(spelled(monomialsOfElements(elements)));
  expect(Math.log10(elements.length)).toBeLessThanOrEqual(orderDigitsBound(group) + 1e-9);
}

test.each(NAMED_GROUPS)('%s matches its listed elements', (name) => {
  for (const n of range(0, 6)) expectListed({ name, n });
});

test.each(CONSTRUCTIONS)('%s matches its listed elements', (name) => {
  const small = fc.record({ name: fc.constantFrom(...NAMED_GROUPS), n: fc.integer({ min: 2, max: 3 }) });
  fc.assert(
    fc.property(small, small, (a, b) => expectListed({ name, a, b })),
    { numRuns: 40 },
  );
  expectListed({ name, a: { name: 'C', n: 2 }, b: { name: 'D', n: 5 } });
  expectListed({ name, a: { name: 'C', n: 6 }, b: { name: 'S', n: 2 } });
});

test('generated groups match their listed elements', () => {
  const shuffle = fc.shuffledSubarray(identity(7), { minLength: 7 });
  fc.assert(
    fc.property(fc.array(shuffle, { maxLength: 2 }), (generators) =>
      expectListed({ name: 'gens', n: 7, generators }),
    ),
    { numRuns: 40 },
  );
});

test('a generated group past the limit is refused with its order', () => {
  const huge = { name: 'gens', n: 40, generators: generators({ name: 'S', n: 40 }) };
  expect(() => cycleIndexOf(huge)).toThrow(`order ${factorial(40)}`);
});

test('exp(S(2), S(n)) is G, by a route that shares nothing with the block engine', () => {
  const exp = { name: 'exp', a: { name: 'S', n: 2 }, b: { name: 'S', n: 13 } };
  expect(spelled(monomialsOf(cycleIndexOf(exp)))).toEqual(spelled(monomialsOf(cycleIndexOf(cube('G', 13)))));
});
