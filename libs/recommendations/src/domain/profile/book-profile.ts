import type { BookVersion, Genre, VersionRef } from '@app/catalog';
import { fold, splitWords } from '../words';
import { volumeOf } from './series';
import { subjectTerms } from './subject-terms';
import { sampleOf } from './text-sample';

/** All that search and recommendations know of a book. It depends on no other book. */
export interface BookProfile extends VersionRef {
  title: string;
  author: string;
  genre: Genre;
  /** Without region or script: a reader of `en-GB` also reads `en-US`. */
  language: string;
  /** The book's number in its series, or 0 if it stands alone. */
  volume: number;
  /** The subtitle and the series. */
  subheading: string;
  /** The distinct words of the description, folded, with spaces between them. */
  keywords: string;
  /** What the book is about, as `packTerm` packs it. */
  terms: Uint32Array;
}

export function profileOf(book: BookVersion, text: Uint8Array): BookProfile {
  const { bookId, version, title, author, genre, description = '' } = book;
  const language = (book.language ?? 'en').split('-')[0].toLowerCase();
  const subheading = [book.subtitle, book.series].filter(Boolean).join(' ');
  const heading = `${title} ${subheading}`;
  return {
    bookId,
    version,
    title,
    author,
    genre,
    language,
    volume: volumeOf(heading, book.series),
    subheading,
    keywords: [...new Set(splitWords(fold(description)))].join(' '),
    terms: subjectTerms({ heading, description, sample: sampleOf(text), language }),
  };
}
