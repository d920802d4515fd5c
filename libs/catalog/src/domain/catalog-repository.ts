import type { StagedWrite } from '@app/platform';
import type { Takedown } from './book-state';
import type { BookVersion, VersionRef } from './book-version';
import type { BookFilter } from './listing';

export interface BookPage {
  books: BookVersion[];
  /** The list position to go on from, if there may be more. */
  next?: string;
}

const BOOKS_PER_PAGE = 100;

export abstract class CatalogRepository {
  /** The highest version, active or not. Never stale. */
  abstract latest(bookId: string): Promise<BookVersion | undefined>;

  abstract version(ref: VersionRef): Promise<BookVersion | undefined>;

  /** Up to `limit` versions below `before`, newest first. */
  abstract versions(bookId: string, limit: number, before?: number): Promise<BookVersion[]>;

  /**
   * The active version of each of these distinct books, in the given order, leaving out books
   * that have none. Never stale: a ref's version is only a hint of where to look first.
   */
  abstract activeAmong(refs: readonly VersionRef[]): Promise<BookVersion[]>;

  /** The filter's books below the list position `before`, highest first. Only additions may lag. */
  abstract list(filter: BookFilter, limit: number, before?: string): Promise<BookPage>;

  /** Adds `next` and makes `previous` inactive, if `previous` is still the book's exact state. */
  abstract stageVersion(next: BookVersion, previous: BookVersion | undefined): StagedWrite;

  /**
   * Marks the latest version inactive and counts the removal, if `book` is still its exact state.
   * Without a takedown, that state must be active.
   */
  abstract stageRemoval(book: BookVersion, takedown?: Takedown): StagedWrite;

  /** Writes nothing, on the condition that this version is still the active one. */
  stageUnchanged(_book: BookVersion): StagedWrite {
    throw new Error('This catalog cannot check a version in a transaction');
  }

  /** Every version of every book. It reads the whole table, so it is not for a request. */
  allVersions(): AsyncIterable<BookVersion> | Iterable<BookVersion> {
    throw new Error('This catalog cannot be read whole');
  }

  /** Overwrites a version of an erased book with one that holds none of its content. */
  blank(_book: BookVersion): Promise<void> {
    throw new Error('This catalog cannot erase');
  }

  /** Every active, listed book, missing none that was committed before the call. Not for a request. */
  async *activeBooks(): AsyncIterable<BookVersion[]> {
    let before: string | undefined;
    do {
      const { books, next } = await this.list({}, BOOKS_PER_PAGE, before);
      if (books.length > 0) yield books;
      before = next;
    } while (before);
  }
}
