import { useState, type ReactNode } from 'react';
import './Held.css';

/**
 * While its next content is on the way, it keeps the last, so that the page does not collapse and jump. What
 * is out of date is gone from sight within a moment. A job that its children run goes on meanwhile.
 */
export function Held({ waiting, children }: { waiting: boolean; children: ReactNode }): ReactNode {
  const [last, setLast] = useState<ReactNode>(null);
  if (!waiting && last !== children) setLast(children);
  return (
    <div className={waiting ? 'held' : undefined} aria-busy={waiting}>
      {waiting ? last : children}
    </div>
  );
}
