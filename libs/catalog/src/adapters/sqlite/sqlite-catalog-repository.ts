import type { LocalWrite, SqliteDatabase } from '@app/platform';
import { afterRemoval, blanked, type Takedown } from '../../domain/book-state';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { type BookPage, CatalogRepository } from '../../domain/catalog-repository';
import { authorKey, type BookFilter, listFor, listPosition } from '../../domain/listing';
import { isSameState, pageOf } from '../local-catalog';
import { type Candidate, pageOfCandidates } from '../page-of-candidates';
import { LatestVersions } from './latest-versions';
import {
  allVersions,
  changeLists,
  MIGRATIONS,
  type Row,
  toContent,
  toVersion,
} from './version-rows';

const SELECT = 'SELECT inactive, removals, content FROM book_versions';
const CANDIDATES = `
  SELECT book_id AS bookId, version, position FROM book_lists
  WHERE list = :list AND position < :before
  UNION ALL
  SELECT book_id, version, position FROM book_versions
  WHERE inactive = 0 AND author_key = :byline AND position < :before
  ORDER BY position DESC LIMIT :wanted`;
/** A position begins with a digit, so the tilde comes after them all. */
const PAST_ALL = '~';

export class SqliteCatalogRepository extends CatalogRepository {
  private readonly cache = new LatestVersions((bookId) => this.latestRow(bookId));

  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('catalog', MIGRATIONS);
  }

  async latest(bookId: string): Promise<BookVersion | undefined> {
    return this.cache.opened(bookId, await this.database.changeStamp());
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
      .map(({ bookId }) => this.cache.listed(bookId, stamp))
      .filter((book): book is BookVersion => book?.inactive === false);
  }

  async list(filter: BookFilter, limit: number, before?: string): Promise<BookPage> {
    const source = listFor(filter);
    if (source) {
      const named = { list: source.list, byline: source.author ? authorKey(source.author) : null };
      return pageOfCandidates(this, { filter, limit, before }, (wanted, below = PAST_ALL) =>
        this.database.all<Candidate>(CANDIDATES, { ...named, wanted, before: below }),
      );
    }
    const { genre } = filter;
    const rows = this.database.all<Row>(
      `${SELECT} WHERE inactive = 0 ${genre ? 'AND genre = :genre' : ''} AND position < :before
       ORDER BY position DESC LIMIT :limit`,
      { genre, before: before || PAST_ALL, limit: limit + 1 },
    );
    return pageOf(rows.map(toVersion), filter, limit);
  }

  stageVersion(next: BookVersion, previous: BookVersion | undefined): LocalWrite {
    return {
      holds: () => this.isStill(next.bookId, previous),
      apply: () => {
        if (previous) this.replace({ ...previous, inactive: true, blocked: undefined });
        this.replace(next);
        changeLists(this.database, previous, next);
      },
    };
  }

  stageRemoval(book: BookVersion, takedown?: Takedown): LocalWrite {
    const removed = afterRemoval(book, takedown);
    return {
      holds: () => (!book.inactive || takedown !== undefined) && this.isStill(book.bookId, book),
      apply: () => {
        this.replace(removed);
        changeLists(this.database, book, removed);
      },
    };
  }

  override stageUnchanged(book: BookVersion): LocalWrite {
    return { holds: () => !book.inactive && this.isStill(book.bookId, book), apply: () => {} };
  }

  override allVersions(): Iterable<BookVersion> {
    return allVersions(this.database);
  }

  override async blank(book: BookVersion): Promise<void> {
    this.database.write(() => this.replace(blanked(book)));
    this.cache.clear();
  }

  private replace(book: BookVersion): void {
    this.database.run(
      'INSERT OR REPLACE INTO book_versions VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
      ...[book.bookId, book.version, Number(book.inactive), book.removals],
      ...[listPosition(book), book.genre, authorKey(book.author), toContent(book)],
    );
  }

  private isStill(bookId: string, seen: BookVersion | undefined): boolean {
    const row = this.latestRow(bookId);
    return isSameState(row && toVersion(row), seen);
  }

  private latestRow(bookId: string): Row | undefined {
    return this.database.get(`${SELECT} WHERE book_id = ? ORDER BY version DESC LIMIT 1`, bookId);
  }
}
