import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorial } from './arithmetic';
import { settledDigits } from './first-digits';
import { exp, ln, lnFactorial } from './interval';

const Long = Decimal.clone({ precision: 200 });
const BITS = 200n;
const UNIT = new Long(2).pow(200);

function expectTight({ low, high }, truth) {
  const scaled = BigInt(truth.times(UNIT).floor().toFixed());
  expect(low <= scaled && scaled <= high).toBe(true);
  expect(high - low).toBeLessThan(2n ** 40n);
}

test('logarithms enclose those of decimal.js', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 90n), (x) => expectTight(ln(x, BITS), new Long(String(x)).ln())),
  );
});

test('exponentials enclose those of decimal.js', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 3n << BITS), (x) =>
      expectTight(exp({ low: x, high: x }, BITS), new Long(String(x)).div(UNIT).exp()),
    ),
  );
});

test.each([64, 100, 1024])("Stirling's series encloses ln %i!", (n) => {
  expectTight(lnFactorial(BigInt(n), BITS), new Long(String(factorial(n))).ln());
});

test('digits are given only when the whole interval agrees on them', () => {
  expect(settledDigits(ln(123456789n, BITS), 5, BITS)).toEqual({ digits: 9n, leading: '12345' });
  expect(settledDigits(ln(123450000n, BITS), 5, BITS)).toBeUndefined();
  expect(settledDigits(ln(10n ** 8n, BITS), 5, BITS)).toBeUndefined();
});
