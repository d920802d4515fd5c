import type { StoredText } from '@app/catalog';
import {
  type BookMetadata,
  type ChapterSummary,
  type Conversion,
  type ConversionInput,
  type Paperback,
  type PrintOptions,
  type TextFormat,
} from '@app/ebook';
import type { FileContent } from '@app/platform';

/** Text stays in bytes, and a large file on disk, until it reaches a conversion process. */
export type ManuscriptBytes =
  | { kind: 'file'; bytes: FileContent; fileName?: string; format?: TextFormat }
  | { kind: 'text'; bytes: FileContent; encoding: StoredText['encoding']; format: TextFormat };

export interface ConversionJob extends Omit<ConversionInput, 'manuscript' | 'limits' | 'cover'> {
  manuscript: ManuscriptBytes;
  cover?: FileContent;
  /** Accounts take turns when there is a wait. */
  account?: string;
  /** No one waits for it, so no process is added for its sake. */
  isBackground?: boolean;
}

export interface PaperbackJob extends ConversionJob {
  print: PrintOptions;
}

export interface ConvertedBook extends Omit<Conversion, 'text'> {
  /** In UTF-8. */
  plainText: Uint8Array;
}

export interface Requester {
  account?: string;
  signal?: AbortSignal;
}

/** A fault of the input, or a breach of the time or memory limit, rejects with ManuscriptError. */
export abstract class Converter {
  abstract convert(job: ConversionJob, signal?: AbortSignal): Promise<ConvertedBook>;

  /** Reads only the manuscript's opening, and does not wait behind conversions. */
  abstract readMetadata(
    manuscript: ManuscriptBytes,
    by?: Requester,
  ): Promise<Partial<BookMetadata>>;

  abstract checkCover(cover: FileContent, by?: Requester): Promise<void>;

  makePaperback(_job: PaperbackJob, _signal?: AbortSignal): Promise<Paperback> {
    return Promise.reject(new Error('This converter makes no paperbacks'));
  }

  summarizeChapters(_epub: FileContent, _signal?: AbortSignal): Promise<ChapterSummary[]> {
    return Promise.reject(new Error('This converter cannot compare books'));
  }

  /** The listener is called whenever the converter has lost what it had loaded. */
  onCold(_listener: () => void): void {}
}
