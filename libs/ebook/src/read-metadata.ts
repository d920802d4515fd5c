import type { Manuscript } from './model/conversion';
import type { BookMetadata } from './model/document';
import type { ConversionLimits } from './model/limits';
import type { ReadContext } from './model/reader';
import { Warnings } from './model/warnings';
import { readSource } from './read/formats';
import { identifyManuscript } from './read/identify/identify-manuscript';
import { readEpubMetadata } from './repair-epub/republish-epub';
import { cleanFileMetadata } from './resolve-metadata';
import { findMetadata } from './structure/build-document';

/** Enough for a title page, and for the text after it to show what is usual. */
const OPENING_PARAGRAPHS = 400;

export function readMetadata(
  manuscript: Manuscript,
  limits: ConversionLimits,
): Partial<BookMetadata> {
  const context: ReadContext = {
    limits,
    warnings: new Warnings(),
    submitted: {},
    paragraphLimit: OPENING_PARAGRAPHS,
  };
  const identified = identifyManuscript(manuscript, context);
  return cleanFileMetadata(
    identified.format === 'epub'
      ? readEpubMetadata(identified.archive, context)
      : findMetadata(readSource(identified, context), context),
  );
}
