import type { ReactNode } from 'react';
import './Figure.css';

const [WIDTH, STEP, MARGIN] = [110, 30, 30];

interface Props {
  /** The output of each input. */
  table: readonly number[];
  /** Written at both ends of each row. Without them the picture is a small one. */
  names?: readonly string[];
  /** The width in rem. */
  size: number;
}

/** A bijection as wires from its inputs, on the left, to its outputs. */
export function Wires({ table, names, size }: Props): ReactNode {
  const step = names ? STEP : WIDTH / Math.max(4, table.length);
  const margin = names ? MARGIN : 5;
  const y = (row: number): number => step * (row + 0.5);
  const label = table.map((image, x) => `${names?.[x] ?? x} to ${names?.[image] ?? image}`).join(', ');
  return (
    <svg
      className="figure wires"
      viewBox={`${-margin} 0 ${WIDTH + 2 * margin} ${step * table.length}`}
      style={{ width: `${size}rem` }}
      role="img"
      aria-label={label}
    >
      <path
        d={table
          .map((image, x) => `M0 ${y(x)}C${WIDTH / 2} ${y(x)} ${WIDTH / 2} ${y(image)} ${WIDTH} ${y(image)}`)
          .join('')}
      />
      {table.flatMap((_, row) =>
        [0, WIDTH].map((x) => (
          <g key={`${row} ${x}`}>
            <circle cx={x} cy={y(row)} r={Math.min(3.5, step / 3)} />
            {names && (
              <text x={x ? x + 18 : -18} y={y(row)}>
                {names[row]}
              </text>
            )}
          </g>
        )),
      )}
    </svg>
  );
}
