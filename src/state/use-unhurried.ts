import { useDeferredValue } from 'react';
import { useReport } from './activity';

/**
 * A value whose drawing may wait. React draws it in slices, after the controls and the answer have been painted.
 * Until then this gives the last value, and the page counts as running.
 */
export function useUnhurried<T>(next: T): { value: T; late: boolean } {
  const value = useDeferredValue(next);
  useReport(value === next ? 'done' : 'running');
  return { value, late: value !== next };
}
