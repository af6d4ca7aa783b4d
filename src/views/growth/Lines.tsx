import { memo, type ReactNode } from 'react';
import { Line, LineChart } from 'recharts';
import { Axes, AXES_LAYERS } from '../../components/chart/axes';
import { logTicks, roundTicks } from '../../components/chart/ticks';
import { groupColour, GroupShape } from '../../components/GroupMark';
import { QueryLink } from '../../components/QueryLink';
import { useStage } from '../../components/use-gradually';
import { pointLink, type Chart } from '../../questions/growth/chart';
import type { Line as ChartLine } from '../../questions/growth/charted';
import type { Point } from '../../questions/growth/growth';
import { MEASURES } from '../../questions/growth/measures';

/** More marks on a line would run together. The table has every point. */
const MOST_MARKS = 32;

/** Six groups, for each of two kinds. */
const MOST_LINES = 12;
const LINES_A_LAYER = 3;

const DASHES = '5 4';
const KEY_ROW = 20;

const colourOf = ({ style }: ChartLine): string => (style ? groupColour(style) : 'var(--accent)');

/** The lines of a second kind are dashed, and have hollow marks. */
function Mark({ line }: { line: ChartLine }): ReactNode {
  return <GroupShape group={line.style ?? 'S'} colour={colourOf(line)} hollow={line.second} />;
}

/** The key's rows, each narrow enough for a phone: the groups of each kind side by side, and longer names alone. */
function keyRows(lines: ChartLine[]): ChartLine[][] {
  if (!lines[0].group) return lines.flatMap((line) => (line.name ? [[line]] : []));
  return [lines.filter(({ second }) => !second), lines.filter(({ second }) => second)].filter(
    (row) => row.length,
  );
}

function Key({ rows }: { rows: ChartLine[][] }): ReactNode {
  return rows.flatMap((row, j) => {
    // Only the first of a row needs the symbol of its kind.
    const words = row.map(({ name, group }, i) => (i ? group! : name!));
    const start = (i: number): number => words.slice(0, i).reduce((x, each) => x + 26 + 10 * each.length, 6);
    return row.map((line, i) => (
      <g key={line.name} transform={`translate(${start(i)} ${38 + KEY_ROW * j})`}>
        <Mark line={line} />
        <text x={10} dy="0.35em">
          {words[i]}
        </text>
      </g>
    ));
  });
}

/** The table under it gives the same to a keyboard or a screen reader. */
export const Lines = memo(function Lines({ chart, points }: { chart: Chart; points: Point[] }): ReactNode {
  const { xs, lines, axis, view, base } = chart;
  const layers = useStage(AXES_LAYERS + MOST_LINES / LINES_A_LAYER);
  const drawn = points.filter(({ value }) => Number.isFinite(value?.log10));
  const heights = drawn.length ? drawn.map(({ value }) => value!.log10) : [0, 2];
  const rows = xs.map((x): Record<string, number> => ({ x }));
  for (const { x, line, value } of drawn) rows[x - xs[0]][`y${line}`] = value!.log10;
  const [first, last] = [xs[0], xs.at(-1)!];
  const every = Math.ceil(xs.length / MOST_MARKS);
  const key = keyRows(lines);
  const title = MEASURES[view].title(base);

  const mark = (
    line: ChartLine,
    { cx, cy, index }: { cx?: number; cy?: number; index: number },
  ): ReactNode =>
    cy == null || (last - xs[index]) % every ? null : (
      <g key={index} transform={`translate(${cx} ${cy})`}>
        <QueryLink to={pointLink(chart, line, xs[index])} tabIndex={-1}>
          <title>{`${axis} = ${xs[index]}${line.name ? `, ${line.name}` : ''}`}</title>
          <circle r={8} fill="transparent" />
          <Mark line={line} />
        </QueryLink>
      </g>
    );
  return (
    <figure>
      <figcaption className="unseen">
        A chart of the {title} against {axis}. Its values are in the table below.
      </figcaption>
      <div className="chart" aria-hidden>
        <LineChart
          responsive
          width="100%"
          height="100%"
          data={rows}
          margin={{ top: key.length ? 46 + KEY_ROW * key.length : 40, right: 8 }}
          accessibilityLayer={false}
        >
          <Axes
            layers={layers}
            x={{
              name: axis,
              domain: [first, Math.max(last, first + 1)],
              ticks: roundTicks(first, last, 9, 1).filter((x) => x >= first && x <= last),
            }}
            y={{ title, ticks: logTicks(Math.min(...heights), Math.max(...heights)), logarithmic: true }}
          />
          <Key rows={key} />
          {lines.slice(0, LINES_A_LAYER * Math.max(0, layers - AXES_LAYERS)).map((line, i) => (
            <Line
              key={i}
              dataKey={`y${i}`}
              stroke={colourOf(line)}
              strokeDasharray={line.second ? DASHES : undefined}
              strokeWidth={1.6}
              isAnimationActive={false}
              activeDot={false}
              dot={(props) => mark(line, props)}
            />
          ))}
        </LineChart>
      </div>
    </figure>
  );
});
