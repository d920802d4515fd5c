import type { StoredText } from '@app/catalog';
import type { BookMetadata, Conversion, ConversionInput, Manuscript, TextFormat } from '@app/ebook';

/** Text stays in bytes until it reaches a worker thread, which has the time to decode it. */
export type ManuscriptBytes =
  | Extract<Manuscript, { kind: 'file' }>
  | { kind: 'text'; bytes: Uint8Array; encoding: StoredText['encoding']; format: TextFormat };

export interface ConversionJob extends Omit<ConversionInput, 'manuscript' | 'limits'> {
  manuscript: ManuscriptBytes;
}

export interface ConvertedBook extends Omit<Conversion, 'text'> {
  /** In UTF-8. */
  plainText: Uint8Array;
}

/** A fault of the input, or a breach of the time or memory limit, rejects with ManuscriptError. */
export abstract class Converter {
  abstract convert(job: ConversionJob, signal?: AbortSignal): Promise<ConvertedBook>;

  abstract readMetadata(manuscript: ManuscriptBytes): Promise<Partial<BookMetadata>>;

  abstract checkCover(cover: Uint8Array): Promise<void>;
}
