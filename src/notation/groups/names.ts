/** Groups that are a name and a number: S(4), S4, S_4, Z/5Z, SymmetricGroup(4), M24. */
import * as p from 'peberminta';
import type { Group, NamedGroup } from '../../math/groups/expression';
import { MOST_SYMMETRIC_POINTS } from '../../math/groups/symmetric';
import { located, parseText, sign, token, type Located, type TextParser } from '../parsing';
import { listed } from '../words';
import { gensArguments } from './generators';
import { fault, inBrackets, nameAmong, number, Reader, within } from './reader';

export const MOST_CYCLIC_POINTS = 1_000_000;

export type Family = NamedGroup | 'M';

export const SYNONYMS = {
  S: ['S', 'Sym', 'SymmetricGroup'],
  A: ['A', 'Alt', 'AlternatingGroup'],
  C: ['C', 'Z', 'ℤ', 'Cyc', 'CyclicGroup', 'CyclicPermutationGroup'],
  D: ['D', 'Dih', 'DihedralGroup', 'DihedralPermutationGroup'],
  I: ['I'],
  R: ['R'],
  M: ['M', 'MathieuGroup'],
};

const M11 = '(1 2 3 4 5 6 7 8 9 10 11);(3 7 11 8)(4 10 5 6)';
const M23 =
  '(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);' +
  '(3 17 10 7 9)(4 13 14 19 5)(8 18 11 12 23)(15 20 22 21 16)';
/** With the points numbered as in GAP. */
const MATHIEU_GENERATORS: Record<number, string> = {
  11: M11,
  12: `${M11};(1 12)(2 11)(3 6)(4 8)(5 9)(7 10)`,
  22:
    '(1 2 3 4 5 6 7 8 9 10 11)(12 13 14 15 16 17 18 19 20 21 22);' +
    '(1 4 5 9 3)(2 8 10 7 6)(12 15 16 20 14)(13 19 21 18 17);' +
    '(1 21)(2 10 8 6)(3 13 4 17)(5 19 9 18)(11 22)(12 14 16 20)',
  23: M23,
  24: `${M23};(1 24)(2 23)(3 12)(4 16)(5 18)(6 10)(7 20)(8 14)(9 21)(11 17)(13 22)(15 19)`,
};

function generated(text: string): Group {
  return parseText(gensArguments(new Reader()), text, ({ reason, offset }) => fault(reason, offset));
}

function mathieu({ value, offset }: Located<number>, reader: Reader): Group {
  if (!MATHIEU_GENERATORS[value])
    fault(`a Mathieu group acts on ${listed(Object.keys(MATHIEU_GENERATORS), 'or')} points`, offset);
  reader.notes.add(`It uses generators of the Mathieu group on ${value} points.`);
  return generated(`${value};${MATHIEU_GENERATORS[value]}`);
}

export const TWO_SWAPS: Group = { name: 'sum', a: { name: 'S', n: 2 }, b: { name: 'S', n: 2 } };

/** The group of order 2n. Below three corners it needs more points than corners, and takes GAP's and Sage's. */
function ofOrderTwice(n: number): Group {
  return n > 2 ? { name: 'D', n } : n === 2 ? { ...TWO_SWAPS } : { name: 'S', n: 2 };
}

/** What the number after a dihedral group's name stands for. */
type Meaning = 'corners' | 'order' | 'either';

function dihedral({ value: n, offset }: Located<number>, meaning: Meaning, reader: Reader): Group {
  if (meaning === 'corners') return { name: 'D', n };
  if (meaning === 'order') {
    reader.notes.add('The number is the dihedral group’s order.');
    return n % 2 ? fault('a dihedral group’s order is even', offset) : ofOrderTwice(n / 2);
  }
  if (n % 2) return ofOrderTwice(n);
  return reader.choose(
    'dihedral',
    {
      note: 'The number is the polygon’s corners, as in Sage, and the order is twice that.',
      value: ofOrderTwice(n),
    },
    { words: 'the number as the dihedral group’s order, as in GAP', value: ofOrderTwice(n / 2) },
  );
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/** The number after a name, and whether it was written in plain brackets or after GAP's IsPermGroup. */
type Index = Located<number> & { form?: 'bracketed' | 'GAP' };

const index: TextParser<Index> = p.first(
  inBrackets(
    p.ab(p.option(token(/IsPermGroup\s*,/i), ''), number, (filter, n): Index => ({
      ...n,
      form: filter ? 'GAP' : 'bracketed',
    })),
  ),
  p.middle(token(/\(\s*\[\s*1\s*\.\./), number, token(/\]\s*\)/, '“])”')),
  p.middle(token(/_?\{/), number, sign('}')),
  p.middle(token(/\//), number, p.option(token(/[Zℤ]|\\mathbb\{Z\}/), '')),
  p.right(token(/_|(?=\d)/), number),
  located(
    p.map(token(/[₀-₉]+/), (digits) =>
      Number(digits.replace(/./g, (digit) => String(SUBSCRIPTS.indexOf(digit)))),
    ),
  ),
);

export function numberedGroup(name: Family, n: Located<number>, meaning: Meaning, reader: Reader): Group {
  if (name === 'M') return mathieu(n, reader);
  within(`${name}(n)`, 1, name === 'S' || name === 'A' ? MOST_SYMMETRIC_POINTS : MOST_CYCLIC_POINTS, n);
  return name === 'D' ? dihedral(n, meaning, reader) : { name, n: n.value };
}

export function namedGroup(reader: Reader): TextParser<Group> {
  const word = nameAmong(Object.values(SYNONYMS).flat(), '');
  const name = p.first(word, p.middle(token(/\\math[a-z]+\s*\{/), word, sign('}')));
  const klein = p.map(token(/KleinFourGroup(?:\s*\(\s*\))?|V(?:_?4|_\{4\}|₄)(?!\d)/i), (text) => {
    const [regular, swaps] = [generated('4;(1 2)(3 4);(1 3)(2 4)'), { ...TWO_SWAPS }];
    const [asInBooks, asInSage] = [
      'the double swaps of four points, as in most books',
      'two separate swaps, as in Sage',
    ];
    const sage = /^K/i.test(text);
    return reader.choose(
      'klein',
      {
        note: `Klein’s four-group is taken as ${sage ? asInSage : asInBooks}.`,
        value: sage ? swaps : regular,
      },
      { words: sage ? asInBooks : asInSage, value: sage ? regular : swaps },
    );
  });
  const numbered = p.ab(name, index, (written, n): Group => {
    const [name] = Object.entries(SYNONYMS).find(([, names]) => names.includes(written))! as [
      Family,
      unknown,
    ];
    const standard = written === name && n.form === 'bracketed';
    return numberedGroup(name, n, standard ? 'corners' : n.form === 'GAP' ? 'order' : 'either', reader);
  });
  return p.first(klein, numbered);
}
