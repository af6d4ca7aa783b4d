import fc from 'fast-check';
import { expect, test } from 'vitest';
import { silent } from '../progress';
import { cubeGroupOrder, hasTranslations, linearPart } from '../groups/cube';
import { linearBlocks } from '../groups/linear-blocks';
import { variableBlocks } from '../groups/variable-blocks';
import { plainCensus } from './census';
import { gradedCycleIndex } from './engine';
import { MOST_QUICK_VARIABLES, quickCensus } from './quick-census';

test.each([
  ['GL', 12],
  ['AGL', 26],
  ['S', MOST_QUICK_VARIABLES],
  ['G', MOST_QUICK_VARIABLES],
])('doubles give the terms that BigInts do, for %s at n = %i', (g, n) => {
  const blocks = (linearPart(g) === 'GL' ? linearBlocks : variableBlocks)(n, silent);
  const group = { blocks, withTranslations: hasTranslations(g), order: (d) => cubeGroupOrder(g, d) };
  const [quick, plain] = [quickCensus, plainCensus].map((make) => gradedCycleIndex(group, n, silent, make));
  const from = (index, start) => {
    const terms = [];
    index.walk(start, start + 20, (term) => terms.push([term.size, term.cycles(), term.cycleCount()]));
    return terms;
  };
  fc.assert(
    fc.property(fc.nat(plain.termCount - 1), (start) => {
      expect(from(quick, start)).toEqual(from(plain, start));
    }),
    { examples: [[0]] },
  );
});
