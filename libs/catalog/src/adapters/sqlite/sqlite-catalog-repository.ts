import type { LocalWrite, SqliteDatabase } from '@app/platform';
import { LRUCache } from 'lru-cache';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { CatalogRepository, type Shelf } from '../../domain/catalog-repository';
import { authorKey, type BookFilter, listPosition } from '../../domain/listing';
import { isSameState, shelfOf } from '../local-catalog';

const MIGRATIONS = [
  `CREATE TABLE book_versions (
     book_id TEXT NOT NULL,
     version INTEGER NOT NULL,
     inactive INTEGER NOT NULL,
     removals INTEGER NOT NULL,
     position TEXT NOT NULL,
     genre TEXT NOT NULL,
     author_key TEXT NOT NULL,
     content TEXT NOT NULL,
     PRIMARY KEY (book_id, version)
   );
   CREATE INDEX books_newest ON book_versions (position) WHERE inactive = 0;
   CREATE INDEX books_by_genre ON book_versions (genre, position) WHERE inactive = 0;
   CREATE INDEX books_by_author ON book_versions (author_key, position) WHERE inactive = 0;`,
];

const SELECT = 'SELECT inactive, removals, content FROM book_versions';
const CACHED_CHARACTERS = 24_000_000;

interface Row {
  inactive: number;
  removals: number;
  content: string;
}

export class SqliteCatalogRepository extends CatalogRepository {
  /** An entry counts only while no process has written since it was read. */
  private readonly cache = new LRUCache<string, { stamp: number; book: BookVersion }>({
    maxSize: CACHED_CHARACTERS,
  });

  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('catalog', MIGRATIONS);
  }

  async latest(bookId: string): Promise<BookVersion | undefined> {
    return this.cachedLatest(bookId, await this.database.changeStamp());
  }

  async version({ bookId, version }: VersionRef): Promise<BookVersion | undefined> {
    const sql = `${SELECT} WHERE book_id = ? AND version = ?`;
    const row = this.database.get<Row>(sql, bookId, version);
    return row && toVersion(row);
  }

  async versions(bookId: string, limit: number, before = Infinity): Promise<BookVersion[]> {
    const sql = `${SELECT} WHERE book_id = ? AND version < ? ORDER BY version DESC LIMIT ?`;
    return this.database.all<Row>(sql, bookId, before, limit).map(toVersion);
  }

  async activeAmong(refs: readonly VersionRef[]): Promise<BookVersion[]> {
    const stamp = await this.database.changeStamp();
    return refs
      .map(({ bookId }) => this.cachedLatest(bookId, stamp))
      .filter((book): book is BookVersion => book?.inactive === false);
  }

  async list({ genre, author }: BookFilter, limit: number, before?: string): Promise<Shelf> {
    const conditions = [
      'inactive = 0',
      // The plus keeps the planner on the author's index, which is always the narrower one.
      genre && (author ? '+genre = :genre' : 'genre = :genre'),
      author && 'author_key = :author',
      before && 'position < :before',
    ].filter(Boolean);
    const rows = this.database.all<Row>(
      `${SELECT} WHERE ${conditions.join(' AND ')} ORDER BY position DESC LIMIT :limit`,
      { genre, author: author && authorKey(author), before, limit: limit + 1 },
    );
    return shelfOf(rows.map(toVersion), limit);
  }

  stageVersion(next: BookVersion, previous: BookVersion | undefined): LocalWrite {
    const { inactive, removals, ...content } = next;
    return {
      holds: () => this.isStill(next.bookId, previous),
      apply: () => {
        if (previous) this.deactivate(previous, previous.removals);
        this.database.run(
          'INSERT INTO book_versions VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
          next.bookId,
          next.version,
          Number(inactive),
          removals,
          listPosition(next),
          next.genre,
          authorKey(next.author),
          JSON.stringify(content),
        );
      },
    };
  }

  stageRemoval(book: BookVersion): LocalWrite {
    return {
      holds: () => !book.inactive && this.isStill(book.bookId, book),
      apply: () => this.deactivate(book, book.removals + 1),
    };
  }

  private deactivate({ bookId, version }: VersionRef, removals: number): void {
    const sql =
      'UPDATE book_versions SET inactive = 1, removals = ? WHERE book_id = ? AND version = ?';
    this.database.run(sql, removals, bookId, version);
  }

  private isStill(bookId: string, seen: BookVersion | undefined): boolean {
    const row = this.latestRow(bookId);
    return isSameState(row && toVersion(row), seen);
  }

  private cachedLatest(bookId: string, stamp: number): BookVersion | undefined {
    const cached = this.cache.get(bookId);
    if (cached?.stamp === stamp) return cached.book;
    const row = this.latestRow(bookId);
    if (!row) return undefined;
    const book = toVersion(row);
    this.cache.set(bookId, { stamp, book }, { size: row.content.length });
    return book;
  }

  private latestRow(bookId: string): Row | undefined {
    return this.database.get(`${SELECT} WHERE book_id = ? ORDER BY version DESC LIMIT 1`, bookId);
  }
}

function toVersion({ inactive, removals, content }: Row): BookVersion {
  const book = JSON.parse(content) as BookVersion;
  book.inactive = inactive === 1;
  book.removals = removals;
  return book;
}
