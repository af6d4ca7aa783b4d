/** Lists of generators, as books, GAP, Sage, Magma and SymPy write them. */
import * as p from 'peberminta';
import type { Group } from '../../math/groups/expression';
import { identity, type Permutation } from '../../math/groups/permutation';
import { located, sign, token, type Located, type TextParser } from '../parsing';
import { comma, fault, inBrackets, nameAmong, number, within, type Reader } from './reader';

export const MOST_GENERATED_POINTS = 300;

type Cycle = Located<string>[];
/** A product of cycles, or the list of the images of the points. */
type Written = { cycles: Cycle[] } | { images: Cycle };

const OPENING = /[[{<⟨〈]|\\\{|(?:\\left\s*)?\\langle/;
const CLOSING = /[\]}>⟩〉]|\\\}|(?:\\right\s*)?\\rangle/;

const points = p.sepBy(
  located(token(/\d+/, 'a number')),
  p.option(p.first(comma, token(/(?:\\[,; ]|~)+/)), ''),
);
const cycle = inBrackets(p.left(points, p.option(token(/,/), '')));
const cycles = p.map(p.sepBy1(cycle, p.option(token(/[*∘·]/), '')), (all): Written => ({ cycles: all }));
const squared = <T>(parser: TextParser<T>): TextParser<T> => p.middle(token(/\[/), parser, sign(']'));
const images = p.map(squared(points), (all): Written => ({ images: all }));

const permutation: TextParser<Written> = p.recursive(() =>
  p.first(
    cycles,
    images,
    p.map(token(/(?:id|e)\b/i), (): Written => ({ cycles: [] })),
    p.middle(token(/['"‘“]/), cycles, token(/['"’”]/, 'a quotation mark')),
    squared(p.map(p.sepBy1(cycle, comma), (all): Written => ({ cycles: all }))),
    p.right(token(/Permutation|PermList/i), p.first(cycles, inBrackets(permutation))),
  ),
);
const permutations: TextParser<Written[]> = p.sepBy1(permutation, token(/,|;(?!;|\s*$)/, '“,”'));
/** Python may end a list with a comma, and must end a tuple of one item so. */
const items = p.left(permutations, p.option(token(/,/), ''));
export const enclosed: TextParser<Written[]> = p.first(
  p.middle(token(OPENING), p.option(items, [] as Written[]), token(CLOSING, 'a closing bracket')),
  p.middle(token(/\((?=\s*\(\s*[\d)])/), items, sign(')')),
);

/** Textbooks write (1 2 3) as (123). Beside cycles with spaces, a lone number may as well be one fixed point. */
function withDigitsApart(written: Written[], degree: number | undefined, reader: Reader): Written[] {
  const all = written.flatMap((each) => ('cycles' in each ? each.cycles : []));
  const isRun = (each: Cycle): boolean => each.length === 1 && each[0].value.length > 1;
  const spaced = all.filter((each) => each.length > 1);
  if (!all.some(isRun) || (degree ?? 0) > 9 || spaced.flat().some(({ value }) => value.length > 1))
    return written;
  const apart = (each: Cycle): Cycle =>
    isRun(each) ? Array.from(each[0].value, (value, i) => ({ value, offset: each[0].offset + i })) : each;
  const value = written.map((each) => ('cycles' in each ? { cycles: each.cycles.map(apart) } : each));
  const note = 'Each digit in a cycle without spaces is one point.';
  if (spaced.length)
    return reader.choose(
      'digits',
      { note, value },
      { words: 'a number alone in its cycle as one point', value: written },
    );
  reader.notes.add(note);
  return value;
}

function checkDistinct(list: Cycle, where: string): void {
  const seen = new Set<number>();
  for (const { value, offset } of list)
    if (seen.size === seen.add(+value).size)
      fault(`${+value} comes twice in one ${where}, and may come once`, offset);
}

/** `first` is the name of the point 0. */
function permutationOf(written: Written, n: number, first: number, reader: Reader): Permutation {
  if ('images' in written) {
    const { images } = written;
    checkDistinct(images, 'list of images');
    const stray = images.find(({ value }) => +value - first >= images.length);
    if (stray)
      fault(
        `a list of images holds each of ${first} to ${images.length - 1 + first} once; write a cycle in round brackets`,
        stray.offset,
      );
    reader.notes.add('A list in square brackets gives the image of each point in turn.');
    return identity(n).map((point) => (point < images.length ? +images[point].value - first : point));
  }
  const steps = written.cycles.map((each) => {
    checkDistinct(each, 'cycle');
    return new Map(each.map(({ value }, i) => [+value - first, +each[(i + 1) % each.length].value - first]));
  });
  const productOf = (factors: Map<number, number>[]): Permutation =>
    identity(n).map((point) => factors.reduce((image, step) => step.get(image) ?? image, point));
  const [fromLeft, fromRight] = [productOf(steps), productOf(steps.toReversed())];
  if (`${fromLeft}` === `${fromRight}`) return fromLeft;
  return reader.choose(
    'composition',
    { note: 'Cycles that share a point are applied from left to right, as in GAP.', value: fromLeft },
    { words: 'cycles applied from right to left, as in most textbooks', value: fromRight },
  );
}

function onMovedPoints(n: number, generators: Permutation[], reader: Reader): Group {
  const value: Group = { name: 'gens', n, generators };
  const moved = identity(n).filter((point) => generators.some((each) => each[point] !== point));
  if (moved.length === n || moved.length === 0) return value;
  const packed = generators.map((each) => moved.map((point) => moved.indexOf(each[point])));
  return reader.choose<Group>(
    'moved points',
    { note: 'Points that no generator moves are coloured too.', value },
    {
      words: 'only the points that are moved, as in GAP',
      value: { name: 'gens', n: moved.length, generators: packed },
    },
  );
}

/** Without a `degree`, the last point is the highest one named. */
export function groupOf(typed: Written[], degree: number | undefined, reader: Reader): Group {
  const written = withDigitsApart(typed, degree, reader);
  const named = written.flatMap((each) => ('cycles' in each ? each.cycles.flat() : each.images));
  const first = named.some(({ value }) => +value === 0) ? 0 : 1;
  if (first === 0) reader.notes.add('The points are numbered from 0, and are shown here from 1.');
  const last = (degree ?? MOST_GENERATED_POINTS) - 1 + first;
  const stray = named.find(({ value }) => +value > last);
  if (stray)
    fault(
      `the points ${degree ? 'are' : 'may be'} ${first} to ${last}, and ${+stray.value} is not one of them`,
      stray.offset,
    );

  const n = degree ?? Math.max(1, ...named.map(({ value }) => +value + 1 - first));
  const generators = written.map((each) => permutationOf(each, n, first, reader));
  if (degree) return { name: 'gens', n, generators };
  reader.notes.add('The last point is the highest one named; gens(n; …) sets another number of points.');
  return onMovedPoints(n, generators, reader);
}

const degree = p.map(number, (n) => within('gens', 1, MOST_GENERATED_POINTS, n));

/** What stands in the brackets of gens(5;(1 2 3);(4 5)). */
export function gensArguments(reader: Reader): TextParser<Group> {
  const listed = p.many(p.right(p.first(sign(';'), token(/,/)), permutation));
  return p.first(
    p.ab(degree, listed, (n, written) => groupOf(written, n, reader)),
    p.map(permutations, (written) => groupOf(written, undefined, reader)),
  );
}

/** A group in any other way of listing its generators. A bare list has commas, so it must be the whole text. */
export function generatorList(reader: Reader, bare: boolean): TextParser<Group> {
  const magma = p.middle(
    token(/</),
    p.ab(p.left(degree, sign('|')), permutations, (n, written) => groupOf(written, n, reader)),
    sign('>'),
  );
  const read = (list: TextParser<Written[]>): TextParser<Group> =>
    p.map(list, (written) => groupOf(written, undefined, reader));
  if (bare) return read(p.right(p.ahead(token(/\(\s*[\d)]/)), permutations));
  const called = inBrackets(p.first(p.left(enclosed, p.ahead(token(/\)/))), permutations));
  return p.first(
    read(enclosed),
    p.right(nameAmong(['Group', 'PermutationGroup'], ''), p.first(read(called), magma)),
  );
}
