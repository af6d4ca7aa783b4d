import { measureEval, median } from '../measure';
import { symmetrica } from '../peers';
import { cost, ratio, row, time, timeAll, work } from '../report';

const quotient = (rest: string): string => `q=reed-muller&${rest}`;
const codes = (fields: number[], rest: string): string[] =>
  fields.map((field) => `q=codes&n=50&k=8&field=${field}&${rest}`);

// The whole table holds every quotient, and no single one takes longer.
const counts = [
  work('Reed-Muller, the whole table, n = 11', quotient('n=11&degree=6&modulo=4&table=1'), 5),
  work('Reed-Muller, the whole table, n = 12', quotient('n=12&degree=6&modulo=4&table=1'), 60),
  work('Functions modulo affine ones, n = 16', quotient('n=16&degree=16&modulo=1'), 60),
  work('Cubic forms, n = 14', quotient('n=14&degree=3&modulo=2'), 60),
  work('EA classes, n = k = 8', 'q=extended-affine&n=8', 10),
  work('Unate functions, all and up to permutation, n = 8', ['q=unate&g=I&n=8', 'q=unate&g=S&n=8'], 10, {
    each: true,
  }),
  work('Unate functions, NPN, n = 8', 'q=unate&g=G&h=C&n=8', 10),
  work('Essential functions, G, every digit at n = 24', 'q=functions&g=G&n=24&essential=1&full=1', 10),
  work(
    'Codes over GF(3), GF(4), GF(5), length 50, dimension 8, all and indecomposable',
    [...codes([3, 4, 5], 'kind=W'), ...codes([3, 4, 5], 'kind=S&indecomposable=1')],
    10,
    { each: true, inPage: codes([5], 'kind=S&indecomposable=1') },
  ),
  work('Codes over GF(9), GF(16), GF(32), length 50, dimension 8', codes([9, 16, 32], 'kind=W'), 10, {
    each: true,
    inPage: codes([16], 'kind=W'),
  }),
  work('Codes over GF(31), the slowest field, length 50, dimension 8', codes([31], 'kind=W'), 10),
];

/** Both programs build the whole cycle index, and neither prints it. */
function besideSymmetrica(n: number, q: number, seconds = Infinity): void {
  const peer = symmetrica('GL', n, q);
  const ours = median(() => measureEval([`q=cycle-index&group=GL(${n},${q})&first=1`]));
  row(
    `Cycle index of GL(${n},${q}) (Symmetrica: ${peer ? cost(peer) : 'not installed'})`,
    cost(ours) + (peer ? `; ${ratio(peer.seconds, ours.seconds)} as fast` : ''),
    undefined,
    '',
    seconds < Infinity ? time(seconds) : 'none',
    ours.seconds <= seconds,
  );
}

export default async function advanced(): Promise<void> {
  await timeAll(counts);
  besideSymmetrica(10, 3, 5);
  besideSymmetrica(8, 4, 5);
  // The two above are over so soon that starting Node is much of our time.
  besideSymmetrica(13, 3);
}
