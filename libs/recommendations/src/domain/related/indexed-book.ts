import { authorKey, type BookVersion, type Genre, type VersionRef } from '@app/catalog';
import { type BookProfile, languageOf } from '../profile/book-profile';
import { fingerprintOf } from '../words';

/** How many of an author's newest books stand for the author. */
const NEWEST_BOOKS = 32;
/** Many different people go by these names. */
const NAMELESS = new Set(['unknown', 'anonymous', 'anon', 'various']);

/** What the scorer knows of a book. */
export interface IndexedBook extends VersionRef {
  /** Its place in the arrays of an index in memory, or -1 if it has none. */
  slot: number;
  author: AuthorBooks;
  genre: Genre;
  volume: number;
  titleHash: number;
  /** Packed, and numbered as the index that holds the book numbers them. */
  terms: Uint32Array;
}

/** One author's books in one language, oldest first. */
export interface AuthorBooks {
  /** Its place in the arrays of an index in memory, or -1 if it has none. */
  slot: number;
  key: string;
  language: string;
  books: IndexedBook[];
  /** How many more there are, which a cluster was not asked for. */
  omitted?: number;
}

export function newestBooksOf({ books }: AuthorBooks): IndexedBook[] {
  return books.length > NEWEST_BOOKS ? books.slice(-NEWEST_BOOKS) : books;
}

export function bookCountOf({ books, omitted = 0 }: AuthorBooks): number {
  return books.length + omitted;
}

/** With no books yet. */
export function authorOf(book: Pick<BookVersion, 'author' | 'bookId' | 'language'>): AuthorBooks {
  const [key, language] = [authorKey(book.author), languageOf(book)];
  return { slot: -1, key: NAMELESS.has(key) ? book.bookId : key, language, books: [] };
}

export function groupKeyOf({ language, key }: AuthorBooks): string {
  return `${language} ${key}`;
}

export function indexedBookOf(
  { bookId, version, genre, volume, title }: BookProfile,
  author: AuthorBooks,
  terms: Uint32Array,
  slot = -1,
): IndexedBook {
  return { bookId, version, slot, author, genre, volume, titleHash: fingerprintOf(title), terms };
}
