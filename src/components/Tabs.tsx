import type { ReactNode } from 'react';
import type { LinkChange } from '../query/link';
import { QueryLink } from './QueryLink';

interface Props {
  label: string;
  /** Each tab's link, by its words. */
  tabs: Record<string, LinkChange>;
  current?: string;
}

/** Links that choose among the parts of a place. */
export function Tabs({ label, tabs, current }: Props): ReactNode {
  return (
    <nav className="tabs no-print" aria-label={label}>
      {Object.entries(tabs).map(([words, to]) => (
        <QueryLink key={words} stay to={to} aria-current={words === current || undefined}>
          {words}
        </QueryLink>
      ))}
    </nav>
  );
}
