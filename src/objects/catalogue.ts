/** Every object, and which of them a group is. A link holds only the group's expression. */
import { degreeOf, type Group } from '../math/groups/expression';
import { SOLIDS } from '../math/groups/solids';
import { memoise } from '../math/memo';
import { printGroup } from '../notation/groups/print';
import type { Drawing } from './drawing/scene';
import { digraph, graph, hypergraph, relation } from './entries/graphs';
import { board, matrix, row, torus } from './entries/grids';
import { hypercube, own } from './entries/others';
import { benzene, bracelet, chords, necklace } from './entries/rings';
import { solid } from './entries/solids';
import type { Description, ObjectEntry, Settings } from './entry';
import { parseGroup } from './group-parameter';
import { namedColours, type Colour } from './palette';

/** In the picker's order. Where two have the same group, the earlier is meant unless a link names the other. */
export const OBJECTS: Record<string, ObjectEntry> = {
  necklace,
  bracelet,
  row,
  board,
  torus,
  ...Object.fromEntries(SOLIDS.map((name) => [name, solid(name)])),
  graph,
  digraph,
  relation,
  hypergraph,
  matrix,
  benzene,
  chords,
  hypercube,
  own,
};

/** Expressions from before there were objects, with the same numbering of the points. */
const OLD_EXPRESSIONS: Record<string, string> = {
  'gens(6;(2 3 4 5);(1 3 6 5))': 'solid(cube,faces)',
  'gens(9;(1 3 9 7)(2 6 8 4);(1 3)(4 6)(7 9))': 'board(3,3)',
};

/** An object as its sentence shows it. */
export interface Chosen {
  name: string;
  /** A key of its `symmetries`. */
  symmetry: string;
  settings: Settings;
}

/** @example expressionOf({ name: 'bracelet', settings: { n: '5' } }) // 'D(5)' */
export function expressionOf({
  name,
  symmetry = '',
  settings = {},
}: Partial<Chosen> & { name: string }): string {
  const { symmetries, parameters } = OBJECTS[name];
  const template = symmetries[symmetry] ?? Object.values(symmetries)[0];
  return template.replace(/\{(\w+)\}/g, (_, key: string) => settings[key] ?? parameters[key].fallback);
}

const patterns = new Map<string, RegExp>();

function patternOf(template: string, { parameters }: ObjectEntry): RegExp {
  const source = template
    .replace(/[()]/g, '\\$&')
    .replace(
      /\{(\w+)\}/g,
      (_, key: string) => `(?<${key}>${parameters[key].control.type === 'text' ? '.*' : '[^,()]*'})`,
    );
  return new RegExp(`^${source}$`, 's');
}

function settingsIn(text: string, template: string, entry: ObjectEntry): Settings | undefined {
  if (!patterns.has(template)) patterns.set(template, patternOf(template, entry));
  const match = patterns.get(template)!.exec(text);
  return match ? { ...match.groups } : undefined;
}

/**
 * The object whose group is written so. The settings are taken as text, right or wrong, so that a form can show
 * what was typed. `preferred` names one of several objects that fit.
 *
 * @example chosenIn('board(2,3)') // a board, 'rotation and reflection', { rows: '2', columns: '3' }
 */
export function chosenIn(expression: string, preferred?: string): Chosen {
  const fitting = Object.entries(OBJECTS).flatMap(([name, entry]) =>
    Object.entries(entry.symmetries).flatMap(([symmetry, template], rank) => {
      const settings = settingsIn(
        (name !== preferred && entry !== own && OLD_EXPRESSIONS[expression]) || expression,
        template,
        entry,
      );
      const lastResort = entry === own || entry.unlisted;
      return settings
        ? { name, symmetry, settings, rank: name === preferred ? -1 : lastResort ? 99 : rank }
        : [];
    }),
  );
  const { name, symmetry, settings } = fitting.reduce((best, each) => (each.rank < best.rank ? each : best));
  return { name, symmetry, settings };
}

/** What a link says for an object. It has `object` only where the group alone would mean another. */
export function linkTo(chosen: Partial<Chosen> & { name: string }): { group: string; object?: string } {
  const group = expressionOf(chosen);
  return { group, object: chosenIn(group).name === chosen.name ? undefined : chosen.name };
}

/** The edges of a graph on 50 vertices just fit. */
const MOST_DRAWN_POINTS = 1250;

/** One object with its group: all that is needed to draw it and to speak of it. */
export interface Thing extends Omit<Description, 'draw'>, Chosen {
  group: Group;
  points: number;
  /** Absent if it has no points, or too many. */
  drawing?: Drawing;
  palette(m: number): Colour[];
}

/** The object on which a group acts, however the group was written. */
export const thingOf = memoise(24, (group: Group, preferred: string | undefined): Thing => {
  const chosen = chosenIn(printGroup(group), OBJECTS[preferred ?? ''] === own ? undefined : preferred);
  const {
    draw,
    palette = namedColours,
    ...description
  } = OBJECTS[chosen.name].describe(chosen.settings, group);
  const points = degreeOf(group);
  const drawing = points && points <= MOST_DRAWN_POINTS ? draw() : undefined;
  return { ...chosen, ...description, group, points, drawing, palette };
});

/** @throws Refusal @example thingNamed('solid(cube,edges)').points // 12 */
export function thingNamed(expression: string, preferred?: string): Thing {
  return thingOf(parseGroup(expression), preferred);
}
