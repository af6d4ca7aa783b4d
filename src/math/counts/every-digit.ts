import { looseCyclesOf, type LooseMonomial } from '../cycles/cycle-index';
import type { GiantArithmetic } from '../numbers/giant-arithmetic';
import { stretch, WHOLE, type Part, type Progress } from '../progress';
import { centraliserSum } from './centraliser-sum';
import { denominator, type CubeCount } from './cube-count';
import { powerSum } from './power-sum';
import { baseOf, forEachPower, forEachSharedType } from './summands';

/** One part of a count's sum, exactly. */
export function exactSum<Giant>(
  arithmetic: GiantArithmetic<Giant>,
  count: CubeCount,
  part: Part,
  progress: Progress,
): Giant {
  if (count.of === 'bijections') {
    const shared: LooseMonomial[] = [];
    forEachSharedType(count, WHOLE, stretch(progress, 0, 0.05), looseCyclesOf, (size, cycles) =>
      shared.push({ size, cycles }),
    );
    return centraliserSum(arithmetic, shared, part, stretch(progress, 0.05, 1));
  }
  const coefficients = new Map<number, bigint>();
  forEachPower(count, part, stretch(progress, 0, 0.7), (coefficient, exponent) => {
    coefficients.set(Number(exponent), (coefficients.get(Number(exponent)) ?? 0n) + coefficient);
  });
  return powerSum(arithmetic, baseOf(count), coefficients, stretch(progress, 0.7, 1));
}

/** The count itself. The division must leave no remainder, which checks the whole sum. */
export function exactCount<Giant>(
  arithmetic: GiantArithmetic<Giant>,
  count: CubeCount,
  progress: Progress,
): Giant {
  return arithmetic.divideExactly(exactSum(arithmetic, count, WHOLE, progress), denominator(count));
}
