import { useEffect } from 'react';
import type { Link } from '../query/link';

const lastLinks = new Map<string, Link>();

/** Notes what a part of the app shows, so that a link back to it can lose nothing typed there. It lasts as long as the page. */
export function useVisit(part: string, link: Link): void {
  useEffect(() => void lastLinks.set(part, link), [part, link]);
}

export function lastVisit(part: string): Link | undefined {
  return lastLinks.get(part);
}
