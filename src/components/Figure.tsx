import type { KeyboardEvent, ReactNode } from 'react';
import type { Shape } from './shapes';
import './Figure.css';

/** Colour 0 is the paper and 1 the ink. The others repeat after eight, so a figure that has many also labels them. */
export function paint(colour: number): { fill: string; lettering: string } {
  if (colour > 1) return { fill: `var(--paint-${2 + ((colour - 2) % 8)})`, lettering: 'var(--on-paint)' };
  return colour
    ? { fill: 'var(--ink)', lettering: 'var(--paper)' }
    : { fill: 'var(--paper)', lettering: 'var(--ink)' };
}

interface Props {
  shape: Shape;
  /** What the picture shows, for those who cannot see it. */
  label: string;
  /** Each point's colour, as `paint` numbers them. */
  colours: readonly number[];
  /** What is written in each point. */
  texts?: readonly string[];
  /** The width in rem; a narrower page shrinks it. */
  size: number;
  /** Makes each point a button. */
  onPick?(point: number): void;
  /** Drawn between the edges and the points, in the shape's coordinates. */
  children?: ReactNode;
}

/** A colouring of a cube, a necklace or a grid. */
export function Figure({ shape, label, colours, texts, size, onPick, children }: Props): ReactNode {
  const { width, height, points, edges, names, radius, square } = shape;
  const asButton = (point: number): object => ({
    role: 'button',
    tabIndex: 0,
    'aria-label': `${names[point]}: ${colours[point]}`,
    onClick: () => onPick!(point),
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onPick!(point);
    },
  });
  return (
    <svg
      className="figure"
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: `${size}rem` }}
      role={onPick ? 'group' : 'img'}
      aria-label={label}
    >
      <path className="edges" d={edges.map(([from, to]) => `M${points[from]}L${points[to]}`).join('')} />
      {children}
      {points.map(([x, y], point) => {
        const { fill, lettering } = paint(colours[point]);
        const text = texts?.[point];
        return (
          <g
            key={point}
            className="point"
            transform={`translate(${x} ${y})`}
            {...(onPick && asButton(point))}
          >
            <rect
              x={-radius}
              y={-radius}
              width={2 * radius}
              height={2 * radius}
              rx={square ? 3 : radius}
              fill={fill}
            />
            {text && (
              <text fill={lettering} fontSize={[20, 17, 15, 13.5][Math.min(4, text.length) - 1]}>
                {text}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}

interface MiniatureProps extends Pick<Props, 'shape' | 'colours'> {
  /** About its width, in rem. */
  size?: number;
  /** Writes each point's colour in it, for when there are more than black and white. */
  numbered?: boolean;
}

/** A small figure, to stand among many. */
export function Miniature({
  shape,
  colours,
  numbered,
  size = shape.points.length > 4 ? 4.6 : 2.8,
}: MiniatureProps): ReactNode {
  const scale = (size * shape.width) / (shape.square ? 220 : Math.max(150, shape.width, 0.75 * shape.height));
  return (
    <Figure
      shape={shape}
      colours={colours}
      texts={numbered ? colours.map(String) : undefined}
      label={`The colouring ${colours.join(' ')}`}
      size={scale}
    />
  );
}
