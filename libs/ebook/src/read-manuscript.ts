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
  corrections: readonly Correction[] = [],
): StructuredManuscript {
  const source = readSource(manuscript, context);
  const { outline, omitted, ...document } = buildDocument(source, context, corrections);
  const structured = { document, outline, cover: source.cover };
  if (manuscript.format !== 'text') return { ...structured, text: documentText(document) };
  const isWhole = omitted.size === 0 || context.sentAsText;
  return {
    ...structured,
    text: (isWhole ? undefined : source.textWithout?.(omitted)) ?? manuscript.text,
  };
}
