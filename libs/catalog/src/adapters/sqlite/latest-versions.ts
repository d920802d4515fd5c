import { LRUCache } from 'lru-cache';
import type { BookVersion } from '../../domain/book-version';
import { type Row, toVersion } from './version-rows';

const CHARACTERS = { opened: 24_000_000, listed: 4_000_000 };

interface Entry {
  book: BookVersion;
  size: number;
}

const cacheOf = (maxSize: number): LRUCache<string, Entry> =>
  new LRUCache({ maxSize, sizeCalculation: ({ size }) => size });

/**
 * Caches books' latest versions until the database's stamp moves, as any process's write makes it.
 * Searches pass over far more books than readers open, so those have a small cache of their own.
 */
export class LatestVersions {
  private readonly openedBooks = cacheOf(CHARACTERS.opened);
  private readonly listedBooks = cacheOf(CHARACTERS.listed);
  private stamp?: number;

  constructor(private readonly latestRow: (bookId: string) => Row | undefined) {}

  /** For a book that was asked for by its id. */
  opened(bookId: string, stamp: number): BookVersion | undefined {
    return this.find(bookId, stamp, this.openedBooks);
  }

  /** For a book in a list, a search or recommendations. */
  listed(bookId: string, stamp: number): BookVersion | undefined {
    return this.find(bookId, stamp, this.listedBooks);
  }

  clear(): void {
    this.openedBooks.clear();
    this.listedBooks.clear();
  }

  private find(
    bookId: string,
    stamp: number,
    keepIn: LRUCache<string, Entry>,
  ): BookVersion | undefined {
    if (stamp !== this.stamp) this.clear();
    this.stamp = stamp;
    const opened = this.openedBooks.get(bookId);
    if (opened) return opened.book;
    const entry = this.listedBooks.get(bookId) ?? this.read(bookId);
    if (entry) keepIn.set(bookId, entry);
    return entry?.book;
  }

  private read(bookId: string): Entry | undefined {
    const row = this.latestRow(bookId);
    return row && { book: toVersion(row), size: row.content.length };
  }
}
