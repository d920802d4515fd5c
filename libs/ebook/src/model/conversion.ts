import type { AddedPages, PrintOptions, PunctuationStyle, ThemeName } from './design';
import type { ConversionLimits } from './limits';
import type { BookMetadata } from './metadata';
import type { Correction, OutlineEntry } from './outline';
import type { Warning } from './warnings';

export const MANUSCRIPT_FORMATS = [
  'text',
  'markdown',
  'html',
  'docx',
  'odt',
  'rtf',
  'folder',
  'epub',
] as const;

export type TextFormat = 'text' | 'markdown' | 'html';
export type ManuscriptFormat = (typeof MANUSCRIPT_FORMATS)[number];

export type Manuscript =
  | { kind: 'text'; text: string; format: TextFormat }
  /** The content decides the format; `format` overrides that for a file of text. */
  | { kind: 'file'; bytes: Uint8Array; fileName?: string; format?: TextFormat };

export interface ConversionInput {
  manuscript: Manuscript;
  /** Overrides what the file says. Null keeps the file's own value out of the book too. */
  metadata: { [Field in keyof BookMetadata]?: BookMetadata[Field] | null };
  /** Used, with a warning, where neither `metadata` nor the file has one. */
  standIns?: { title: string; author: string };
  cover?: Uint8Array;
  corrections?: readonly Correction[];
  /** `classic` by default. */
  theme?: ThemeName;
  /** `typeset` by default. */
  punctuation?: PunctuationStyle;
  pages?: AddedPages;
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
  /** In reading order. Too long for a status record, which leaves it out. */
  outline?: OutlineEntry[];
  print?: { pages: number; spineInches: number };
}

export interface EncodedImage {
  bytes: Uint8Array;
  mediaType: 'image/jpeg' | 'image/png';
}

/** A cover is a picture, or is drawn from the metadata. */
export type CoverSource = { image: Uint8Array } | { metadata: BookMetadata };

export interface Conversion {
  epub: Uint8Array;
  cover: EncodedImage;
  /** The cover was drawn from the metadata, so it can be drawn again at another size. */
  coverIsGenerated?: boolean;
  /** The plain text. For a plain-text file: the file's own, decoded, with LF line ends. */
  text: string;
  /** As written into the book. */
  metadata: BookMetadata;
  report: ConversionReport;
}

export interface PaperbackInput extends ConversionInput {
  print: PrintOptions;
  /** Folders of fonts for scripts that the shipped ones lack. */
  fontFolders?: readonly string[];
}

export interface Paperback {
  interior: Uint8Array;
  /** Back, spine and front on one page. */
  cover: Uint8Array;
  /** What the cover's front was made from. */
  front: CoverSource;
  metadata: BookMetadata;
  /** Of its warnings, those that the ebook does not share have codes that begin `PRINT_`. */
  report: ConversionReport & Required<Pick<ConversionReport, 'print'>>;
}
