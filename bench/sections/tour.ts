/** The longest main-thread task on each kind of page. Each tab starts in a fresh browser, so its loading counts. */
import { inTab, measured } from '../page';
import { MOST_TASK_MS, row } from '../report';

const TOURS: Record<string, string[]> = {
  'Count, Boolean functions': [
    'q=functions&g=G&n=4&h=C',
    'q=functions&g=AGL&n=9',
    'q=functions&g=S&n=2&h=C&grid=4',
    'q=invertible&g=S&n=14',
    'q=weights&g=G&n=6',
    'q=cycle-index&g=GL&n=20&term=9600&line=9600',
    'q=monotone&g=S&n=4',
    'q=monotone&g=S&n=7',
    'q=reed-muller&n=6&degree=3&modulo=1',
    'q=codes&n=8&k=4&kind=S',
  ],
  'Count, objects': [
    'q=polya&group=solid(cube,faces)&m=3',
    'q=polya&group=solid(icosahedron,edges,mirror)&content=10.10.10',
    'q=polya&group=C(6)&m=3&range=S(3)',
    'q=polya&group=subsets(S(7),2)',
    'q=polya&group=subsets(S(12),2)&w=10',
    'q=polya&group=subsets(S(50),2)',
    'q=orbits&group=subsets(S(30),2)&sample=6',
    'q=polya&group=board(8,8)&w=all',
    'q=inventory&group=solid(dodecahedron,faces)&m=4',
    'q=colour-polynomial&group=D(12)',
    'q=polya&group=M24',
  ],
  Growth: [
    'q=growth',
    'q=growth&with=invertible',
    'q=growth&of=invertible&g=S,G&to=256',
    'q=growth&of=objects&object=graph',
  ],
  Learn: [
    'q=learn',
    'q=learn&lesson=burnside',
    'q=learn&lesson=burnside&step=table&done=9',
    'q=learn&lesson=polya&page=handout&solutions=1',
    'q=learn&page=glossary',
    'q=worksheet',
    'q=lab&g=G&n=3',
    'q=lab&group=solid(cube,faces)',
    'q=lab&group=solid(dodecahedron,faces)',
  ],
  Classify: [
    'q=classify&f=0xe8&g=G&h=C',
    'q=classify&f=[12,5,6,11,9,0,10,13,3,14,15,8,4,7,1,2]&g=AGL&h=AGL',
    'q=equivalent&f=0xe8&f2=0x96&g=G',
    'q=classes&g=G&h=C&f=e8',
    'q=gallery&g=G&h=C&n=4',
  ],
  Tables: [
    'q=tables',
    'q=tables&paper=caric&table=5&quoted=1',
    'q=tables&paper=sequences&table=A001528',
    'q=tables&paper=all',
  ],
};

export default async function tour(): Promise<void> {
  for (const [name, queries] of Object.entries(TOURS)) {
    await inTab(async (tab) => {
      const began = performance.now();
      const tasks: { query: string; longestTask: number }[] = [];
      for (const query of queries) {
        await tab.page.evaluate(
          `longestTask = 0; begin(${JSON.stringify(query)}).then(finish).then(readDown)`,
        );
        tasks.push({ query, longestTask: await tab.page.evaluate<number>('longestTask') });
      }
      const [{ query, longestTask }] = tasks.sort((a, b) => b.longestTask - a.longestTask);
      const page = { ...(await measured(tab, (performance.now() - began) / 1000)), longestTask };
      const work = `${name}: ${queries.length} pages, each scrolled to its end`;
      row(work, '', page, longestTask ? ` (longest task: ${query})` : '', `${MOST_TASK_MS} ms a task`, true);
    });
  }
}
