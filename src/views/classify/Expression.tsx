import type { ReactNode } from 'react';

/** A formula in the user's own names, set like mathematics without passing through TeX. */
export function Expression({ children }: { children: string }): ReactNode {
  return children.split(/\b([a-z]\d*)\b/i).map((piece, i) =>
    i % 2 ? (
      <var key={i}>
        {piece[0]}
        <sub>{piece.slice(1)}</sub>
      </var>
    ) : (
      piece
    ),
  );
}
