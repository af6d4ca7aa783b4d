import { looseCyclesOf } from '../cycles/cycle-index';
import type { CycleType, LooseType } from '../cycles/cycle-type';
import { memoise } from '../memo';
import { divideExactly, sum } from '../numbers/arithmetic';
import { factorialValuation, inverseModulo, powerModulo, powersModulo, valuation } from '../numbers/modular';
import type { Part, Progress } from '../progress';
import { denominator, type CubeCount } from './cube-count';
import { baseOf, forEachPower, forEachSharedType, type BijectionCount, type PowerCount } from './summands';

/** A power of 2 or of 5, high enough that the wanted digits survive the division by the group's order. */
interface PrimePower {
  prime: number;
  exponent: number;
  modulus: bigint;
}

function primePowers(count: CubeCount, wanted: number): PrimePower[] {
  return [2, 5].map((prime) => {
    const exponent = wanted + valuation(denominator(count), BigInt(prime));
    return { prime, exponent, modulus: BigInt(prime) ** BigInt(exponent) };
  });
}

/** A worker sums many parts of one job, and fills these tables once for them all. */
const powersOf = memoise(2, (base: number, prime: number, exponent: number) =>
  powersModulo(BigInt(base), BigInt(prime) ** BigInt(exponent)),
);

function powerResidues(count: PowerCount, moduli: PrimePower[], part: Part, progress: Progress): bigint[] {
  const base = baseOf(count);
  const sums = moduli.map(({ prime, exponent }) => ({
    total: 0n,
    power: powersOf(base, prime, exponent),
    vanishesFrom: base % prime === 0 ? BigInt(exponent) : undefined,
  }));
  forEachPower(count, part, progress, (coefficient, exponent) => {
    for (const each of sums) {
      if (each.vanishesFrom === undefined || exponent < each.vanishesFrom)
        each.total += coefficient * each.power(exponent);
    }
  });
  return sums.map(({ total }) => total);
}

/** At least this power of the prime divides Π ℓᶜ c!. */
function centraliserValuation(type: CycleType, prime: number): number {
  let exponent = 0;
  for (const { length, count } of type) {
    exponent += factorialValuation(Number(count), prime) + (length % prime === 0 ? Number(count) : 0);
  }
  return exponent;
}

function bijectionResidues(
  count: BijectionCount,
  moduli: PrimePower[],
  part: Part,
  progress: Progress,
): bigint[] {
  const sums = moduli.map((primePower) => ({ ...primePower, total: 0n, factorials: [1n] }));
  // A term with so many cycles of one length holds a factorial that both moduli divide.
  const vanishingCount = Math.max(...moduli.map(({ prime, exponent }) => prime * exponent));
  const survives = (type: LooseType): boolean => type.every((cycles) => cycles.count < vanishingCount);
  forEachSharedType(
    count,
    part,
    progress,
    (term) => {
      if (term.cycleCount() >= vanishingCount * term.mostLengths()) return undefined;
      return survives(looseCyclesOf(term)) ? term.cycles() : undefined;
    },
    (pairs, type) => {
      for (const each of sums) {
        const { prime, modulus, factorials } = each;
        const missing = each.exponent - centraliserValuation(type, prime);
        if (missing <= 0 || pairs % BigInt(prime) ** BigInt(missing) === 0n) continue;
        let summand = pairs % modulus;
        for (const cycles of type) {
          for (let i = factorials.length; i <= cycles.count; i++)
            factorials.push((factorials[i - 1] * BigInt(i)) % modulus);
          const rotations = powerModulo(BigInt(cycles.length), cycles.count, modulus);
          summand = (summand * rotations * factorials[Number(cycles.count)]) % modulus;
        }
        each.total += summand;
      }
    },
  );
  return sums.map(({ total }) => total);
}

/** One part of a count's sum, modulo a power of 2 and a power of 5. */
export function residues(count: CubeCount, wanted: number, part: Part, progress: Progress): bigint[] {
  const moduli = primePowers(count, wanted);
  const totals =
    count.of === 'bijections'
      ? bijectionResidues(count, moduli, part, progress)
      : powerResidues(count, moduli, part, progress);
  return totals.map((total, i) => total % moduli[i].modulus);
}

/** The last digits of a count, zeros kept, from the residues of all its parts. */
export function lastDigits(count: CubeCount, wanted: number, parts: readonly bigint[][]): string {
  const order = denominator(count);
  const tenPower = 10n ** BigInt(wanted);
  // Divide out the order's share of each prime, invert the rest, and join the two by the Chinese remainder theorem.
  const shares = primePowers(count, wanted).map(({ prime, modulus }, i) => {
    const kept = BigInt(prime) ** BigInt(wanted);
    const [inOrder, otherPrime] = [modulus / kept, tenPower / kept];
    const reduced = divideExactly(sum(parts.map((part) => part[i])) % modulus, inOrder);
    return reduced * otherPrime * inverseModulo((order / inOrder) * otherPrime, kept);
  });
  return String(sum(shares) % tenPower).padStart(wanted, '0');
}
