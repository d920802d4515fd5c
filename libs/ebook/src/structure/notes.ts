import type { Note } from '../model/document';
import type { SourceDocument } from '../model/source/blocks';
import { isAnchor } from '../model/source/runs';
import { innerBlocks } from './blocks/assemble';
import type { TextConventions } from './blocks/conventions';
import type { Heading } from './headings/heading';
import { normalize } from './paragraphs/normalize';
import { hasRole, type NormalizedBlock, type Passage } from './paragraphs/passage';

/** A note goes with the paragraph that cites it, if that is omitted. */
export function buildNotes(
  source: SourceDocument,
  conventions: TextConventions,
  passages: Passage[],
): Map<string, Note> {
  const citedBy = (isOmitted: boolean): string[] =>
    passages
      .filter(({ leftOut }) => (leftOut === 'omitted') === isOmitted)
      .flatMap(({ runs }) =>
        runs.flatMap(({ atom }) =>
          typeof atom === 'object' && atom.kind === 'noteReference' ? atom.note : [],
        ),
      );
  const gone = new Set(source.notes.size > 0 ? citedBy(true) : []);
  if (gone.size > 0) for (const key of citedBy(false)) gone.delete(key);
  const notes = new Map<string, Note>();
  for (const [key, blocks] of source.notes) {
    if (!gone.has(key))
      notes.set(key, { blocks: innerBlocks(normalize(blocks, conventions.body), conventions) });
  }
  return notes;
}

/** The heading over a page's notes heads nothing once they have become the book's notes. */
export function withoutEmptiedNotes(items: NormalizedBlock[], headings: Heading[]): Heading[] {
  return headings.filter(({ role, index, span, depth = 0, runs, isCorrected }, at) => {
    const next = headings[at + 1];
    const isEmpty =
      items.slice(index + span, next?.index).every((item) => hasRole(item, 'sceneBreak')) &&
      (next?.depth ?? 0) <= depth;
    const isGone = role === 'backmatter' && !isCorrected && isEmpty && !runs.some(isAnchor);
    if (isGone) for (const item of items.slice(index, next?.index)) item.leftOut = 'repeated';
    return !isGone;
  });
}
