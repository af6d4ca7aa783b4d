import { walkPart, type CycleIndex } from '../cycles/cycle-index';
import type { CycleType } from '../cycles/cycle-type';
import { divideExactly, factorial, product } from '../numbers/arithmetic';
import { WHOLE, type Progress } from '../progress';

/** The colourings with these numbers of each colour that are constant on every cycle. */
function fixedColourings(type: CycleType, content: readonly number[], tick: () => void): bigint {
  // What matters of a half-made colouring is how much of each colour is left, in any order.
  let states = new Map([['', { left: content, ways: 1n }]]);
  for (const { length, count } of type.filter((cycles) => cycles.length > 1).reverse()) {
    for (let cycle = 0; cycle < count; cycle++) {
      const next: typeof states = new Map();
      for (const { left, ways } of states.values()) {
        tick();
        left.forEach((amount, colour) => {
          if (amount < length) return;
          const rest = left.with(colour, amount - length).sort((a, b) => a - b);
          const key = rest.join();
          next.set(key, { left: rest, ways: ways + (next.get(key)?.ways ?? 0n) });
        });
      }
      states = next;
    }
  }
  // The fixed points take what is left, in a multinomial number of ways.
  let total = 0n;
  for (const { left, ways } of states.values()) {
    total += (ways * factorial(left.reduce((a, b) => a + b, 0))) / product(left.map(factorial));
  }
  return total;
}

/**
 * One coefficient of the pattern inventory Z(x₁ + x₂ + ⋯, x₁² + x₂² + ⋯, …): the classes of colourings
 * that use colour i exactly content[i] times.
 *
 * @example patterns(cycleIndexOf(C(6)), [2, 2, 2], silent) // 16n necklaces
 */
export function patterns(index: CycleIndex, content: readonly number[], progress: Progress): bigint {
  let [total, done] = [0n, 0];
  walkPart(index, WHOLE, progress, (term) => {
    total += term.size * fixedColourings(term.cycles(), content, () => progress(done / index.termCount));
    done++;
  });
  return divideExactly(total, index.order);
}
