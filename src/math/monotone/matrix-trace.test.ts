import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../numbers/arithmetic';
import { strideFor, traceOfSquaredProduct } from './matrix-trace';

function trace(order, a, b) {
  const stride = strideFor(order);
  const pack = (entry) =>
    new Float64Array(stride ** 2).map((_, at) => {
      const [i, j] = [Math.floor(at / stride), at % stride];
      return i < order && j < order ? entry(i, j) : 0;
    });
  return traceOfSquaredProduct(pack(a), pack(b), new Float64Array(stride ** 2), stride);
}

test('the trace is exact far beyond a double', () => {
  const entries = fc.array(fc.integer({ min: 0, max: 2 ** 15 }), { minLength: 100, maxLength: 100 });
  const symmetric = entries.map((values) => (i, j) => values[10 * Math.min(i, j) + Math.max(i, j)]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 10 }), symmetric, symmetric, (order, a, b) => {
      const indices = range(0, order - 1);
      const product = (i, j) => sum(indices.map((k) => BigInt(a(i, k) * b(k, j))));
      const expected = sum(indices.flatMap((i) => indices.map((j) => product(i, j) * product(j, i))));
      expect(trace(order, a, b)).toBe(expected);
    }),
  );
});

test('a trace that could be inexact is an error', () => {
  const huge = () => 2 ** 22 + 1;
  expect(() => trace(4, huge, huge)).toThrow('too large');
});
