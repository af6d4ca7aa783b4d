import type { ReactNode } from 'react';
import type { Counted } from './counted';

export default function Distribution(_: { counted: Counted; values: string[] }): ReactNode {
  return null;
}
