import { merged, type Monomial } from '../cycles/cycle-index';
import { cycleType, ofLengths, type CycleType } from '../cycles/cycle-type';
import { divisors, totient } from '../numbers/arithmetic';
import { partitions, permutationsOfType } from '../numbers/partitions';
import type { Progress } from '../progress';
import type { NamedGroup } from './expression';

/** An involution of n points with so many fixed. */
function flip(n: number, fixed: number): CycleType {
  return cycleType([
    { length: 1, count: BigInt(fixed) },
    { length: 2, count: BigInt((n - fixed) / 2) },
  ]);
}

function rotations(n: number): Monomial[] {
  return divisors(n).map((d) => ({
    size: BigInt(totient(d)),
    cycles: [{ length: d, count: BigInt(n / d) }],
  }));
}

function reflections(n: number): Monomial[] {
  if (n % 2) return [{ size: BigInt(n), cycles: flip(n, 1) }];
  return [2, 0].map((fixed) => ({ size: BigInt(n / 2), cycles: flip(n, fixed) }));
}

function permutations(n: number, evenOnly: boolean, progress: Progress): Monomial[] {
  const monomials: Monomial[] = [];
  for (const partition of partitions(n)) {
    progress(0);
    if (evenOnly && (n - partition.length) % 2) continue;
    monomials.push({ size: permutationsOfType(partition), cycles: ofLengths(partition) });
  }
  return monomials.reverse();
}

/**
 * The terms of a named group's cycle index, the identity first.
 *
 * @example namedMonomials('C', 4, silent) // f₁⁴ + f₂² + 2 f₄
 */
export function namedMonomials(name: NamedGroup, n: number, progress: Progress): Monomial[] {
  const identity = { size: 1n, cycles: flip(n, n) };
  if (name === 'I' || n < 2) return [identity];
  if (name === 'S' || name === 'A') return permutations(n, name === 'A', progress);
  if (name === 'R') return [identity, { size: 1n, cycles: flip(n, n % 2) }];
  // On two points the reflections are the rotations over again.
  return name === 'C' || n === 2 ? rotations(n) : merged([...rotations(n), ...reflections(n)]);
}
