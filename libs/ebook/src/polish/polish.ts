import type { ConversionInput } from '../model/conversion';
import type { BookDocument, BookMetadata } from '../model/document';
import { addPages } from './pages/add-pages';
import type { PageReader } from './pages/page-content';
import { typeset } from './punctuation/typeset';

export interface PolishOptions extends Pick<ConversionInput, 'pages' | 'punctuation'> {
  metadata: BookMetadata;
  readPage: PageReader;
}

/** Adds the request's pages, then sets the punctuation of the whole. */
export function polish(
  document: BookDocument,
  { metadata, pages, punctuation, readPage }: PolishOptions,
): BookDocument {
  const whole = pages ? addPages(document, pages, metadata, readPage) : document;
  return typeset(whole, metadata.language, punctuation);
}
