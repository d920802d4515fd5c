import type { ReadContext } from '../../model/reader';
import type { SourceDocument } from '../../model/source/blocks';
import { PLAIN } from './appearance';
import { fragmentOf, textContent } from './dom';
import { readFlow } from './flow-reader';
import { readMetadata } from './metadata';
import { findNotes } from './notes';
import { warnOfScripts } from './omissions';
import type { Page } from './page';
import { parseHtml } from './parse-html';
import { findTitleCandidate } from './roles';
import { Stylesheet } from './stylesheet';

export function readHtml(text: string, { limits, warnings }: ReadContext): SourceDocument {
  const elements = parseHtml(text, limits);
  const tagged = (tag: string): typeof elements =>
    elements.filter(({ tagName }) => tagName === tag);
  const notes = findNotes(elements);
  const links = tagged('a').filter(
    (link) => !notes.references.has(link) && !notes.backlinks.has(link),
  );
  const page: Page = {
    stylesheet: new Stylesheet(tagged('style').map(textContent).join('\n')),
    notes,
    linkedNames: new Set(links.map(fragmentOf)),
    titleCandidate: findTitleCandidate(elements),
    noteDrafts: new Map(),
    images: new Map(),
    printedPages: [],
    warnings,
    read: (nodes, look) => readFlow(nodes, look, page),
  };
  warnOfScripts(elements, warnings);
  return {
    blocks: page.read(elements.slice(0, 1), PLAIN),
    notes: page.noteDrafts,
    images: page.images,
    printedPages: page.printedPages,
    metadata: readMetadata(elements),
    inferFromLayout: true,
  };
}
