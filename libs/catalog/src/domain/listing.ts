import type { BookVersion } from './book-version';
import type { Genre } from './genre';

export interface BookFilter {
  genre?: Genre;
  /** A whole name; compared by `authorKey`. */
  author?: string;
}

/** Blind to case, accents, punctuation and spacing, and short enough for a DynamoDB key. */
export function authorKey(author: string): string {
  const letters = author
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{Mn}\p{P}\s]+/gu, '');
  return (letters || author).slice(0, 400).toWellFormed();
}

/** Sorts as text from oldest to newest. Books of unknown age come first. */
export function listPosition({ listedAt, bookId }: BookVersion): string {
  return `${listedAt ?? '0'} ${bookId}`;
}

export function matchesFilter(book: BookVersion, { genre, author }: BookFilter): boolean {
  return (
    (!genre || book.genre === genre) && (!author || authorKey(book.author) === authorKey(author))
  );
}
