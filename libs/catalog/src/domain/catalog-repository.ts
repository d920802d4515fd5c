import type { StagedWrite } from '@app/platform';
import type { BookVersion, VersionRef } from './book-version';
import type { BookFilter } from './listing';

export interface Shelf {
  books: BookVersion[];
  /** The list position to go on from, if there may be more. */
  next?: string;
}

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

  /** Active books below the list position `before`, newest first. Only additions may lag. */
  abstract list(filter: BookFilter, limit: number, before?: string): Promise<Shelf>;

  /** Adds `next` and makes `previous` inactive, if `previous` is still the book's exact state. */
  abstract stageVersion(next: BookVersion, previous: BookVersion | undefined): StagedWrite;

  /** Marks a version inactive and counts the removal, if it is still active. */
  abstract stageRemoval(book: BookVersion): StagedWrite;
}
