import type { Block, BookDocument, Inline } from '../../model/document';
import { forEachInline } from '../../model/walk';
import { rewriteRuns } from '../../model/walk-rewrite';

/** A page's Markdown, read. Its headings are still blocks. */
export interface PageContent extends Pick<BookDocument, 'notes' | 'images'> {
  blocks: Block[];
}

export type PageReader = (markdown: string) => PageContent;

function asDocument({ blocks, notes, images }: PageContent): BookDocument {
  return { metadata: {}, sections: [{ role: 'backmatter', blocks, children: [] }], notes, images };
}

/** Renames a page's notes, pictures and anchors, so that none is taken for the manuscript's. */
export function withPrefix(page: PageContent, prefix: string): PageContent {
  const document = asDocument(page);
  const ownAnchors = new Set<string>();
  forEachInline(document, (inline) => {
    if (typeof inline !== 'string' && inline.kind === 'anchor') ownAnchors.add(inline.name);
  });
  const rename = (inline: Inline): Inline => {
    if (typeof inline === 'string') return inline;
    if (inline.kind === 'anchor') return { ...inline, name: prefix + inline.name };
    if (inline.kind === 'noteReference') return { ...inline, note: prefix + inline.note };
    // A place names a paragraph of the manuscript, which this page is no part of.
    if (inline.kind === 'image')
      return { ...inline, image: prefix + inline.image, place: undefined };
    if (!('content' in inline)) return inline;
    const content = inline.content.map(rename);
    return inline.kind === 'internalLink' && ownAnchors.has(inline.anchor)
      ? { ...inline, content, anchor: prefix + inline.anchor }
      : { ...inline, content };
  };
  const { sections, notes } = rewriteRuns(document, (runs) => runs.map((run) => run.map(rename)));
  const rekeyed = <Value>(map: Map<string, Value>): Map<string, Value> =>
    new Map([...map].map(([key, value]) => [prefix + key, value]));
  return { blocks: sections[0].blocks, notes: rekeyed(notes), images: rekeyed(page.images) };
}
