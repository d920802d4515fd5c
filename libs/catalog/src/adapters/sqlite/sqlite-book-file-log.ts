import type { SqliteDatabase } from '@app/platform';
import { BookFileLog } from '../../domain/book-file-log';

export const FILE_LOG_TABLE = 'book_file_log';

const MIGRATIONS = [
  `CREATE TABLE book_file_log (
     book_id TEXT NOT NULL,
     key TEXT NOT NULL,
     PRIMARY KEY (book_id, key)
   ) WITHOUT ROWID;`,
];

export class SqliteBookFileLog extends BookFileLog {
  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('book-file-log', MIGRATIONS);
  }

  /** The synced write of the row that names the files covers this one. */
  async add(bookId: string, keys: readonly string[]): Promise<void> {
    const sql = 'INSERT OR IGNORE INTO book_file_log VALUES (?, ?)';
    this.database.writeUnsynced(() => keys.forEach((key) => this.database.run(sql, bookId, key)));
  }

  async drain(bookId: string, erase: (key: string) => Promise<void>): Promise<void> {
    const select = 'SELECT key FROM book_file_log WHERE book_id = ?';
    for (const { key } of this.database.all<{ key: string }>(select, bookId)) {
      await erase(key);
      const forget = 'DELETE FROM book_file_log WHERE book_id = ? AND key = ?';
      this.database.writeUnsynced(() => this.database.run(forget, bookId, key));
    }
  }
}
