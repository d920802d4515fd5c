import type { Contributor, PrintOptions, PunctuationStyle, ThemeName } from '@app/ebook';
import type { Genre } from './genre';

export const DESCRIPTIVE_FIELDS = [
  'description',
  'subtitle',
  'series',
  'publisher',
  'rights',
  'isbn',
] as const;

export const EPUB_TYPE = 'application/epub+zip';
export const PDF_TYPE = 'application/pdf';

export type DescriptiveField = (typeof DESCRIPTIVE_FIELDS)[number];

/** The fields that an author may leave out, and that null clears. */
export interface OptionalDetails extends Partial<Record<DescriptiveField, string>> {
  seriesNumber?: number;
  contributors?: Contributor[];
  keywords?: string[];
  theme?: ThemeName;
  punctuation?: PunctuationStyle;
  print?: PrintOptions;
  buyUrl?: string;
}

export interface BookDetails extends OptionalDetails {
  title: string;
  author: string;
  genre: Genre;
  asin: string;
  /** Absent only on rows of the earlier Java service. */
  language?: string;
}

export interface VersionRef {
  bookId: string;
  version: number;
}

export interface StoredFile {
  key: string;
  size: number;
  mediaType: string;
}

/** UTF-16 is for text with a lone surrogate, which UTF-8 cannot give back. */
export interface StoredText {
  key: string;
  encoding: 'utf8' | 'utf16le';
}

type TextFormat = 'text' | 'markdown' | 'html';

export type StoredManuscript =
  | ({ kind: 'text'; format: TextFormat } & StoredText)
  | { kind: 'file'; key: string; fileName?: string; format?: TextFormat };

export interface BookFiles {
  epub: StoredFile;
  cover: StoredFile;
  manuscript: StoredManuscript;
  /** The blob of the cover as it was sent, which later versions keep. */
  uploadedCover?: string;
  /** The blobs of these two fields, in JSON. */
  corrections?: string;
  pages?: string;
  /** Absent if no paperback was asked for, or it could not be made. */
  print?: { interior: StoredFile; cover: StoredFile };
}

/** What a version holds. Only rows of the earlier Java service lack the optional parts. */
export interface BookContent extends BookDetails {
  /** Short text is kept in the row, and long text in the blob store. */
  text: string | StoredText;
  files?: BookFiles;
  /** With the subject that the cover was drawn for, enough to draw it again at another size. */
  coverIsGenerated?: boolean;
  subject?: string;
}

/** Content changes only by erasure. */
export interface BookVersion extends VersionRef, BookContent {
  inactive: boolean;
  /** How often the book had been removed. An update accepted at a lower count must fail. */
  removals: number;
  /** On the latest version: only an editor's restore may follow it. */
  blocked?: boolean;
  /** On the latest version from the moment that erasure is asked for, and on each that it has reached. */
  erased?: boolean;
  owner?: string;
  publishedAt?: string;
  /** When the book first appeared. Updates keep it, so a book never moves under a cursor. */
  listedAt?: string;
}

const MAX_INLINE_TEXT_BYTES = 16 * 1024;

/** Every list and recommendation pays to read the row, so only short text stays in it. */
export function fitsInRow(byteLength: number): boolean {
  return byteLength <= MAX_INLINE_TEXT_BYTES;
}

export function descriptiveFieldsOf(
  book: Partial<Record<DescriptiveField, string>>,
): Partial<Record<DescriptiveField, string>> {
  const { description, subtitle, series, publisher, rights, isbn } = book;
  return { description, subtitle, series, publisher, rights, isbn };
}

export function optionalDetailsOf(book: OptionalDetails): OptionalDetails {
  const { seriesNumber, contributors, keywords, theme, punctuation, print, buyUrl } = book;
  const rest = { seriesNumber, contributors, keywords, theme, punctuation, print, buyUrl };
  return { ...descriptiveFieldsOf(book), ...rest };
}
