import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../../testing/seed';
import { logTicks, roundTicks } from './ticks';

test('ticks are round', () => {
  expect(roundTicks(0, 74, 4)).toEqual([0, 20, 40, 60, 80]);
  expect(logTicks(0.3, 77)).toEqual([0, 20, 40, 60, 80]);
});

test('a few ticks span any values', () => {
  const value = fc.integer({ min: -9999, max: 9999 }).map((whole) => whole / 1000);
  fc.assert(
    fc.property(value, value, fc.constantFrom(1, 1e3, 1e76), (a, b, scale) => {
      const [least, most] = [Math.min(a, b) * scale, Math.max(a, b) * scale];
      fc.pre(scale === 1 || a !== b);
      const ticks = logTicks(least, most);
      expect(ticks.length).toBeLessThan(10);
      expect(ticks[0]).toBeLessThanOrEqual(least + 1e-6 * scale);
      expect(ticks.at(-1)).toBeGreaterThanOrEqual(most - 1e-6 * scale);
    }),
  );
});
