import { expect, test } from 'vitest';
import { cubeCycleIndex } from '../groups/cube-index';
import { log10 } from '../numbers/floats';
import { silent } from '../progress';
import { BALANCED_BY_MAIN_TERM, excess, log10Balanced } from './ratios';
import { selections } from './subsets';

test('the excess over the bound is exact, and lies under its own bound', () => {
  expect(10 ** excess({ of: 'maps', g: 'G', n: 2, h: 'I', k: 1 }, 6n).log10).toBeCloseTo(2);
  expect(10 ** excess({ of: 'bijections', g: 'S', n: 2, h: 'S' }, 7n).log10).toBeCloseTo(1 / 6);
  expect(excess({ of: 'maps', g: 'I', n: 200, h: 'I', k: 1 })).toEqual({ log10: -Infinity, atMost: false });
  const count = { of: 'maps', g: 'G', n: 6, h: 'I', k: 1 } as const;
  expect(excess(count, 400507806843728n).log10).toBeLessThan(excess(count).log10);
});

test.each(['C', 'G', 'AGL'] as const)(
  'the main term gives the balanced classes of %s where it takes over',
  (g) => {
    const half = 2 ** (BALANCED_BY_MAIN_TERM - 1);
    const exact = selections(cubeCycleIndex(g, BALANCED_BY_MAIN_TERM), half, {}, silent)[half];
    expect(log10Balanced(g, BALANCED_BY_MAIN_TERM)).toBeCloseTo(log10(exact), 8);
  },
);
