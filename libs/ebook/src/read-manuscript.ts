import { type IdentifiedManuscript, identifyManuscript } from './read/identify/identify-manuscript';
import type { Manuscript } from './model/conversion';
import type { BookDocument, BookMetadata } from './model/document';
import type { ConversionLimits } from './model/limits';
import type { ReadContext } from './model/reader';
import { Warnings } from './model/warnings';
import { readers } from './read/formats';
import { cleanFileMetadata } from './resolve-metadata';

export type ReadableManuscript = Exclude<IdentifiedManuscript, { format: 'epub' }>;

export function readDocument(manuscript: ReadableManuscript, context: ReadContext): BookDocument {
  switch (manuscript.format) {
    case 'text':
      return readers.text().readText(manuscript.text, context);
    case 'markdown':
      return readers.markdown().readMarkdown(manuscript.text, context);
    case 'html':
      return readers.html().readHtml(manuscript.text, context);
    case 'docx':
      return readers.docx().readDocx(manuscript.archive, context);
  }
}

export function readMetadata(
  manuscript: Manuscript,
  limits: ConversionLimits,
): Partial<BookMetadata> {
  const context: ReadContext = { limits, warnings: new Warnings(), submitted: {} };
  const identified = identifyManuscript(manuscript, context);
  return cleanFileMetadata(
    identified.format === 'epub'
      ? readers.epub().readEpubMetadata(identified.archive, context)
      : readDocument(identified, context).metadata,
  );
}
