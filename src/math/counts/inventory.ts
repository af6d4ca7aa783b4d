import { walkPart, type CycleIndex } from '../cycles/cycle-index';
import type { CycleType } from '../cycles/cycle-type';
import { divideExactly, factorial, product, sum } from '../numbers/arithmetic';
import { WHOLE, type Progress } from '../progress';
import { TooLarge } from '../too-large';

/** A few hundred megabytes. */
const MOST_STOCKS = 500_000;

/** How much of each colour is left, in any order. All the terms meet the same few, so each is made once. */
class Stock {
  private readonly successors = new Map<number, Stock[]>();
  private readonly knownFillings = new Map<number, bigint>();

  constructor(
    private readonly left: readonly number[],
    private readonly all = new Map<string, Stock>(),
  ) {}

  /** What is left after painting one cycle, for each colour of which there is enough. */
  after(length: number): Stock[] {
    let stocks = this.successors.get(length);
    if (!stocks) {
      stocks = this.left.flatMap((amount, colour) =>
        amount < length ? [] : [this.with(colour, amount - length)],
      );
      this.successors.set(length, stocks);
    }
    return stocks;
  }

  /** The ways to use it all up on cycles of one length: a multinomial coefficient, or none. */
  fillings(length: number): bigint {
    let ways = this.knownFillings.get(length);
    if (ways === undefined) {
      const cycles = this.left.map((amount) => amount / length);
      ways = cycles.every(Number.isInteger)
        ? factorial(cycles.reduce((a, b) => a + b)) / product(cycles.map(factorial))
        : 0n;
      this.knownFillings.set(length, ways);
    }
    return ways;
  }

  private with(colour: number, amount: number): Stock {
    const left = this.left.with(colour, amount).sort((a, b) => a - b);
    const key = left.join();
    if (this.all.size > MOST_STOCKS) {
      throw new TooLarge(
        `the colours can be shared out in over ${MOST_STOCKS.toLocaleString('en')} ways, which is the limit; take fewer colours`,
      );
    }
    if (!this.all.has(key)) this.all.set(key, new Stock(left, this.all));
    return this.all.get(key)!;
  }
}

/** The colourings that use up the stock and are constant on every cycle. */
function fixedColourings(type: CycleType, whole: Stock, tick: () => void): bigint {
  // The cycles are painted one by one, but for those of the commonest length, which take what is left.
  const commonest = type.reduce((a, b) => (b.count > a.count ? b : a));
  let ways = new Map([[whole, 1n]]);
  for (const { length, count } of type.filter((cycles) => cycles !== commonest).reverse()) {
    for (let cycle = 0; cycle < count; cycle++) {
      const next: typeof ways = new Map();
      for (const [stock, sofar] of ways) {
        tick();
        for (const rest of stock.after(length)) next.set(rest, sofar + (next.get(rest) ?? 0n));
      }
      ways = next;
    }
  }
  return sum(Array.from(ways, ([stock, sofar]) => sofar * stock.fillings(commonest.length)));
}

/**
 * One coefficient of the pattern inventory Z(x₁ + x₂ + ⋯, x₁² + x₂² + ⋯, …): the classes of colourings
 * that use colour i exactly content[i] times.
 *
 * @example patterns(cycleIndexOf(C(6)), [2, 2, 2], silent) // 16n necklaces
 */
export function patterns(index: CycleIndex, content: readonly number[], progress: Progress): bigint {
  const whole = new Stock(content);
  let [total, done, steps] = [0n, 0, 0];
  const tick = (): unknown => ++steps % 64 || progress(done / index.termCount);
  walkPart(index, WHOLE, progress, (term) => {
    total += term.size * fixedColourings(term.cycles(), whole, tick);
    done++;
  });
  return divideExactly(total, index.order);
}
