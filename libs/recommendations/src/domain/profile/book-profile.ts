import type { BookVersion, Genre, VersionRef } from '@app/catalog';
import { fold, splitWords } from '../words';
import { volumeOf } from './series';
import { subjectTerms } from './subject-terms';
import { sampleOf } from './text-sample';

export interface ProfileDetails extends Pick<
  BookVersion,
  'contributors' | 'keywords' | 'series' | 'publisher' | 'isbn' | 'owner'
> {
  printIsbn?: string;
}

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
  descriptionWords: string;
  /** Absent from a profile that the first release stored. */
  details?: ProfileDetails;
  /** What the book is about, as `packTerm` packs it. */
  terms: Uint32Array;
}

export function profileOf(book: BookVersion, text: Uint8Array): BookProfile {
  const { bookId, version, title, author, genre, description = '' } = book;
  const language = languageOf(book);
  const subheading = [book.subtitle, book.series].filter(Boolean).join(' ');
  const heading = `${title} ${subheading}`;
  const subjects = [heading, ...(book.keywords ?? [])].join(' ');
  return {
    bookId,
    version,
    title,
    author,
    genre,
    language,
    volume: volumeOf(heading, book.series, book.seriesNumber),
    subheading,
    details: detailsOf(book),
    descriptionWords: [...new Set(splitWords(fold(description)))].join(' '),
    terms: subjectTerms({ heading: subjects, description, sample: sampleOf(text), language }),
  };
}

export function languageOf({ language = 'en' }: { language?: string }): string {
  return language.split('-')[0].toLowerCase();
}

/** For a version whose profile has not reached an index yet. Only short text is in the row. */
export function profileFromRow(book: BookVersion): BookProfile {
  return profileOf(book, Buffer.from(typeof book.text === 'string' ? book.text : ''));
}

export function detailsOf(book: BookVersion): ProfileDetails {
  const { contributors, keywords, series, publisher, isbn, owner } = book;
  return { contributors, keywords, series, publisher, isbn, owner, printIsbn: book.print?.isbn };
}
