import fc from 'fast-check';
import { expect, test } from 'vitest';
import { termJson } from './term-json';

test('a term is written as JSON.stringify writes it', () => {
  const aroundPowers = fc.tuple(fc.nat(15), fc.nat(1)).map(([power, less]) => 10 ** power - less);
  const number = fc.oneof(aroundPowers, fc.nat(), fc.maxSafeNat());
  const factor = fc.record({ length: number, count: fc.oneof(number, fc.bigInt(0n, 2n ** 64n)) });
  fc.assert(
    fc.property(
      fc.bigInt(1n, 10n ** 200n),
      fc.array(factor, { maxLength: 200, size: 'max' }),
      (size, cycles) => {
        const pairs = cycles.map(({ length, count }) => [String(length), String(count)]);
        expect(termJson({ size, cycles })).toBe(JSON.stringify({ size: String(size), cycles: pairs }));
      },
    ),
  );
});
