import { useEffect, useMemo, useState } from 'react';
import { range } from '../math/numbers/arithmetic';
import { isHardAtWork, useReport } from '../state/activity';

/** The lists that wait for a frame, first come first. */
const waiting = new Set<() => void>();
let frame: number | undefined;

/** Every list grows in each frame. While the workers take every core a frame is several times as slow, so one does. */
function grow(): void {
  for (const next of [...waiting].slice(0, isHardAtWork() ? 1 : Infinity)) {
    waiting.delete(next);
    next();
  }
  frame = waiting.size ? requestAnimationFrame(grow) : undefined;
}

/**
 * The first of some items, and `step` more with each frame until all are there. React can spread its own work
 * over time, but the browser lays out in one go whatever it is given. The page counts as running meanwhile.
 */
export function useGradually<T>(items: readonly T[], step: number): readonly T[] {
  const [shown, setShown] = useState<{ items?: readonly T[]; count: number }>({ count: 0 });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a list that has been drawn must not go back to nothing
  const first = useMemo(() => (isHardAtWork() ? 0 : step), [items, step]);
  const count = shown.items === items ? shown.count : first;
  useReport(count < items.length ? 'running' : 'done');
  useEffect(() => {
    if (count >= items.length) return;
    // A hidden tab has no frames, and nobody to keep waiting.
    if (document.hidden) {
      const timer = setTimeout(() => setShown({ items, count: Infinity }));
      return () => clearTimeout(timer);
    }
    const next = (): void =>
      setShown({ items, count: count + (isHardAtWork() ? Math.ceil(step / 2) : step) });
    waiting.add(next);
    frame ??= requestAnimationFrame(grow);
    return () => void waiting.delete(next);
  }, [items, count, step]);
  return items.slice(0, count);
}

/** Counts from 0 up to `last`, one with each frame. */
export function useStage(last: number): number {
  const stages = useMemo(() => range(0, last), [last]);
  return Math.max(0, useGradually(stages, 1).length - 1);
}
