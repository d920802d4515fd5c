import { readDocx } from './docx/read-docx';
import { type IdentifiedManuscript, identifyManuscript } from './format/identify-manuscript';
import { readHtml } from './html/read-html';
import { readMarkdown } from './markdown/read-markdown';
import type { Manuscript } from './model/conversion';
import type { BookDocument, BookMetadata } from './model/document';
import type { ConversionLimits } from './model/limits';
import type { ReadContext } from './model/reader';
import { Warnings } from './model/warnings';
import { cleanFileMetadata } from './resolve-metadata';
import { readText } from './text/read-text';
import { openPublication } from './uploaded-epub/open-publication';
import { readPackageMetadata } from './uploaded-epub/read-package-metadata';

export type ReadableManuscript = Exclude<IdentifiedManuscript, { format: 'epub' }>;

export function readDocument(manuscript: ReadableManuscript, context: ReadContext): BookDocument {
  switch (manuscript.format) {
    case 'text':
      return readText(manuscript.text, context);
    case 'markdown':
      return readMarkdown(manuscript.text, context);
    case 'html':
      return readHtml(manuscript.text, context);
    case 'docx':
      return readDocx(manuscript.archive, context);
  }
}

/** What the manuscript says about itself. Rejects as `convert` would if it cannot be read. */
export function readMetadata(
  manuscript: Manuscript,
  limits: ConversionLimits,
): Promise<Partial<BookMetadata>> {
  return new Promise((resolve) => {
    const context: ReadContext = { limits, warnings: new Warnings(), submitted: {} };
    const identified = identifyManuscript(manuscript, context);
    const metadata =
      identified.format === 'epub'
        ? readPackageMetadata(openPublication(identified.archive, context).opf)
        : readDocument(identified, context).metadata;
    resolve(cleanFileMetadata(metadata));
  });
}
