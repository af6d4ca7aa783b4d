import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../numbers/arithmetic';
import { silent } from '../progress';
import { tabulatedLattice } from './lattice';
import { orbitPoset } from './orbit-poset';
import { PairMatrices } from './pair-matrices';

test.each([[[1, 1, 1]], [[2, 2]], [[2, 1, 1]]])(
  'blocks keep the trace of the full matrices of %j',
  (type) => {
    const lattice = tabulatedLattice(orbitPoset(type), silent);
    const members = range(0, lattice.size - 1);
    const masks = members.map((x) =>
      lattice.poset.levels.reduce((mask, _, element) => 2 * mask + Number(lattice.sets.has(x, element)), 0),
    );
    const below = (x) => lattice.below[masks.indexOf(x)];
    const above = (x) => lattice.above[masks.indexOf(x)];
    const full = (a, b) => masks.map((c) => masks.map((d) => below(a & c & d) * above(b | c | d)));

    const matrices = new PairMatrices(lattice);
    fc.assert(
      fc.property(fc.constantFrom(...members), fc.constantFrom(...members), (a, b) => {
        const [first, second] = [full(masks[a], masks[b]), full(masks[b], masks[a])];
        const product = first.map((row) =>
          members.map((e) => BigInt(row.reduce((total, entry, d) => total + entry * second[d][e], 0))),
        );
        const expected = sum(members.flatMap((c) => members.map((e) => product[c][e] * product[e][c])));
        expect(matrices.trace(a, b)).toBe(expected);
      }),
      { numRuns: 40 },
    );
  },
);
