import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { onPath } from '../../e2e/programs';
import { COMMAND, measureEval } from '../measure';
import { measurePage } from '../page';
import { cost, ratio, row, time, timeAll, work } from '../report';

const TARGET_SECONDS = 5;
const MOST_GAP_SECONDS = 15;

/** A group in our notation and in GAP's, with the permutation of our points that GAP's element g gives. */
interface Contest {
  name: string;
  group: string;
  inGap: string;
  points: number;
  acting?: string;
}

function graphs(n: number): Contest {
  return {
    name: `Graphs on ${n} vertices`,
    group: `subsets(S(${n}),2)`,
    inGap: `SymmetricGroup(${n});; pairs := Combinations([1..${n}], 2);; MakeImmutable(pairs);; IsSSortedList(pairs)`,
    points: (n * (n - 1)) / 2,
    acting: 'Permutation(g, pairs, OnSets)',
  };
}

function generatedGroups(): Contest[] {
  const queries = readFileSync('src/testing/reference/objects.jsonl', 'utf8').matchAll(
    /group=(gens\((\d+);(.*?)\))&m=2/g,
  );
  return Array.from(queries, ([, group, points, generators]) => ({
    name: `A generated group on ${points} points`,
    group,
    inGap: `Group(${generators.replace(/%20|;/g, ',')})`,
    points: Number(points),
  }));
}

function timedRun(
  program: string,
  args: string[],
  input: string,
  seconds: number,
): { output?: string; seconds: number } {
  const began = performance.now();
  const { status, stdout } = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    timeout: 1000 * seconds,
    killSignal: 'SIGKILL',
  });
  return { output: status === null ? undefined : stdout, seconds: (performance.now() - began) / 1000 };
}

const answerTo = (query: string): ReturnType<typeof timedRun> =>
  timedRun(process.execPath, [COMMAND, 'eval', '-'], query, 60);

/** GAP's time for the same count of two-colourings, by Burnside's lemma over the conjugacy classes. */
function besideGap({ inGap, points, acting = 'g' }: Contest, query: string, ours: number): string {
  if (!onPath('gap')) return 'GAP is not installed';
  const program =
    'LoadPackage("transgrp", false);; LoadPackage("smallgrp", false);;\n' +
    `G := ${inGap};; fixed := g -> 2 ^ Length(CycleLengths(${acting}, [1..${points}]));;\n` +
    'Print(Sum(ConjugacyClasses(G), c -> Size(c) * fixed(Representative(c))) / Size(G));\n';
  const { output, seconds } = timedRun('gap', ['-q', '-A', '-o', '4g'], program, MOST_GAP_SECONDS);
  if (output === undefined) return `GAP: stopped after ${time(seconds)}`;
  const count = output.replace(/[\\\s]/g, '');
  // For some groups GAP needs its libraries of transitive and small groups, which Debian's gap-core lacks.
  if (!/^\d+$/.test(count)) return 'GAP stopped with an error';
  const agrees = count === JSON.parse(answerTo(query).output!).value;
  return agrees
    ? `GAP: ${time(seconds)}, ${ratio(seconds, ours)} as long`
    : 'GAP DID NOT GIVE THE SAME COUNT';
}

const REFUSED = {
  'product(S(50),S(50))': '',
  'cube(AGL,10)': `&content=${Array(8).fill(128).join('.')}`,
  'wreath(S(2),S(50))': '',
  'exp(S(9),S(5))': '',
};

export default async function objects(): Promise<void> {
  const symmetric = { name: 'S(60)', group: 'S(60)', inGap: 'SymmetricGroup(60)', points: 60 };
  for (const contest of [graphs(30), graphs(50), symmetric, ...generatedGroups()]) {
    const query = `q=polya&group=${contest.group}&m=2`;
    const [node, page] = [measureEval([query]), await measurePage([query])];
    const met = Math.max(node.seconds, page.seconds) <= TARGET_SECONDS;
    row(
      `${contest.name} (${besideGap(contest, query, node.seconds)})`,
      cost(node),
      page,
      '',
      time(TARGET_SECONDS),
      met,
    );
  }
  await timeAll([
    work('The 12,346 graphs on 8 vertices, listed', 'q=orbits&group=subsets(S(8),2)', 10),
    work('The 99,880 necklaces of 21 beads, listed', 'q=orbits&group=C(21)', 10),
    work('Ten random graphs on 30 vertices', 'q=orbits&group=subsets(S(30),2)&sample=10', TARGET_SECONDS),
  ]);
  for (const [group, more] of Object.entries(REFUSED)) {
    const { output, seconds } = answerTo(`q=polya&group=${group}${more}`);
    const met = seconds <= 1 && 'error' in JSON.parse(output!);
    row(
      `Refusing ${group}${more && ' with eight colours of 128'}`,
      time(seconds),
      undefined,
      '',
      time(1),
      met,
    );
  }
}
