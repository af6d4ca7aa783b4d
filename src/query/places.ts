/** Which place of the app shows each value of `q`, and which kind answers it. */
import type { Kind } from './kind';
import { COUNT_KINDS } from './kinds';
import type { Link } from './link';
import { Refusal } from './refusal';
import { listed, quoted } from './words';

export type Place = 'count' | 'growth' | 'learn' | 'classify' | 'tables';

interface Route {
  place: Place;
  /** Loaded when it is wanted, to keep the first page light. A view with nothing for `eval` has none. */
  kind?(link: Link): Promise<Kind>;
}

const ROUTES: Record<string, Route> = {
  ...Object.fromEntries(
    Object.entries(COUNT_KINDS).map(([q, kind]) => [q, { place: 'count', kind: async () => kind }]),
  ),
  growth: { place: 'growth', kind: async (link) => (await import('./growth/kind')).growthKind(link) },
  learn: { place: 'learn' },
  lab: { place: 'learn' },
  classify: { place: 'classify', kind: async () => (await import('./classify/kinds')).classify },
  equivalent: { place: 'classify', kind: async () => (await import('./classify/kinds')).equivalent },
  gallery: { place: 'classify', kind: async () => (await import('./gallery/kind')).gallery },
  tables: { place: 'tables' },
};

/** What an empty address shows. */
export const HOME: Link = { q: 'functions', g: 'G', n: '3' };

export function nameOf(link: Link): string {
  return link.q?.trim().toLowerCase() ?? '';
}

/** @throws Refusal */
export function routeOf(link: Link): Route {
  if (Object.hasOwn(ROUTES, nameOf(link))) return ROUTES[nameOf(link)];
  const fault = nameOf(link) ? `cannot be ${quoted(link.q)}` : 'is missing';
  throw new Refusal('q', `the kind of query ${fault}. Use ${listed(Object.keys(ROUTES), 'or')}.`);
}
