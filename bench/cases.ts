/** The work that has a target in seconds. */
import {
  aesBox,
  dice,
  disguise,
  innerProduct,
  powerMap,
  randomFunction,
  randomPermutation,
  sm4Box,
} from '../src/math/classify/specimens';
import { CUBE_GROUPS } from '../src/math/groups/cube';
import { burnsideRows } from '../src/math/monotone/burnside';
import { range } from '../src/math/numbers/arithmetic';

export interface Case {
  name: string;
  queries: string[];
  seconds: number;
  megabytes?: number;
  /** The target is for each query alone, and the slowest is reported. */
  each?: boolean;
  /** What the page is given, if not the same queries. */
  inPage?: string[];
}

const work = (name: string, queries: string | string[], seconds: number, more: Partial<Case> = {}): Case => ({
  name,
  queries: [queries].flat(),
  seconds,
  ...more,
});

const THESIS_REACH = {
  functions: { S: 33, G: 32, GL: 31, AGL: 31 },
  invertible: { S: 27, G: 27, GL: 26, AGL: 26 },
};
const thesis = Object.entries(THESIS_REACH).flatMap(([q, reach]) =>
  Object.entries(reach).flatMap(([g, most]) => range(1, most).map((n) => `q=${q}&g=${g}&n=${n}`)),
);

const giants = [
  ...['GL', 'AGL'].map((g) =>
    work(`Cycle index of ${g}, n = 26, to its last page`, `q=cycle-index&g=${g}&n=26&first=12`, 5, {
      megabytes: 600,
      inPage: [`q=cycle-index&g=${g}&n=26`, `q=cycle-index&g=${g}&n=26&page=99999&rows=99999`],
    }),
  ),
  ...['GL', 'AGL'].map((g) => work(`U_31, ${g}`, `q=functions&g=${g}&n=31`, 10, { megabytes: 600 })),
  work('Every U_n and V_n of the thesis', thesis, 60),
  work('Growth of V_n, six groups, to n = 256', 'q=growth&of=invertible&to=256', 3),
  work('U_36, GL', 'q=functions&g=GL&n=36', 120, { megabytes: 1500 }),
  work('U_60, S', 'q=functions&g=S&n=60', 120, { megabytes: 1500 }),
];

const pairs = CUBE_GROUPS.flatMap((g) => CUBE_GROUPS.map((h) => `g=${g}&h=${h}`));
const slowestOf = (name: string, queries: string[], inPage?: string[]): Case =>
  work(name, queries, 10, { each: true, inPage });
const lastOf = (queries: string[]): [string[], string[]] => [queries, queries.slice(-1)];
const post = ['m=10&n=4', 'm=2&n=13', 'm=3&n=8', 'm=6&n=5'].flatMap((size) =>
  ['none', 'shift', 'reverse', 'all'].map((values) => `q=post&g=S&${size}&values=${values}`),
);

const kinds = [
  slowestOf(
    'functions, n = k = 12, 36 pairs',
    ...lastOf(pairs.map((pair) => `q=functions&${pair}&n=12&k=12`)),
  ),
  work('functions, AGL with the output negated, n = 31', 'q=functions&g=AGL&h=C&n=31', 10),
  slowestOf(
    'invertible, n = 20, 36 pairs',
    pairs.map((pair) => `q=invertible&${pair}&n=20`),
    ['q=invertible&g=AGL&h=GL&n=20'],
  ),
  work('self-complementary, AGL, n = 24', 'q=self-complementary&g=AGL&n=24', 10),
  work('colourings, AGL, n = 16, 10 colours', 'q=colourings&g=AGL&n=16&m=10', 10),
  work('weights, AGL, all at n = 10', 'q=weights&g=AGL&n=10', 10),
  work('weights, AGL, 100 at n = 20', 'q=weights&g=AGL&n=20&w=100', 10),
  slowestOf(
    'codes, length 100, dimension 16, 8 kinds',
    ...lastOf(
      ['N', 'T&g=AGL', 'Tbar&g=AGL', 'T', 'Tbar', 'Sbar', 'S', 'W'].map(
        (kind) => `q=codes&n=100&k=16&kind=${kind}`,
      ),
    ),
  ),
  slowestOf(
    'bicoloured, 16 × 16',
    ['0', '1'].map((swap) => `q=bicoloured&a=16&b=16&swap=${swap}`),
  ),
  slowestOf(
    'bicoloured, 10 × 10 by edges',
    ['0', '1'].map((swap) => `q=bicoloured&a=10&b=10&w=all&swap=${swap}`),
  ),
  slowestOf(
    'post, m^n up to 10,000',
    [...post, 'q=post&g=S&m=100&n=2&values=shift'],
    ['q=post&g=S&m=10&n=4&values=all'],
  ),
  slowestOf(
    'assignments, k = 12, r = 4,000',
    ['all', 'nondegenerate'].map((kind) => `q=assignments&k=12&r=4000&kind=${kind}`),
  ),
  slowestOf(
    'polya, named groups on 50 points',
    ...lastOf(
      ['A(50)&m=3', 'D(50)&range=S(5)', 'S(50)&range=S(3)', 'S(50)&content=20.20.10', 'S(50)&w=25'].map(
        (rest) => `q=polya&group=${rest}`,
      ),
    ),
  ),
  work(
    'cycle-index, generated, order 1,814,400',
    'q=cycle-index&group=gens(10;(1 2 3);(2 3 4 5 6 7 8 9 10))',
    10,
  ),
];

const fixed = (n: number): string[] =>
  burnsideRows(n)
    .slice(1)
    .flatMap(({ type, plan }) => ('method' in plan ? [`q=monotone-fixed&type=${type.join('.')}`] : []));

const monotone = [
  work('r_7', 'q=monotone&g=S&n=7', 1, { megabytes: 1000 }),
  work('The 21 other rows of n = 8', fixed(8), 5, { megabytes: 1000 }),
  work('r_8, with d_8', 'q=monotone&g=S&n=8', 10, { megabytes: 1000 }),
  work(`${fixed(9).length} rows of n = 9`, fixed(9), 60, {
    megabytes: 1000,
    each: true,
    inPage: ['q=monotone-fixed&type=3.3.3'],
  }),
];

const roll = dice(1);
type Table = { table: readonly number[] };
const classify = (f: Table, g: string, h: string): string => `q=classify&g=${g}&h=${h}&f=[${f.table}]`;
const equivalent = (f: Table, f2: Table): string =>
  `q=equivalent&g=AGL&h=AGL&f=[${f.table}]&f2=[${f2.table}]`;
const oneOutput = (n: number, g: string): string[] =>
  [randomFunction(n, 1, roll), disguise(innerProduct(n), 'AGL', 'C', roll)].map((f) => classify(f, g, 'C'));

const classes = [
  work(
    'NPN, n = 6, twenty functions (50 ms each)',
    range(1, 20).map(() => classify(randomFunction(6, 1, roll), 'G', 'C')),
    1,
  ),
  work('NPN, n = 8, random and bent', oneOutput(8, 'G'), 5, { each: true }),
  work('Affine, n = 6, random and bent', oneOutput(6, 'AGL'), 5, { each: true }),
  work(
    'n = k = 4, 36 pairs',
    pairs.map((pair) => `q=classify&${pair}&f=[${randomFunction(4, 4, roll).table}]`),
    2,
    {
      each: true,
      inPage: [classify(randomPermutation(4, roll), 'AGL', 'AGL')],
    },
  ),
  work('Canonical permutation, AGL, n = 5', classify(randomPermutation(5, roll), 'AGL', 'AGL'), 30),
  work(
    'Galleries: 222, 382, 302 and 65,536 classes',
    ['g=G&h=C&n=4', 'g=AGL&n=5', 'of=invertible&g=AGL&n=4', 'g=I&n=4'].map((rest) => `q=gallery&${rest}`),
    10,
    { each: true },
  ),
  work('AES against SM4', equivalent(aesBox(), sm4Box()), 30),
  work('A “no”: x^7 against its inverse', equivalent(powerMap(0x11b, 7), powerMap(0x11b, 73)), 30),
];

export const CASES = { giants, kinds, monotone, classify: classes };
