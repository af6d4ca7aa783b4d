import type { Answer } from '../../query/counting/answer';
import type { CountKind, Explanation, SharedValues } from '../../query/counting/count-kind';
import { readQuery, type Query } from '../../query/kind';
import { COUNT_KINDS } from '../../query/kinds';
import { printLink, type Link } from '../../query/link';
import type { Parameters } from '../../query/parameters';
import { nameOf, routeOf } from '../../query/places';

/** An accepted link of the Count page, with all that its sections need. */
export interface Counted {
  name: string;
  kind: CountKind;
  link: Link;
  query: Query<Parameters, Answer>;
  values: SharedValues & Record<string, unknown>;
  explanation: Explanation;
  /** A name for downloads. */
  fileName: string;
}

/** @throws Refusal */
export function readCount(link: Link): Counted {
  routeOf(link);
  const name = nameOf(link);
  const kind = COUNT_KINDS[name];
  const query = readQuery(kind, link);
  const own = Object.entries(link).filter(
    ([key]) => !['q', 'full', 'ends'].includes(key) && !kind.parameters[key].cosmetic,
  );
  return {
    name,
    kind,
    link,
    query,
    values: query.values as Counted['values'],
    explanation: kind.explain(query.values),
    fileName: `${name}-${printLink(Object.fromEntries(own)).replace(/%../g, ' ')}`,
  };
}
