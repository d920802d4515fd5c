import { hash } from 'node:crypto';
import type { BookDetails, BookVersion } from './book-version';
import type { Genre } from './genre';

export interface BookFilter {
  genre?: Genre;
  /** A whole name: the byline, or any contributor's. Compared by `authorKey`. */
  author?: string;
  /** Compared by `seriesKey`. The list then runs in the order of the series. */
  series?: string;
  /** An account, or the empty string for books that have no owner. */
  owner?: string;
  /** The ebook's or the paperback's. */
  isbn?: string;
  /** The owner's removed books, in place of the active ones. */
  removed?: boolean;
}

/** A book's place in a list that is kept beside the versions. Lists run from the highest position. */
export interface ListEntry {
  list: string;
  position: string;
}

const HIGHEST_SERIES_NUMBER = 1e6;
const END_OF_TIME_MS = 1e14;

/** Blind to case, accents, punctuation and spacing, and short enough for a DynamoDB key. */
export function authorKey(author: string): string {
  const letters = author
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{Mn}\p{P}\s]+/gu, '');
  return (letters || author).slice(0, 400).toWellFormed();
}

export const seriesKey = authorKey;

/** Each key under which `author` finds the book, the byline's first. */
export function authorKeysOf(book: Pick<BookDetails, 'author' | 'contributors'>): string[] {
  const names = [book.author, ...(book.contributors ?? []).map(({ name }) => name)];
  return [...new Set(names.map(authorKey))];
}

/** An ISBN-10 and the ISBN-13 made from it differ only in the prefix and the check digit. */
function isbnKey(isbn: string): string {
  const digits = isbn.replace(/[^\dX]/gi, '');
  return (digits.length === 10 ? `978${digits}` : digits).slice(0, 12);
}

function isbnKeysOf({ isbn, print }: BookVersion): string[] {
  return [...new Set([isbn, print?.isbn].flatMap((each) => (each ? isbnKey(each) : [])))];
}

/** Sorts as text from oldest to newest. Books of unknown age come first. */
export function listPosition({ listedAt, bookId }: BookVersion): string {
  return `${listedAt ?? '0'} ${bookId}`;
}

/** Counts down, so that the lowest number comes first, and unnumbered books last, oldest first. */
function seriesPosition({ seriesNumber = Infinity, listedAt, bookId }: BookVersion): string {
  const number = Math.min(Math.max(seriesNumber, 0), HIGHEST_SERIES_NUMBER + 1);
  const rank = (HIGHEST_SERIES_NUMBER + 1 - number).toFixed(4).padStart(12, '0');
  const age = String(END_OF_TIME_MS - 1 - (listedAt ? Date.parse(listedAt) : 0));
  return `${rank} ${age} ${bookId}`;
}

export function positionIn({ series, removed }: BookFilter, book: BookVersion): string {
  return series && !removed ? seriesPosition(book) : listPosition(book);
}

/** Hashed, so that an entry left behind holds none of a book's words. */
function listName(kind: keyof BookFilter, key: string): string {
  return `${kind}:${hash('sha256', key, 'base64url').slice(0, 22)}`;
}

/** The narrowest list that holds all of a filter's books. Genres and bylines have indexes instead. */
export function listFor(filter: BookFilter): { list: string; author?: string } | undefined {
  const { removed, series, isbn, author, owner } = filter;
  if (removed) return { list: listName('removed', owner ?? '') };
  if (series) return { list: listName('series', seriesKey(series)) };
  if (isbn) return { list: listName('isbn', isbnKey(isbn)) };
  if (author) return { list: listName('author', authorKey(author)), author };
  return owner === undefined ? undefined : { list: listName('owner', owner) };
}

/** The entries that a book has while this is its latest version. */
export function listEntriesOf(book: BookVersion): ListEntry[] {
  if (book.erased) return [];
  const position = listPosition(book);
  const entry = (kind: keyof BookFilter, key: string): ListEntry => ({
    list: listName(kind, key),
    position: kind === 'series' ? seriesPosition(book) : position,
  });
  if (book.inactive) return [entry('removed', book.owner ?? '')];
  const [, ...contributors] = authorKeysOf(book);
  return [
    entry('owner', book.owner ?? ''),
    ...(book.series ? [entry('series', seriesKey(book.series))] : []),
    ...isbnKeysOf(book).map((key) => entry('isbn', key)),
    ...contributors.map((key) => entry('author', key)),
  ];
}

export function matchesFilter(book: BookVersion, filter: BookFilter): boolean {
  const { genre, author, series, owner, isbn } = filter;
  return (
    (!genre || book.genre === genre) &&
    (owner === undefined || (book.owner ?? '') === owner) &&
    (!author || authorKeysOf(book).includes(authorKey(author))) &&
    (!series || seriesKey(book.series ?? '') === seriesKey(series)) &&
    (!isbn || isbnKeysOf(book).includes(isbnKey(isbn)))
  );
}

/** Whether a list shows a book, given its latest version. */
export function isListed(book: BookVersion, filter: BookFilter): boolean {
  return book.inactive === Boolean(filter.removed) && !book.erased && matchesFilter(book, filter);
}
