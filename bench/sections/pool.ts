import { measureEval, measureTwins, type Measure } from '../measure';
import { measureCancel, measurePage, type PageMeasure } from '../page';
import { cost, ratio, row } from '../report';

/** Each job is cancelled at these shares of its work, and the slowest is reported. */
const MOMENTS = [0.02, 0.35, 0.7];

/** A ratio of ratios magnifies any disturbance, so each side is run so many times in turn, and its fastest counts. */
const ROUNDS = 3;

const fastest = <M extends Measure>(runs: M[]): M => runs.sort((a, b) => a.seconds - b.seconds)[0];

async function twoWorkers(work: string, query: string): Promise<void> {
  const long = [query];
  const rounds: { inNode: Measure[]; twins: number; inPage: PageMeasure[] }[] = [];
  while (rounds.length < ROUNDS) {
    rounds.push({
      inNode: ['1', '2'].map((workers) => measureEval(long, ['--workers', workers])),
      twins: await measureTwins(long),
      inPage: [await measurePage(long, 1), await measurePage(long, 2)],
    });
  }
  const [one, two] = [0, 1].map((i) => fastest(rounds.map(({ inNode }) => inNode[i])));
  const [pageOne, pageTwo] = [0, 1].map((i) => fastest(rounds.map(({ inPage }) => inPage[i])));
  const ceiling = (2 * one.seconds) / Math.min(...rounds.map(({ twins }) => twins));
  const gains = [one.seconds / two.seconds, pageOne.seconds / pageTwo.seconds];
  const [inNode, inPage] = gains.map((gain) => `; ${ratio(gain, 1)}, ${Math.round((100 * gain) / ceiling)}%`);
  const name = `Two workers against one: ${work} (two separate processes: ${ratio(ceiling, 1)})`;
  row(name, cost(two) + inNode, pageTwo, inPage, '90%', Math.min(...gains) >= 0.9 * ceiling);
}

export default async function pool(): Promise<void> {
  await twoWorkers('V_36, AGL', 'q=invertible&g=AGL&n=36');
  await twoWorkers('U_36, AGL', 'q=functions&g=AGL&n=36');
  for (const [query, target] of [
    ['q=functions&g=GL&n=36', 200],
    ['q=monotone-fixed&type=3.3.3', 200],
    ['q=invertible&g=GL&n=22&full=1', 500],
    ['q=functions&g=AGL&n=26&full=1', 500],
  ] as const) {
    const pages: PageMeasure[] = [];
    for (const share of MOMENTS) pages.push(await measureCancel(query, share));
    const [page] = pages.sort((a, b) => b.seconds - a.seconds);
    row(`From Cancel to an idle tab: ${query}`, '', page, '', `${target} ms`, 1000 * page.seconds <= target);
  }
}
