import type { Migration, SqliteDatabase } from '@app/platform';
import type { BookVersion } from '../../domain/book-version';
import { listEntriesOf } from '../../domain/listing';

export const MIGRATIONS: Migration[] = [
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
  `CREATE TABLE book_lists (
     list TEXT NOT NULL,
     position TEXT NOT NULL,
     book_id TEXT NOT NULL,
     version INTEGER NOT NULL,
     PRIMARY KEY (list, position)
   ) WITHOUT ROWID;`,
  (database) => {
    let previous: BookVersion | undefined;
    for (const book of allVersions(database)) {
      changeLists(database, previous?.bookId === book.bookId ? previous : undefined, book);
      previous = book;
    }
  },
];

export interface Row {
  inactive: number;
  removals: number;
  content: string;
}

export function toVersion({ inactive, removals, content }: Row): BookVersion {
  const book = JSON.parse(content) as BookVersion;
  book.inactive = inactive === 1;
  book.removals = removals;
  return book;
}

export function toContent({ inactive, removals, ...content }: BookVersion): string {
  return JSON.stringify(content);
}

export function* allVersions(database: SqliteDatabase): Iterable<BookVersion> {
  type Keyed = Row & { book_id: string; version: number };
  for (const row of database.scan<Keyed>('book_versions', ['book_id', 'version'])) {
    yield toVersion(row);
  }
}

/** Moves a book's entries in the lists from those of one state to those of the next. */
export function changeLists(
  database: SqliteDatabase,
  before: BookVersion | undefined,
  after: BookVersion,
): void {
  for (const { list, position } of before ? listEntriesOf(before) : []) {
    database.run('DELETE FROM book_lists WHERE list = ? AND position = ?', list, position);
  }
  for (const { list, position } of listEntriesOf(after)) {
    const sql = 'INSERT OR REPLACE INTO book_lists VALUES (?, ?, ?, ?)';
    database.run(sql, list, position, after.bookId, after.version);
  }
}
