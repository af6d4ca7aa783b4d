import { factorial, gcd, lcm, product } from '../numbers/arithmetic';

export interface Cycles<Count = bigint> {
  length: number;
  count: Count;
}

/** How many cycles of each length a permutation has: lengths ascending, and no count zero. */
export type CycleType = readonly Cycles[];

/** A cycle type whose counts may be doubles, which are quicker to print and to compare. */
export type LooseType = readonly Cycles<number | bigint>[];

/** Collects cycles given in any order, with lengths repeated or counts zero. */
export function cycleType(cycles: readonly Cycles[]): CycleType {
  const type: Cycles[] = [];
  for (const next of cycles.toSorted((a, b) => a.length - b.length)) {
    const last = type.at(-1);
    if (last?.length === next.length) type[type.length - 1] = { ...next, count: last.count + next.count };
    else if (next.count) type.push(next);
  }
  return type;
}

/** @example ofLengths([2, 1, 1]) // f₁² f₂ */
export function ofLengths(lengths: readonly number[]): CycleType {
  return cycleType(lengths.map((length) => ({ length, count: 1n })));
}

/** The cycle type of α and β acting side by side, on the union of their points. */
export function union(alpha: CycleType, beta: CycleType): CycleType {
  return cycleType([...alpha, ...beta]);
}

/**
 * The cycle type of (α, β) acting on pairs: a p-cycle and a q-cycle give gcd(p, q) of length lcm(p, q).
 *
 * @example cross(ofLengths([2]), ofLengths([3])) // one cycle of length 6
 */
export function cross(alpha: CycleType, beta: CycleType): CycleType {
  const cycles: Cycles[] = [];
  for (const a of alpha) {
    for (const b of beta) {
      const common = gcd(a.length, b.length);
      cycles.push({ length: (a.length / common) * b.length, count: a.count * b.count * BigInt(common) });
    }
  }
  return cycleType(cycles);
}

export function cycleCount(type: CycleType): bigint {
  return type.reduce((total, { count }) => total + count, 0n);
}

export function pointsOf(type: CycleType): number {
  return type.reduce((total, { length, count }) => total + length * Number(count), 0);
}

/** The order of a permutation of this type. */
export function orderOf(type: CycleType): number {
  return type.reduce((order, { length }) => lcm(order, length), 1);
}

/** The number of points fixed by a power: those on cycles whose length divides the exponent. */
export function fixedByPower(type: CycleType, exponent: number): bigint {
  let fixed = 0n;
  for (const { length, count } of type) if (exponent % length === 0) fixed += BigInt(length) * count;
  return fixed;
}

/**
 * The cycle type whose powers fix the given numbers of points. `lengths` are ascending, and hold every
 * length that occurs.
 */
export function fromFixedPoints(lengths: readonly number[], fixed: (exponent: number) => bigint): Cycles[] {
  const cycles: Cycles[] = [];
  for (const length of lengths) {
    cycles.push({ length, count: (fixed(length) - fixedByPower(cycles, length)) / BigInt(length) });
  }
  return cycles;
}

/** Π ℓᶜ c!: how many bijections carry one permutation of this type to another. */
export function centraliserOrder(type: CycleType): bigint {
  return product(type.map(({ length, count }) => BigInt(length) ** count * factorial(Number(count))));
}

export function typeKey(type: LooseType): string {
  return type.map(({ length, count }) => `${length}^${count}`).join(' ');
}
