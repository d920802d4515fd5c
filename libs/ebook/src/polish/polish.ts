import type { ConversionInput } from '../model/conversion';
import type { BookDocument, BookMetadata } from '../model/document';
import type { ReadContext } from '../model/reader';
import { typeset } from './punctuation/typeset';

export interface PolishOptions extends Pick<ConversionInput, 'pages' | 'punctuation'> {
  metadata: BookMetadata;
}

export function polish(
  document: BookDocument,
  { metadata, punctuation }: PolishOptions,
  _context: ReadContext,
): BookDocument {
  return typeset(document, metadata.language, punctuation);
}
