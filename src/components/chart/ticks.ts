import { range } from '../../math/numbers/arithmetic';

/** Round numbers that span an interval in about so many steps. */
export function roundTicks(least: number, most: number, steps: number, finest = 0): number[] {
  const rough = Math.max(finest, (most - least) / steps) || 1;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find((times) => times * unit >= rough)!;
  const first = Math.floor(least / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(most / step - 1e-9));
  return range(first, last).map((i) => Number((i * step).toPrecision(12)));
}

/** The ticks of a logarithmic axis, as logarithms: powers of ten, or within a narrow span round numbers. */
export function logTicks(least: number, most: number): number[] {
  if (most - least > 1 || Math.abs(most) > 4) return roundTicks(least, most, 6, 1);
  const ticks = roundTicks(10 ** least, 10 ** most, 5, 10 ** most / 1000);
  return (ticks[0] > 0 ? ticks : ticks.with(0, 10 ** Math.floor(least))).map(Math.log10);
}
