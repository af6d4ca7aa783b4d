import type { ReactNode } from 'react';

/** Holds a table that may be wider than the screen, so that it scrolls by itself, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="scrolls" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
