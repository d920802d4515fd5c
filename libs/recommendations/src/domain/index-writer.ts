import { type BookVersion, CatalogObserver } from '@app/catalog';

/** Keeps search and recommendations in step with the catalog. */
export abstract class IndexWriter extends CatalogObserver {
  /** Leaves nothing of a removed book in what is derived from the catalog. Safe to repeat. */
  abstract override erase(book: BookVersion): Promise<void>;

  /** Creates what is missing, and says what that was. Safe to repeat. */
  abstract setUp(): Promise<string[]>;

  /**
   * Derives everything afresh from the catalog, beside a running service and losing none of its
   * changes. Reports the count of books as it goes, and returns the total.
   */
  abstract rebuild(onProgress?: (books: number) => void): Promise<number>;
}
