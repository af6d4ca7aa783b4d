/** `npm run bench [-- SECTION…]` prints each measurement beside its target. docs/performance.md has the method. */
import { availableParallelism, cpus } from 'node:os';
import { CUBE_GROUPS } from '../src/math/groups/cube';
import { CASES, type Case } from './cases';
import { measureEval, measureTwins, median, type Measure } from './measure';
import { measureCancel, measureControls, measurePage, type PageMeasure } from './page';
import { pariPrints, symmetrica } from './peers';

const MOST_TASK_MS = 100;

const time = (seconds: number): string =>
  seconds < 1 ? `${Math.round(1000 * seconds)} ms` : `${Number(seconds.toPrecision(3))} s`;
const cost = ({ seconds, megabytes }: Measure): string => `${time(seconds)}, ${Math.round(megabytes)} MB`;
const ratio = (a: number, b: number): string => `${Number((a / b).toPrecision(3))}×`;
const worst = <M extends Measure>(measures: M[]): M =>
  measures.reduce(
    (a, b) =>
      Object.fromEntries(
        Object.entries(a).map(([key, value]) => [key, Math.max(value, b[key as 'seconds'])]),
      ) as unknown as M,
  );

function row(
  name: string,
  node: string,
  page: PageMeasure | undefined,
  pageNote: string,
  target: string,
  met: boolean,
): void {
  const task = page && (page.longestTask ? `${Math.round(page.longestTask)} ms` : '< 50 ms');
  const misses = [
    ...(met ? [] : ['MISSED']),
    ...(page && page.longestTask > MOST_TASK_MS ? ['LONG TASK'] : []),
  ];
  console.log(
    `| ${[name, node, page ? cost(page) + pageNote : '', task ?? '', target, misses.join(', ') || 'met'].join(' | ')} |`,
  );
}

async function timed({
  name,
  queries,
  inPage = queries,
  seconds,
  megabytes = Infinity,
  each,
}: Case): Promise<void> {
  const batches = (all: string[]): string[][] => (each ? all.map((query) => [query]) : [all]);
  const node = worst(batches(queries).map((batch) => measureEval(batch)));
  const pages: PageMeasure[] = [];
  for (const batch of batches(inPage)) pages.push(await measurePage(batch));
  const met = [node, ...pages].every(
    (measure) => measure.seconds <= seconds && measure.megabytes <= megabytes,
  );
  const target = `${time(seconds)}${each ? ' each' : ''}${megabytes < Infinity ? `, ${megabytes} MB` : ''}`;
  row(name, cost(node), worst(pages), '', target, met);
}

async function peers(): Promise<void> {
  for (const g of ['GL', 'AGL'] as const) {
    const peer = symmetrica(g, 20);
    if (!peer) return console.log('Symmetrica or a C compiler is not installed.');
    for (const [name, query] of [
      ['first=1', '&first=1'],
      ['every term printed', ''],
    ]) {
      const ours = median(() => measureEval([`q=cycle-index&g=${g}&n=20${query}`]));
      const gain = `${ratio(peer.seconds, ours.seconds)} faster, ${ratio(peer.megabytes, ours.megabytes)} smaller`;
      const met = !query || (peer.seconds >= 40 * ours.seconds && peer.megabytes >= 10 * ours.megabytes);
      row(
        `Cycle index of ${g}, n = 20, ${name} (Symmetrica: ${cost(peer)})`,
        `${cost(ours)}; ${gain}`,
        undefined,
        '',
        query ? '40×, 10×' : 'none',
        met,
      );
    }
  }
}

async function digits(): Promise<void> {
  for (const [name, query, expression] of [
    ['U_24', 'q=functions&n=24', '2^(2^24)'],
    ['V_20', 'q=invertible&n=20', '(2^20)!'],
  ]) {
    const peer = pariPrints(expression);
    if (!peer) return console.log('PARI/GP is not installed.');
    for (const g of ['S', 'G', 'GL', 'AGL']) {
      const full = [`${query}&g=${g}&full=1`];
      const [node, page] = [measureEval(full), await measurePage(full)];
      const [inNode, inPage] = [node, page].map(({ seconds }) => `; ${ratio(seconds, peer.seconds)}`);
      const met = Math.max(node.seconds, page.seconds) <= 6 * peer.seconds;
      row(
        `Every digit of ${name}, ${g} (PARI/GP: ${time(peer.seconds)})`,
        cost(node) + inNode,
        page,
        inPage,
        '6×',
        met,
      );
    }
  }
}

async function pool(): Promise<void> {
  const long = ['q=invertible&g=AGL&n=36'];
  const [one, two] = ['1', '2'].map((workers) => measureEval(long, ['--workers', workers]));
  const [pageOne, pageTwo] = [await measurePage(long, 1), await measurePage(long, 2)];
  const met = one.seconds >= 1.7 * two.seconds && pageOne.seconds >= 1.7 * pageTwo.seconds;
  const [inNode, inPage] = [ratio(one.seconds, two.seconds), ratio(pageOne.seconds, pageTwo.seconds)];
  const ceiling = ratio(2 * one.seconds, await measureTwins(long));
  row(
    `Two workers against one: V_36, AGL (two separate processes: ${ceiling})`,
    `${cost(two)}; ${inNode}`,
    pageTwo,
    `; ${inPage}`,
    '1.7×',
    met,
  );
  for (const query of [
    'q=functions&g=GL&n=36',
    'q=monotone-fixed&type=3.3.3',
    'q=invertible&g=GL&n=22&full=1',
    'q=functions&g=C&n=26&full=1',
  ]) {
    const page = await measureCancel(query);
    row(`From Cancel to an idle tab: ${query}`, '', page, '', '200 ms', page.seconds <= 0.2);
  }
}

async function controls(): Promise<void> {
  for (const q of ['functions', 'invertible']) {
    const page = await measureControls(CUBE_GROUPS.map((g) => `q=${q}&g=${g}`));
    const note = ` (${page.slowest}; median ${time(page.median)})`;
    row(`Control to painted answer, ${q}, slowest of n ≤ 12`, '', page, note, '100 ms', page.seconds <= 0.1);
  }
}

const SECTIONS: Record<string, () => Promise<void>> = { peers, digits, pool, controls };
for (const [name, cases] of Object.entries(CASES)) {
  SECTIONS[name] = async () => {
    for (const each of cases) await timed(each);
  };
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown)
  throw new Error(`There is no section “${unknown}”. Use any of ${Object.keys(SECTIONS).join(', ')}.`);

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const name of wanted) {
  console.log(
    `\n## ${name}\n\n| Work | Node | Chromium | Longest task | Target | |\n|---|---|---|---|---|---|`,
  );
  await SECTIONS[name]();
}
