import { expect, test } from 'vitest';
import { range } from '../../math/numbers/arithmetic';
import { parseLink } from '../../query/link';
import { inlineContext } from '../../workers/inline';
import { readCount } from './counted';
import { firstTermOf } from './paging';
import { reasonsJob } from './reasons';

async function shownBy(query: string) {
  const [counted, context] = [readCount(parseLink(query).link), inlineContext()];
  const reasons = await reasonsJob(counted, await counted.query.evaluate(context)).evaluate(context);
  return { polynomial: reasons.polynomial!, table: reasons.table! };
}
const places = ({ terms }) => terms.map(({ number }) => number + 1);

// The first release had 12 terms a page, or 24 where there were at most 60 in all.
test.each([
  ['q=cycle-index&g=S&n=7', 1, range(1, 15)],
  ['q=cycle-index&g=S&n=10', 2, range(25, 42)],
  ['q=functions&g=S&n=14', 8, range(85, 96)],
  ['q=functions&g=S&n=14', 9, range(97, 108)],
  ['q=functions&g=S&n=14', 999, range(133, 135)],
  ['q=cycle-index&g=S&n=14&first=100', 10, range(97, 100)],
  ['q=cycle-index&g=S&n=26', 100, range(1189, 1200)],
  ['q=cycle-index&g=S&n=26', 101, range(1201, 1212)],
])('%s shows the terms of its released page %i', async (query, page, terms) => {
  const { polynomial, table } = await shownBy(`${query}&page=${page}&rows=${page}`);
  expect(places(polynomial)).toEqual(expect.arrayContaining(terms));
  expect(places(table)).toEqual(expect.arrayContaining(terms));
});

test('a term opens the page that holds it, whatever the dozen', async () => {
  const { polynomial, table } = await shownBy('q=functions&g=S&n=14&term=48&page=10&line=49');
  expect([polynomial.page, table.page]).toEqual([1, 2]);
  expect(places(table)[0]).toBe(firstTermOf(2, table.termCount));
});
