import type { Group, NamedGroup } from './expression';

/** The group on the a × b possible edges of a bicoloured graph; `swap` lets the two colours change places. */
export function bicolouredGroup(a: number, b: number, swap: boolean): Group {
  const rows: Group = { name: 'S', n: a };
  return swap
    ? { name: 'exp', a: rows, b: { name: 'S', n: 2 } }
    : { name: 'product', a: rows, b: { name: 'S', n: b } };
}

/** What may be done to the m values of each variable of a Post function. */
export const VALUE_GROUPS = { none: 'I', shift: 'C', reverse: 'R', all: 'S' } as const satisfies Record<
  string,
  NamedGroup
>;

/** The group on the mⁿ inputs of a Post function. */
export function postGroup(
  m: number,
  n: number,
  variables: 'I' | 'S',
  values: keyof typeof VALUE_GROUPS,
): Group {
  return { name: 'exp', a: { name: VALUE_GROUPS[values], n: m }, b: { name: variables, n } };
}
