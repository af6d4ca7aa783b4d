import type { ReactNode } from 'react';
import { QueryLink } from '../../../components/QueryLink';
import type { LinkChange } from '../../../query/link';
import { showDiagram } from './opened';

interface Props {
  to: LinkChange;
  current?: boolean;
  children: ReactNode;
}

/** A link that changes the diagram and brings it into view. */
export function DiagramLink({ to, current, children }: Props): ReactNode {
  // `QueryLink` prevents the default just when it follows the link in this tab.
  return (
    <span onClick={(event) => event.defaultPrevented && showDiagram()}>
      <QueryLink stay to={to} aria-current={current || undefined}>
        {children}
      </QueryLink>
    </span>
  );
}
