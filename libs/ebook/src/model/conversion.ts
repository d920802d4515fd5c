import type { BookMetadata } from './document';
import type { ConversionLimits } from './limits';
import type { Warning } from './warnings';

export type TextFormat = 'text' | 'markdown' | 'html';
export type ManuscriptFormat = TextFormat | 'docx' | 'epub';

export type Manuscript =
  | { kind: 'text'; text: string; format: TextFormat }
  /** The content decides the format; `format` overrides that for a file of text. */
  | { kind: 'file'; bytes: Uint8Array; fileName?: string; format?: TextFormat };

export interface ConversionInput {
  manuscript: Manuscript;
  /** Overrides what the file says. Null keeps the file's own value out of the book too. */
  metadata: { [Field in keyof BookMetadata]?: BookMetadata[Field] | null };
  cover?: Uint8Array;
  /** A URN that stays the same across a book's versions. */
  identifier: string;
  modifiedAt: Date;
  limits: ConversionLimits;
}

export interface ConversionReport {
  format: ManuscriptFormat;
  words: number;
  chapters: number;
  warnings: Warning[];
}

export interface EncodedImage {
  bytes: Uint8Array;
  mediaType: 'image/jpeg' | 'image/png';
}

export interface Conversion {
  epub: Uint8Array;
  cover: EncodedImage;
  /** The plain text. For a plain-text file: the file's own, decoded, with LF line ends. */
  text: string;
  /** As written into the book. */
  metadata: BookMetadata;
  report: ConversionReport;
}
