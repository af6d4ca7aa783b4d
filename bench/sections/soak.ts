/** An hour's use of one tab in a few minutes: mixed queries, some of them cancelled or left half done. */
import { setTimeout as sleep } from 'node:timers/promises';
import { inTab, memoryOf, type Tab } from '../page';
import { row } from '../report';

const ROUNDS = 6;
const LAPS_A_ROUND = 10;
/** The first rounds load and compile the app, and fill its cache. From then on, memory may rise by no more than this share. */
const SETTLING_ROUNDS = 3;
const MOST_GROWTH = 0.1;

/** They change with the lap, so that most are not in the cache. */
const quick = (lap: number): string[] => [
  `q=functions&g=${['S', 'G', 'GL'][lap % 3]}&n=${3 + (lap % 10)}`,
  `q=polya&group=D(${5 + (lap % 7)})&m=${2 + lap}`,
  `q=polya&group=solid(cube,faces)&total=${lap % 30}`,
  `q=polya&group=subsets(S(${4 + (lap % 3)}),2)&w=${lap % 7}`,
  `q=growth&g=S,G&to=${5 + (lap % 30)}`,
  `q=classify&f=0x${(0x1234 + 997 * lap).toString(16)}&g=G&h=C`,
  `q=lab&group=C(${3 + (lap % 8)})&m=${2 + (lap % 3)}`,
  ['q=learn&lesson=burnside', 'q=tables', 'q=monotone&g=S&n=5'][lap % 3],
];
const slow = (lap: number): string =>
  `q=invertible&g=${['S', 'GL'][lap % 2]}&n=19&full=1&ends=${1 + (lap % 30)}`;

/** Starts a long job, and waits until it can be cancelled. */
const start = (query: string): string =>
  `location.hash = '${query}'; until(() => button('Cancel') && status_() === 'running').then(() => pause(150))`;

interface Rest {
  /** The page's heap after collecting garbage, and the whole process with its workers, in megabytes. */
  heap: number;
  resident: number;
  workers: number;
}

async function atRest({ page, pid }: Tab): Promise<Rest> {
  await page.evaluate(`begin('q=functions&g=G&n=3').then(finish)`);
  // Chromium takes up to two seconds to end a worker.
  await sleep(2200);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return { heap: usedSize / 2 ** 20, resident: memoryOf(pid, 'VmRSS'), workers: page.workers().length };
}

export default function soak(): Promise<void> {
  return inTab(async (tab) => {
    const { page } = tab;
    const rests: Rest[] = [];
    let [queries, started] = [0, page.workers().length];
    page.on('worker', () => started++);
    for (let lap = 0; lap < ROUNDS * LAPS_A_ROUND; lap++) {
      await page.evaluate(start(slow(lap)));
      await page.evaluate(`press('Cancel'); until(() => status_() === 'cancelled')`);
      // This one is not cancelled, but left for the next query.
      await page.evaluate(`press('Run again'); pause(100)`);
      for (const query of quick(lap)) await page.evaluate(`begin('${query}').then(finish)`);
      queries += quick(lap).length + 2;
      if ((lap + 1) % LAPS_A_ROUND === 0) rests.push(await atRest(tab));
    }

    const work = `${queries} queries in one tab, ${2 * ROUNDS * LAPS_A_ROUND} of them cancelled or left`;
    for (const [name, part] of [
      ['the page’s heap', 'heap'],
      ['the whole process', 'resident'],
    ] as const) {
      const sizes = rests.map((rest) => rest[part]);
      const met = sizes.at(-1)! <= (1 + MOST_GROWTH) * Math.max(...sizes.slice(0, SETTLING_ROUNDS));
      const target = `up ${100 * MOST_GROWTH}% at most in the second half`;
      row(
        `${work}: ${name} after each sixth`,
        '',
        undefined,
        `${sizes.map(Math.round).join(', ')} MB`,
        target,
        met,
      );
    }
    const pool = (await page.evaluate<number>('Math.min(navigator.hardwareConcurrency, 8)')) + 1;
    const alive = rests.map(({ workers }) => workers);
    const met = Math.max(...alive) <= pool;
    row(
      `Workers alive then, of ${started} started`,
      '',
      undefined,
      alive.join(', '),
      `the pool’s ${pool}`,
      met,
    );
  });
}
