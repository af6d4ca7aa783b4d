import { lazy, useDeferredValue, useEffect, useMemo, useState, type ReactNode } from 'react';
import { afterPaint } from '../../components/after-paint';
import { Boundary } from '../../components/Boundary';
import type { Answer } from '../../questions/counts/answer';
import { useReport } from '../../state/activity';
import { useUnhurried } from '../../state/use-unhurried';
import type { Counted } from './counted';

const loadShowcase = (): Promise<typeof import('./object/Showcase')> => import('./object/Showcase');
const Showcase = lazy(loadShowcase);

/** The object and its classes, drawn once the answer has been painted. */
export function Beside({ counted, answer }: { counted: Counted; answer?: Answer }): ReactNode {
  const shown = useUnhurried(useMemo(() => ({ counted, answer }), [counted, answer])).value;
  // Even asking for its script would hold up the first answer. If the script cannot come, `Showcase` reports that.
  const [fetched, setFetched] = useState(false);
  useEffect(() => {
    const settle = (): void => setFetched(true);
    afterPaint(() => void loadShowcase().then(settle, settle));
  }, []);
  const wanted = useDeferredValue(fetched);
  useReport(wanted ? 'done' : 'running');
  return (
    <div className="beside">
      <Boundary resetOn={counted}>{wanted && <Showcase {...shown} />}</Boundary>
    </div>
  );
}
