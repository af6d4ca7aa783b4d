import { lazy, useDeferredValue, useMemo, type ReactNode } from 'react';
import { Boundary } from '../../components/Boundary';
import type { Answer } from '../../questions/counts/answer';
import { useReport } from '../../state/activity';
import { useUnhurried } from '../../state/use-unhurried';
import type { Counted } from './counted';

const Showcase = lazy(() => import('./object/Showcase'));

/** The object and its classes, drawn once the answer has been painted. */
export function Beside({ counted, answer }: { counted: Counted; answer?: Answer }): ReactNode {
  const shown = useUnhurried(useMemo(() => ({ counted, answer }), [counted, answer])).value;
  // Even asking for its script would hold up the first answer.
  const wanted = useDeferredValue(true, false);
  useReport(wanted ? 'done' : 'running');
  return (
    <div className="beside">
      <Boundary resetOn={counted}>{wanted && <Showcase {...shown} />}</Boundary>
    </div>
  );
}
