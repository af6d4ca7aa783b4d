import { env } from 'node:process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../numbers/arithmetic';
import { partitions } from '../numbers/partitions';
import { WHOLE } from '../progress';
import { fixedMonotone } from './fixed';
import { METHODS } from './methods';
import { cubePermutation } from './orbit-poset';
import { planFixed, plansFor } from './plan';

const PUBLISHED = {
  // Pawelski (2022), tables 6 and 7.
  '1.1.1.1.1.1.1': 2414682040998n,
  '2.1.1.1.1.1': 2208001624n,
  '3.1.1.1.1': 2068224n,
  '4.1.1.1': 60312n,
  '5.1.1': 1548n,
  '6.1': 766n,
  '7': 101n,
  '2.2.1.1.1': 67922470n,
  '3.2.1.1': 59542n,
  '4.2.1': 26878n,
  '5.2': 264n,
  '3.3.1': 69264n,
  '4.3': 294n,
  '2.2.2.1': 12015832n,
  '3.2.2': 10192n,
  '1.1.1.1.1.1.1.1': 56130437228687557907788n,
  '2.1.1.1.1.1.1': 101627867809333596n,
  '3.1.1.1.1.1': 262808891710n,
  '4.1.1.1.1': 424234996n,
  '5.1.1.1': 531708n,
  '6.1.1': 144320n,
  '7.1': 3858n,
  '8': 2364n,
  '2.2.1.1.1.1': 182755441509724n,
  '3.2.1.1.1': 401622018n,
  '4.2.1.1': 93994196n,
  '5.2.1': 21216n,
  '6.2': 70096n,
  '3.3.1.1': 535426780n,
  '4.3.1': 25168n,
  '5.3': 870n,
  '4.4': 3211276n,
  '2.2.2.1.1': 7377670895900n,
  '3.2.2.1': 16380370n,
  '4.2.2': 37834164n,
  '3.3.2': 3607596n,
  '2.2.2.2': 2038188253420n,
  // Pawelski (2023), the rows of nine variables that are within reach.
  '3.1.1.1.1.1.1': 868329572680304346696n,
  '4.1.1.1.1.1': 5293103318608452n,
  '5.1.1.1.1': 26258306096n,
  '6.1.1.1': 2279384919n,
  '7.1.1': 3268698n,
  '8.1': 1144094n,
  '9': 97830n,
  '3.2.1.1.1.1': 5166662396125146n,
  '4.2.1.1.1': 323787762940974n,
  '5.2.1.1': 70165054n,
  '6.2.1': 547120947n,
  '7.2': 80720n,
  '3.3.1.1.1': 7107360458115201n,
  '4.3.1.1': 92605092n,
  '5.3.1': 197576n,
  '6.3': 218542866n,
  '3.3.3': 221557843276152n,
  '4.4.1': 503500313130n,
  '5.4': 10182n,
  '3.2.2.1.1': 14037774553676n,
  '4.2.2.1': 66031909836340n,
  '5.2.2': 3710840n,
  '3.3.2.1': 866494196253n,
  '4.3.2': 22062570n,
  '3.2.2.2': 807900672006n,
};

const typesUpTo = (n) => range(0, n).flatMap((size) => [...partitions(size)]);
const quickPlans = (type, seconds) => plansFor(type).filter((plan) => plan.seconds < seconds);
const inParts = (type, method, count) =>
  range(0, count - 1).map((index) => fixedMonotone(type, method, { index, count }));

/** Every monotone truth table, by choosing f(0), f(1), … in turn. */
function monotoneTables(n) {
  let tables = [[]];
  for (let x = 0; x < 2 ** n; x++) {
    tables = tables.flatMap((f) =>
      (f.some((value, y) => value && (x & y) === y) ? [1] : [0, 1]).map((value) => [...f, value]),
    );
  }
  return tables;
}

test.each(range(0, 5))('every method agrees with brute force for %i variables', (n) => {
  const tables = monotoneTables(n);
  for (const type of partitions(n)) {
    const images = cubePermutation(type);
    const fixed = tables.filter((f) => images.every((image, x) => f[image] === f[x])).length;
    for (const { method } of plansFor(type)) expect(fixedMonotone(type, method), method).toBe(BigInt(fixed));
  }
});

test('the methods agree with each other for six variables', () => {
  for (const type of partitions(6)) {
    const counts = plansFor(type).map(({ method }) => fixedMonotone(type, method));
    expect(counts.length).toBeGreaterThan(1);
    expect(new Set(counts).size).toBe(1);
  }
});

describe('Pawelski’s tables', () => {
  for (const [text, published] of Object.entries(PUBLISHED)) {
    const type = text.split('.').map(Number);
    const plan = planFixed(type);
    test.skipIf(plan.seconds > 1 && !env.CI)(`${text}, by the planned and every quick method`, () => {
      const others = quickPlans(type, env.CI ? 0.5 : 0.02);
      for (const method of new Set([plan, ...others].map((each) => each.method))) {
        expect(fixedMonotone(type, method), method).toBe(published);
      }
    });
  }
});

test('parts add up to the whole', () => {
  const jobs = typesUpTo(7).flatMap((type) =>
    quickPlans(type, 0.005).map(({ method }) => ({ type, method })),
  );
  fc.assert(
    fc.property(fc.constantFrom(...jobs), fc.integer({ min: 2, max: 7 }), ({ type, method }, count) => {
      expect(sum(inParts(type, method, count))).toBe(fixedMonotone(type, method));
    }),
    { numRuns: 200 },
  );
});

test.each([2, 3, 4, 8])('a walk is shared evenly among %i parts', (count) => {
  const shares = inParts([2, 1, 1, 1, 1], 'downsets', count).map(Number);
  expect(Math.max(...shares) / Math.min(...shares)).toBeLessThan(1.05);
});

test('the order of the cycles does not matter', () => {
  expect(fixedMonotone([1, 2, 1, 3], 'two-cycle')).toBe(PUBLISHED['3.2.1.1']);
});

describe.each(METHODS)('progress of %s', (method) => {
  const type = method === 'four-variables' ? [2, 1, 1, 1, 1, 1] : [3, 2, 1, 1];

  test('rises to 1', () => {
    const fractions = [];
    fixedMonotone(type, method, WHOLE, (fraction) => fractions.push(fraction));
    expect(fractions.filter((fraction, i) => !(fraction >= (fractions[i - 1] ?? 0) - 1e-12))).toEqual([]);
    expect(new Set(fractions).size).toBeGreaterThan(10);
    expect(fractions.at(-1)).toBe(1);
  });

  test('cancels, and leaves nothing behind', () => {
    const cancel = (fraction) => {
      if (fraction > 0.5) throw new Error('cancelled');
    };
    expect(() => fixedMonotone(type, method, WHOLE, cancel)).toThrow('cancelled');
    expect(fixedMonotone(type, method)).toBe(PUBLISHED[type.join('.')]);
  });
});

test('a method that does not apply, or is out of reach, is refused', () => {
  expect(() => fixedMonotone([3, 1], 'two-variables')).toThrow('needs a type that contains 1.1');
  expect(() => fixedMonotone([2, 2, 2, 2], 'middle-layer')).toThrow('2^38 subsets');
});
