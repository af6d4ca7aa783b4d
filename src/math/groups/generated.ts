import type { Monomial } from '../cycles/cycle-index';
import { cycleType } from '../cycles/cycle-type';
import { product } from '../numbers/arithmetic';
import type { Progress } from '../progress';
import { TooLarge } from '../too-large';
import { compose, identity, invert, type Permutation } from './permutation';

/** A generated group's cycle index comes from visiting every element. */
export const MOST_GENERATED_ELEMENTS = 2_000_000;

/**
 * A stabiliser chain, by Sims's method in Knuth's form (1991). Level k holds, for each place to which the
 * stabiliser of the points below k can send k, one element that does so. Every element of the group is a
 * product of one from each level, in exactly one way.
 */
export function stabiliserChain(
  degree: number,
  generators: readonly Permutation[],
  progress: Progress,
): Permutation[][] {
  const unit = identity(degree);
  const levels = unit.map((point) => ({
    generators: [] as Permutation[],
    movers: new Map([[point, { forward: unit, back: unit }]]),
  }));

  function holds(level: number, element: Permutation): boolean {
    for (let point = level; point < degree; point++) {
      if (element[point] === point) continue;
      const mover = levels[point].movers.get(element[point]);
      if (!mover) return false;
      element = compose(mover.back, element);
    }
    return true;
  }

  function addGenerator(level: number, generator: Permutation): void {
    progress(0);
    if (holds(level, generator)) return;
    const { generators, movers } = levels[level];
    generators.push(generator);
    const pending = [...movers.values()].map(({ forward }) => compose(generator, forward));
    for (const element of pending) {
      const mover = movers.get(element[level]);
      if (mover) {
        addGenerator(level + 1, compose(mover.back, element));
      } else {
        movers.set(element[level], { forward: element, back: invert(element) });
        pending.push(...generators.map((each) => compose(each, element)));
      }
    }
  }

  for (const generator of generators) addGenerator(0, generator);
  return levels
    .map(({ movers }) => [...movers.values()].map(({ forward }) => forward))
    .filter((level) => level.length > 1);
}

/** The terms of the cycle index of the group that some permutations generate. */
export function generatedMonomials(
  degree: number,
  generators: readonly Permutation[],
  progress: Progress,
): Monomial[] {
  const chain = stabiliserChain(degree, generators, progress);
  const order = product(chain.map((level) => BigInt(level.length)));
  if (order > MOST_GENERATED_ELEMENTS) {
    const most = MOST_GENERATED_ELEMENTS.toLocaleString('en');
    throw new TooLarge(
      `these generators give a group of order ${order}; the limit is ${most}. Named groups, sums, products and wreaths go much further`,
    );
  }

  const sizes = new Map<string, number>();
  const [seen, counts] = [new Uint8Array(degree), new Uint8Array(degree + 1)];
  const partial = [Uint8Array.from(identity(degree)), ...chain.map(() => new Uint8Array(degree))];
  let done = 0;

  function tally(element: Uint8Array): void {
    if (done++ % 1024 === 0) progress(done / Number(order));
    seen.fill(0);
    counts.fill(0);
    let longest = 0;
    for (let start = 0; start < degree; start++) {
      let length = 0;
      for (let point = start; !seen[point]; point = element[point], length++) seen[point] = 1;
      counts[length]++;
      longest = Math.max(longest, length);
    }
    let key = '';
    for (let length = 1; length <= longest; length++)
      if (counts[length]) key += String.fromCharCode(length, counts[length]);
    sizes.set(key, (sizes.get(key) ?? 0) + 1);
  }

  function visit(level: number): void {
    if (level === chain.length) return tally(partial[level]);
    const [outer, next] = [partial[level], partial[level + 1]];
    for (const mover of chain[level]) {
      for (let point = 0; point < degree; point++) next[point] = outer[mover[point]];
      visit(level + 1);
    }
  }
  visit(0);

  return Array.from(sizes, ([key, size]) => {
    const cycles = Array.from({ length: key.length / 2 }, (_, i) => ({
      length: key.charCodeAt(2 * i),
      count: BigInt(key.charCodeAt(2 * i + 1)),
    }));
    return { size: BigInt(size), cycles: cycleType(cycles) };
  });
}
