import type { Conversion, CoverSource, Paperback } from './model/conversion';

/** `uploaded` is the cover as it was given, which is better than the ebook's compressed copy. */
export function storeCoverSource(book: Conversion | Paperback, uploaded?: Uint8Array): CoverSource {
  if ('front' in book) return book.front;
  const { coverIsGenerated, metadata, cover } = book;
  return coverIsGenerated ? { metadata } : { image: uploaded ?? cover.bytes };
}
