import type { LooseMonomial } from '../cycles/cycle-index';
import { factorise } from '../numbers/arithmetic';
import { Factored, Primes } from '../numbers/factored';
import type { GiantArithmetic } from '../numbers/giant-arithmetic';
import type { Part, Progress } from '../progress';
import { LikeSummands } from './like-summands';

interface Summand extends LooseMonomial {
  /** The most cycles of any one length. */
  mostCycles: number;
  /** The time that it takes, roughly. */
  effort: number;
}

/** The time grows a little faster than the number of cycles; this exponent balances two workers. */
const EFFORT_EXPONENT = 1.03;

function summandOf({ size, cycles }: LooseMonomial): Summand {
  let [total, mostCycles] = [0, 0];
  for (const { count } of cycles) {
    total += Number(count);
    mostCycles = Math.max(mostCycles, Number(count));
  }
  return { size, cycles, mostCycles, effort: total ** EFFORT_EXPONENT };
}

/** A part takes a band of summands of about one length, since only those have much in common. */
function band(summands: Summand[], part: Part): Summand[] {
  summands.sort((a, b) => a.effort - b.effort);
  const total = summands.reduce((all, summand) => all + summand.effort, 0);
  let before = 0;
  return summands.filter((summand) => {
    const index = Math.min(part.count - 1, Math.floor((part.count * (before + summand.effort / 2)) / total));
    before += summand.effort;
    return index === part.index;
  });
}

/**
 * One part of Σ size · Π ℓᶜ c!.
 *
 * The products have up to millions of digits each, but like ones differ in few primes. So they are kept
 * factored, and added in a tree of neighbours: a + b = gcd · (a/gcd + b/gcd), with only the bracket
 * multiplied out.
 */
export function centraliserSum<Giant>(
  giants: GiantArithmetic<Giant>,
  monomials: readonly LooseMonomial[],
  part: Part,
  progress: Progress,
): Giant {
  const arithmetic = giants.spending();
  const all = monomials.map(summandOf);
  progress(0);
  const summands = band(all, part);
  progress(0);
  if (summands.length === 0) return arithmetic.from(0n);
  const primes = new Primes(summands.reduce((most, { mostCycles }) => Math.max(most, mostCycles), 0));
  const totalEffort = summands.reduce((total, { effort }) => total + effort, 0);
  let doneEffort = 0;
  const tick = (): void => progress(doneEffort / totalEffort);

  const factors = new Map<number, ReturnType<typeof factorise>>();
  const factorsOf = (length: number): ReturnType<typeof factorise> =>
    factors.get(length) ?? factors.set(length, factorise(length)).get(length)!;

  /** The factors that a sum has not multiplied out. The second half of a sum takes the next place. */
  const held: Factored[] = [];

  function single({ size, cycles, mostCycles }: Summand, factored: Factored): Giant {
    factored.setFactorials(cycles.map(({ count }) => Number(count)));
    for (const { length, count } of cycles) {
      for (const { prime, exponent } of factorsOf(length)) {
        if (prime <= mostCycles) factored.timesPower(prime, exponent * Number(count));
        else size *= BigInt(prime ** exponent) ** BigInt(count);
      }
    }
    return arithmetic.from(size);
  }

  const alike = new LikeSummands(
    summands.map(({ cycles }) => cycles),
    tick,
  );
  /** The sum is the result times `held[place]`. */
  function sumOf(start: number, end: number, place: number): Giant {
    if (end - start === 1) {
      const summand = summands[alike.order[start]];
      doneEffort += summand.effort;
      return single(summand, (held[place] ??= new Factored(primes)));
    }
    const middle = alike.halve(start, end);
    tick();
    const [a, b] = [sumOf(start, middle, place), sumOf(middle, end, place + 1)];
    const [ofA, ofB] = held[place].keepCommon(held[place + 1]);
    return arithmetic.add(ofA.times(arithmetic, a), ofB.times(arithmetic, b));
  }
  const bracket = sumOf(0, summands.length, 0);
  return held[0].powersFrom(0).times(arithmetic, bracket);
}
