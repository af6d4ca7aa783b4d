/** Which terms of a cycle index make the page that a link asks for. */
import type { SharedValues } from '../../questions/counts/count-kind';

/** `page` and `rows` count in dozens of terms. Every page is a whole number of dozens, so it holds all of one. */
const DOZEN = 12;

/** A short polynomial is shown whole. The terms of a large group have scores of factors each, so a page has few. */
export function pageSize(termCount: number): number {
  return DOZEN * (termCount <= 8 * DOZEN ? 8 : termCount <= 2000 ? 4 : 2);
}

/** The place, from 1, of a term that the polynomial is to show, and of one that the table of terms is to show. */
export function wantedTerms({ term, line, page, rows }: SharedValues): { polynomial: number; table: number } {
  const firstOf = (dozen = 1): number => DOZEN * (dozen - 1) + 1;
  return { polynomial: term ?? firstOf(page), table: line ?? firstOf(rows) };
}

/** What a link says to open a page: the place of its first term, or nothing for the first page. */
export function firstTermOf(page: number, termCount: number): number | undefined {
  return page > 1 ? (page - 1) * pageSize(termCount) + 1 : undefined;
}
