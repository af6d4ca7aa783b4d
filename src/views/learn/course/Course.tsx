import type { ReactNode } from 'react';
import type { Link } from '../../../query/link';

export default function Course({ link }: { link: Link }): ReactNode {
  return <h1>{link.q}</h1>;
}
