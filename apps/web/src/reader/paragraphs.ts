import { parseMarkup } from '../epub/markup';
import type { Publication } from '../epub/publication';

export const PARAGRAPHS =
  'p, h1, h2, h3, h4, h5, h6, pre, dt, figcaption, :is(li, dd, td, th):not(:has(p, li))';
/** What the book adds to the manuscript's words. */
const ADDED_TEXT = '[role="doc-noteref"], [role="doc-backlink"], rt, rp, annotation';
const OPENING_LENGTH = 80;

export function paragraphsOf(page: Document): Element[] {
  return [...page.querySelectorAll(PARAGRAPHS)].filter(({ textContent }) => /\S/.test(textContent));
}

export function paragraphsIn(
  { archive, sections }: Publication,
  section: number,
  parser: DOMParser,
): Element[] {
  return paragraphsOf(parseMarkup(archive.text(sections[section].path), parser));
}

/** One line for prose, and each line of a stanza. */
export function linesOf(paragraph: Element): string[] {
  const copy = paragraph.cloneNode(true) as Element;
  copy.querySelectorAll(ADDED_TEXT).forEach((added) => added.remove());
  copy.querySelectorAll('br, .line').forEach((line) => line.after('\u2028'));
  return copy.textContent
    .split('\u2028')
    .map((line) => line.replaceAll('\u2060', '').replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

/** How a line begins, cut at a word. */
export function openingOf(line: string): string {
  if (line.length <= OPENING_LENGTH) return line;
  const cut = [...line].slice(0, OPENING_LENGTH).join('');
  return cut.slice(0, cut.lastIndexOf(' ') > OPENING_LENGTH / 2 ? cut.lastIndexOf(' ') : undefined);
}

/** Text that compares the same whatever its case and spacing, and however it was typeset. */
export function comparable(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/["'‘’‚“”„«»‹›]/g, '"')
    .replace(/\p{Pd}+/gu, '-');
}

/** How many of a paragraph's lines begin with these words. */
export function matchesIn(paragraph: Element, opening: string): number {
  const wanted = comparable(opening);
  return linesOf(paragraph).filter((line) => comparable(line).startsWith(wanted)).length;
}
