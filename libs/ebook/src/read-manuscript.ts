import type { BookDocument } from './model/document';
import type { Correction, OutlineEntry } from './model/outline';
import { documentText } from './model/plain-text';
import type { ReadContext } from './model/reader';
import { type ReadableManuscript, readSource } from './read/formats';
import { buildDocument } from './structure/build-document';

export interface StructuredManuscript {
  document: BookDocument;
  /** As the author typed it, less what was left out. */
  text: string;
  outline: OutlineEntry[];
  /** A picture that the manuscript names as its cover. */
  cover?: Uint8Array;
}

/** The first two stages: read, then structure. */
export function readManuscript(
  manuscript: ReadableManuscript,
  context: ReadContext,
  _corrections: readonly Correction[] = [],
): StructuredManuscript {
  const source = readSource(manuscript, context);
  const document = 'sections' in source ? source : buildDocument(source, context);
  const text = manuscript.format === 'text' ? manuscript.text : documentText(document);
  return { document, text, outline: [], cover: 'cover' in source ? source.cover : undefined };
}
