import type { ReactNode } from 'react';
import { GROUP_WORD, GroupMark } from '../../components/GroupMark';
import { QueryLink } from '../../components/QueryLink';
import { CUBE_GROUPS, type CubeGroup } from '../../math/groups/cube';
import type { Link } from '../../query/link';
import type { CountKind } from '../../questions/counts/count-kind';
import { groupWords } from '../../objects/cube-words';
import { changed } from './QueryForm';

/** In per cent of the picture. Going right adds complements, and going left more linear maps. */
const NODES: Record<CubeGroup, [x: number, y: number]> = {
  AGL: [38, 8],
  GL: [18, 36],
  G: [62, 36],
  S: [26, 64],
  C: [75, 64],
  I: [54, 92],
};
const INCLUSIONS: [CubeGroup, CubeGroup][] = [
  ['I', 'C'],
  ['I', 'S'],
  ['C', 'G'],
  ['S', 'G'],
  ['S', 'GL'],
  ['G', 'AGL'],
  ['GL', 'AGL'],
];

/** The six groups, each above those that it contains (Harrison's figure III), as a way to choose one. */
export function Lattice({ kind, link }: { kind: CountKind; link: Link }): ReactNode {
  const control = kind.parameters.g?.control;
  if (control?.type !== 'choice' || control.options.length < CUBE_GROUPS.length || 'group' in link)
    return null;
  return (
    <nav className="lattice no-print" aria-label="Lattice of the six groups">
      <div>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
          <path
            d={INCLUSIONS.map((ends) => `M${ends.map((group) => NODES[group].slice(0, 2)).join('L')}`).join(
              '',
            )}
          />
        </svg>
        {CUBE_GROUPS.map((g) => (
          <QueryLink
            key={g}
            stay
            to={changed(kind, link, { g })}
            className="button"
            style={{ left: `${NODES[g][0]}%`, top: `${NODES[g][1]}%` }}
            aria-current={link.g?.trim().toUpperCase() === g || undefined}
            aria-description={groupWords(g, 'inputs')}
          >
            <GroupMark group={g} />
            <b>{g}</b> {GROUP_WORD[g]}
          </QueryLink>
        ))}
      </div>
      <p className="note">Higher up, a larger group and fewer classes.</p>
    </nav>
  );
}
