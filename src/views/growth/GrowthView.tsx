import { useMemo, type ReactNode } from 'react';
import { chartExport } from '../../components/chart/svg-file';
import { TableExport, type Export } from '../../components/ExportMenu';
import { JobNotice } from '../../components/notices';
import { Refused } from '../../components/Refused';
import { Prose } from '../../components/Tex';
import { readQuery } from '../../query/kind';
import type { Link } from '../../query/link';
import { attempt, messageInWords, Refusal } from '../../query/refusal';
import { sequenceOf, writeBFile } from '../../questions/growth/b-file';
import { readChart, type Chart } from '../../questions/growth/chart';
import { growthKind, type Point } from '../../questions/growth/growth';
import { MEASURES } from '../../questions/growth/measures';

import { useClickJobs } from '../../state/use-click-jobs';
import { useJob } from '../../state/use-job';
import { useUnhurried } from '../../state/use-unhurried';
import { GrowthForm } from './GrowthForm';
import { Lines } from './Lines';
import { PointTable, tableOf } from './PointTable';
import './growth.css';

const NO_POINTS: Point[] = [];

/** What would make the chart say more. */
function adviceOn({ view, lines, base }: Chart): string | undefined {
  const alone = lines.every(({ group }) => group === lines[0].group);
  if (view === 'ratio' && alone && lines[0].group === base)
    return `Choose a second group to compare with ${base}.`;
  return view === 'log' && !alone
    ? 'Where the lines run together, the ratios tell the groups apart.'
    : undefined;
}

function Exports({ chart, points, subject }: { chart: Chart; points: Point[]; subject: string }): ReactNode {
  const clickJobs = useClickJobs(subject);
  const name = `growth-${chart.of}-${chart.view}`;
  const bFiles = chart.lines.map((line): Export => {
    const { oeis } = sequenceOf(chart, line);
    return {
      label: `b-file${line.name ? ` for ${line.name}` : ''}`,
      fileName: oeis
        ? `b${oeis.slice(1)}.txt`
        : `b-${line.linkAt(0).q}${line.name ? `-${line.name}` : ''}.txt`,
      content: () => clickJobs.run<string>({ evaluate: (context) => writeBFile(chart, line, context) }),
    };
  });
  return (
    <>
      {clickJobs.error && <p role="alert">{messageInWords(clickJobs.error)}</p>}
      <TableExport name={name} table={() => tableOf(chart, points)} more={[chartExport(name), ...bFiles]} />
    </>
  );
}

export default function GrowthView({ link }: { link: Link }): ReactNode {
  const read = useMemo(
    () => attempt(() => ({ query: readQuery(growthKind(link), link), chart: readChart(link) })),
    [link],
  );
  const [refusal, asked] = read instanceof Refusal ? [read] : [undefined, read];
  const job = useJob(asked?.query);

  const next = useMemo(() => asked && job.value && { ...asked, points: job.value }, [asked, job.value]);
  const shown = useUnhurried(next).value;
  const { chart, query, points = NO_POINTS } = { ...asked, ...shown };
  return (
    <>
      <h1 className="unseen">Growth</h1>
      <GrowthForm link={link} invalid={refusal?.parameter} />
      {refusal && <Refused refusal={refusal} />}
      <JobNotice job={job} work={points.length ? 'The rest' : 'This'} />
      {asked && chart && query && (
        <>
          <Lines chart={chart} points={points} />
          <p className="note">
            <Prose>{MEASURES[chart.view].explanation}</Prose> {adviceOn(chart)} A point leads to its count.
          </p>
          <section>
            <div className="heading">
              <h2>The values</h2>
              <Exports chart={chart} points={points} subject={query.key} />
            </div>
            <PointTable chart={chart} points={points} page={query.values.rows as number} />
          </section>
        </>
      )}
    </>
  );
}
