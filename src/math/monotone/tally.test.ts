import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../numbers/arithmetic';
import { Tally } from './tally';

test('a tally is exact past 2⁵³', () => {
  fc.assert(
    fc.property(fc.array(fc.maxSafeNat()), (terms) => {
      const tally = new Tally();
      for (const term of terms) tally.add(term);
      expect(tally.total).toBe(sum(terms.map(BigInt)));
    }),
  );
});

test('a term that may have been rounded is an error', () => {
  expect(() => new Tally().add(2 ** 53)).toThrow('too large');
});
