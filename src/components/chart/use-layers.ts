import { useMemo } from 'react';
import { range } from '../../math/numbers/arithmetic';
import { useGradually } from '../use-gradually';

/**
 * How many of a chart's layers to draw by now: none at first, and one more with each frame. Recharts sets up all the
 * parts that it is given in one task, which for a whole chart would stall the page.
 */
export function useLayers(count: number): number {
  return (
    useGradually(
      useMemo(() => range(-1, count - 1), [count]),
      1,
    ).length - 1
  );
}
