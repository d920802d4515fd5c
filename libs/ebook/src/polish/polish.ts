import type { ConversionInput } from '../model/conversion';
import type { BookDocument, BookMetadata } from '../model/document';
import type { ReadContext } from '../model/reader';

export interface PolishOptions extends Pick<ConversionInput, 'pages' | 'punctuation'> {
  metadata: BookMetadata;
}

export function polish(
  document: BookDocument,
  _options: PolishOptions,
  _context: ReadContext,
): BookDocument {
  return document;
}
