import { anchorRun, type Run } from '../../model/source/runs';
import { type HtmlElement, labelsOf, textContent } from './dom';
import type { Page } from './page';

const PAGE_NUMBER_LABEL = /\b(?:page-?(?:num|number|no)|pagebreak)\b/i;
const PAGE_NUMBER = /^[[({]?\s*((?:p(?:g|age)?\.?\s*)?(?:\d+|[ivxlc]+))\s*[\])}]?$/i;
const LONGEST_PAGE_NUMBER = 20;

/** A printed page's number goes to the page list; what stays in the text is an anchor for it. */
export function notePrintedPage(element: HtmlElement, { printedPages }: Page): Run | undefined {
  if (!PAGE_NUMBER_LABEL.test(labelsOf(element))) return undefined;
  const text = textContent(element).trim().replace(/\s+/g, ' ');
  const label = text.length <= LONGEST_PAGE_NUMBER && PAGE_NUMBER.exec(text)?.[1];
  if (!label) return undefined;
  // The parser never gives a name with NUL in it, so no link of the manuscript can mean this one.
  const anchor = `\0page ${printedPages.length}`;
  printedPages.push({ label, anchor });
  return anchorRun(anchor);
}
