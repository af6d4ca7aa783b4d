/** Finds the figures, tables and formulas of the page. A figure made of HTML needs a `figure` element or `data-figure`. */
import { isShown } from './content';
import { readFormula, readWords } from './read-words';

const PICTURE = 'svg:not([aria-hidden]), svg.figure, canvas';
const FIGURE = `figure, [data-figure], ${PICTURE}, :is(ul, ol):has(svg.figure), .chart, .heaps:has(svg), .matrix, .truth-table, .lattice > div`;
const DISPLAYED = '.formula, output:has([data-tex])';
const IN_LINE = '[data-tex], .monomial';

export interface Found<Part extends Element = Element> {
  element: Part;
  /** Its caption, or else the heading over it. */
  name: string;
}

export interface Finds {
  /** `pictures` are those that a figure has side by side. */
  figures: (Found & { pictures: Element[] })[];
  tables: Found<HTMLTableElement>[];
  displayed: Element[];
  inLine: Element[];
}

function headingOver(element: Element, page: Element): string {
  const heading = [...page.querySelectorAll('h1, h2, h3')].findLast(
    (each) => each.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  return heading ? readWords(heading).text : '';
}

/** Each formula once, and none that is only a letter or a number. */
function worthCopying(formulas: readonly Element[]): Element[] {
  const bySource = new Map(formulas.map((formula) => [readFormula(formula), formula]));
  return [...bySource].filter(([tex]) => !/^([a-z]|\d*)$/i.test(tex)).map(([, formula]) => formula);
}

export function findIn(page: Element): Finds {
  /** The matches that stand within no other, and within none of `outside`. */
  const all = (selector: string, outside: string): Element[] =>
    [...page.querySelectorAll(selector)].filter(
      (each) => isShown(each) && !each.parentElement!.closest(`${selector}, ${outside}`),
    );
  const named = <Part extends Element>(element: Part): Found<Part> => {
    const caption = element.querySelector(':scope > caption');
    return { element, name: caption ? readWords(caption).text : headingOver(element, page) };
  };
  return {
    figures: all(FIGURE, 'table, .katex, .no-print:not(.lattice)')
      .filter((figure) => !figure.matches('.no-print') && !figure.querySelector('table'))
      .map((figure) => ({
        ...named(figure),
        pictures: [...figure.querySelectorAll('svg.figure')].filter(isShown),
      })),
    tables: (all('table', '.katex, section.no-print') as HTMLTableElement[]).map(named),
    displayed: worthCopying(all(DISPLAYED, 'table')),
    inLine: worthCopying(all(IN_LINE, `table, ${DISPLAYED}`)),
  };
}
