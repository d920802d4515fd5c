import type { BookMetadata } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import type { SourceDocument } from '../../model/source/blocks';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import type { GutenbergParts } from '../paragraphs/gutenberg';
import { hasRole, type Passage } from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import { readFields } from './fields';
import { withProperties } from './properties';
import { readTitlePage } from './read-title-page';

/** The file's own metadata beats its title page, which beats a word processor's properties. */
export function readNames(
  source: SourceDocument,
  parts: GutenbergParts,
  body: BodyFormatting,
  context: ReadContext,
  warnings: PlacedWarnings,
  isCorrected: (passage: Passage) => boolean,
): Partial<BookMetadata> {
  const stated = { ...readFields(parts.header).names, ...source.metadata };
  const known = { ...stated, ...withoutBlanks(context.submitted) };
  // In a folder every file has its heading already, so only what comes before the first is a title page.
  const firstHeading = source.headingsAreComplete
    ? parts.body.findIndex((item) => hasRole(item, 'heading'))
    : -1;
  const opening = firstHeading < 0 ? parts.body : parts.body.slice(0, firstHeading);
  const named = readTitlePage(opening, {
    body,
    known,
    owner: source.properties?.author,
    keepsByline: parts.header.length + parts.licence.length > 0,
    warnings,
    isCorrected,
    inferFromLayout: source.inferFromLayout,
  });
  return withProperties({ ...named, ...stated }, source.properties ?? {}, parts.body, context);
}

export function withoutBlanks(submitted: ReadContext['submitted']): ReadContext['submitted'] {
  return Object.fromEntries(Object.entries(submitted).filter(([, value]) => value));
}
