import type { ReactNode } from 'react';
import type { CubeGroup } from '../math/groups/cube';

/** Each group's outline, within 6 units of the origin. */
const GROUP_MARKS: Record<CubeGroup, string> = {
  I: 'M-5-1.7H5V1.7H-5Z',
  C: 'M0-5.2 5.4 4.3H-5.4Z',
  S: 'M-4.6 0a4.6 4.6 0 1 0 9.2 0a4.6 4.6 0 1 0-9.2 0Z',
  G: 'M-4.2-4.2H4.2V4.2H-4.2Z',
  GL: 'M0-5.8 5.8 0 0 5.8-5.8 0Z',
  AGL: 'M0-6 1.8-2.2 5.9-1.6 2.9 1.3 3.6 5.4 0 3.4-3.6 5.4-2.9 1.3-5.9-1.6-1.8-2.2Z',
};

export function groupColour(group: CubeGroup): string {
  return `var(--group-${group})`;
}

interface Props {
  group: CubeGroup;
  hollow?: boolean;
}

/** A group's shape about the origin of an SVG picture. */
export function GroupShape({
  group,
  hollow,
  colour = groupColour(group),
}: Props & { colour?: string }): ReactNode {
  return (
    <path
      d={GROUP_MARKS[group]}
      fill={hollow ? 'var(--paper)' : colour}
      stroke={hollow ? colour : undefined}
    />
  );
}

/** A group's colour and shape, to stand before its name. */
export function GroupMark(props: Props): ReactNode {
  return (
    <svg viewBox="-6 -6 12 12" width="0.62em" height="0.62em" className="group-mark" aria-hidden>
      <GroupShape {...props} />
    </svg>
  );
}

/** What each group does, in a word. */
export const GROUP_WORD: Record<CubeGroup, string> = {
  I: 'nothing',
  C: 'complement',
  S: 'permute',
  G: 'both',
  GL: 'linear',
  AGL: 'affine',
};
