import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { useReport } from '../state/activity';
import { afterPaint } from './after-paint';
import type { Tex } from './Tex';

const useLoaded = create<{ Typeset?: typeof Tex; failed?: boolean }>(() => ({}));

function load(): void {
  import('./Tex').then(
    (module) => useLoaded.setState({ Typeset: module.Tex }),
    () => useLoaded.setState({ failed: true }),
  );
}

const SUBSCRIPTED = /^(\w)_\{([\d,]+)\} = \{\}$/;

/** TeX within an answer. KaTeX is a third of the app's script, so the first answer is shown without waiting for it. */
export function LateTex({ children }: { children: string }): ReactNode {
  const { Typeset, failed } = useLoaded();
  useReport(Typeset || failed ? 'done' : 'running');
  useEffect(() => afterPaint(load), []);
  if (Typeset) return <Typeset>{children}</Typeset>;
  const [, letter, subscript] = SUBSCRIPTED.exec(children) ?? [];
  if (!letter) return failed && <code>{children}</code>;
  return (
    <span className="awaits-tex">
      <i>{letter}</i>
      <sub>{subscript}</sub> ={' '}
    </span>
  );
}
