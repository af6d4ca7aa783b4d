import type { ReactNode } from 'react';
import type { Answer } from '../../../query/counting/answer';
import type { Counted } from '../counted';

export default function Pictures(_: { counted: Counted; answer: Answer }): ReactNode {
  return null;
}
