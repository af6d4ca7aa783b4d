/** What Growth can chart: each kind of count that has a series, and the objects that come in sizes. */
import type { CubeGroup } from '../../math/groups/cube';
import { linkTo, OBJECTS } from '../../objects/catalogue';
import { changeLink, type Link } from '../../query/link';
import { choice, optional, readValue, withDefault, type Parameters } from '../../query/parameters';
import { COLOURS } from '../counts/boolean/colourings';
import type { Series, View } from '../counts/count-kind';
import { COUNT_KINDS } from '../counts/kinds';

export interface Line {
  /** Tells it from the chart's other lines. A single line has none. */
  name?: string;
  group?: CubeGroup;
  /** The group whose colour and mark it has. */
  style?: CubeGroup;
  /** It is of the second kind on the chart. */
  second?: boolean;
  /** The Count query of a point. */
  linkAt(x: number): Link;
}

export interface Charted {
  noun: string;
  series: Series;
  /** The parameters that stay fixed along the axis, with their defaults. */
  fixed: Parameters;
  /** Another kind that may be drawn beside it, by the parameter `with`. */
  beside?: Parameters[string];
  lines(link: Link, groups: readonly (CubeGroup | undefined)[]): Line[];
}

const WITH_SERIES = Object.keys(COUNT_KINDS).filter((name) => COUNT_KINDS[name].series);

function nounOf(of: string): string {
  const { noun, series } = COUNT_KINDS[of];
  return series!.symbol ? `${noun} (${series!.symbol})` : noun;
}

function ofKind(of: string): Charted {
  const { parameters, example } = COUNT_KINDS[of];
  const series = COUNT_KINDS[of].series!;
  const starts = { ...example, ...series.example };
  const fixed = Object.fromEntries(
    (series.fixed ?? []).map((name) => [
      name,
      name in starts ? withDefault(parameters[name], starts[name]) : parameters[name],
    ]),
  );
  // The sequences that have a symbol are those that the papers compare, and run over the same groups.
  const others = WITH_SERIES.filter(
    (name) => name !== of && series.symbol && COUNT_KINDS[name].series!.symbol,
  );
  const labels = Object.fromEntries(
    others.map((name) => [name, `beside ${nounOf(name)} ${COUNT_KINDS[name].series!.beside ?? ''}`.trim()]),
  );
  const beside = others.length
    ? optional(
        choice('second kind of count', labels),
        `without ${others.map((name) => COUNT_KINDS[name].series!.symbol).join(' or ')}`,
      )
    : undefined;

  function lines(link: Link, groups: readonly (CubeGroup | undefined)[]): Line[] {
    const given = Object.keys(fixed)
      .map((name) => [name, link[name] ?? fixed[name].fallback])
      .filter(([name, text]) => text !== parameters[name!].fallback);
    const own = groups.map((g): Line => ({
      name: g,
      group: g,
      style: g,
      linkAt: (x) =>
        changeLink({ q: of, g, ...Object.fromEntries([...series.along.map((name) => [name, x]), ...given]) }),
    }));
    const other = beside && readValue('with', beside, link.with);
    if (!other) return own;
    const named = (line: Line, kind: string): Line => ({
      ...line,
      name: `${COUNT_KINDS[kind].series!.symbol} ${line.name}`,
      second: kind !== of,
    });
    return [
      ...own.map((line) => named(line, of)),
      ...ofKind(other)
        .lines({}, groups)
        .map((line) => named(line, other)),
    ];
  }
  return { noun: nounOf(of), series, fixed, beside, lines };
}

const SIZED = Object.entries(OBJECTS).filter(([, { size, unlisted }]) => size && !unlisted);
const OBJECT = withDefault(
  choice('object', Object.fromEntries(SIZED.map(([name, { noun }]) => [name, noun]))),
  'necklace',
);
const STYLES: CubeGroup[] = ['S', 'GL', 'G'];
const OBJECTS_NOUN = 'objects by their size';
const MOST_SIZE = 256;

/** One line for each set of moves that the object has. */
function ofObject(name: string): Charted {
  const { parameters, size: along = [], symmetries } = OBJECTS[name];
  const others = Object.keys(parameters).filter((key) => !along.includes(key));
  const { least, most } = parameters[along[0]].control as { least: number; most: number };
  const settings = others.map((key) => `, the ${parameters[key].label} being {${key}}`).join('');
  return {
    noun: OBJECTS_NOUN,
    series: {
      sentence: `such as the {object} of size {axis} in {m colour}${settings}`,
      along,
      least,
      most: Math.min(most, MOST_SIZE),
      usual: 10,
    },
    fixed: {
      object: OBJECT,
      m: withDefault(COLOURS, 2),
      ...Object.fromEntries(others.map((key) => [key, parameters[key]])),
    },
    lines: (link) =>
      Object.keys(symmetries).map((symmetry, i) => ({
        name: `up to ${symmetry}`,
        style: STYLES[i],
        linkAt(x) {
          const sizes = Object.fromEntries(along.map((key) => [key, String(x)]));
          return changeLink({
            q: 'polya',
            group: linkTo({ name, symmetry, settings: { ...link, ...sizes } }).group,
            m: link.m ?? 2,
          });
        },
      })),
  };
}

export const OF = withDefault(
  choice('kind of count', {
    ...Object.fromEntries(WITH_SERIES.map((name) => [name, nounOf(name)])),
    objects: OBJECTS_NOUN,
  }),
  'functions',
);

/** @throws Refusal */
export function chartedIn(link: Link): Charted {
  const of = readValue('of', OF, link.of)!;
  return of === 'objects' ? ofObject(readValue('object', OBJECT, link.object)!) : ofKind(of);
}

/** The usual one first. */
export function viewsOf({ views, groups }: Series): readonly View[] {
  return views ?? (groups ? ['log', 'digits', 'ratio'] : ['log', 'digits']);
}
