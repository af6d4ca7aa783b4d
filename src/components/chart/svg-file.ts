import type { Export } from '../ExportMenu';

const MARGIN = 16;
const STYLES = ['fill', 'stroke', 'stroke-width', 'opacity', 'font-size', 'font-style'];

/** A chart as it stands on the page, with the style sheet's part written into it. */
function standalone(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = svg.querySelectorAll('*');
  copy.querySelectorAll('*').forEach((element, i) => {
    const style = getComputedStyle(originals[i]);
    for (const name of STYLES) element.setAttribute(name, style.getPropertyValue(name));
    for (const name of ['class', 'style', 'href', 'tabindex']) element.removeAttribute(name);
  });
  copy.removeAttribute('style');
  copy.setAttribute('font-family', 'Georgia, serif');
  const paper = document.createElementNS(svg.namespaceURI, 'rect');
  const [width, height] = [svg.clientWidth + 2 * MARGIN, svg.clientHeight + 2 * MARGIN];
  const frame = { width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}` };
  for (const [name, value] of Object.entries(frame)) copy.setAttribute(name, String(value));
  const sheet = {
    x: -MARGIN,
    y: -MARGIN,
    width,
    height,
    fill: getComputedStyle(document.body).backgroundColor,
  };
  for (const [name, value] of Object.entries(sheet)) paper.setAttribute(name, String(value));
  copy.prepend(paper);
  return `${new XMLSerializer().serializeToString(copy)}\n`;
}

/** The export of the page's chart. */
export function chartExport(name: string): Export {
  return {
    label: 'SVG chart',
    fileName: `${name}.svg`,
    async content() {
      const svg = document.querySelector<SVGSVGElement>('.chart svg');
      return svg ? standalone(svg) : undefined;
    },
  };
}
