import type { LocalWrite, SqliteDatabase } from '@app/platform';
import { type FeedPage, ProfileRepository } from '../../domain/profile-repository';
import type { BookProfile } from '../../domain/profile/book-profile';
import { encodeProfile } from '../../domain/profile/profile-codec';
import { ERASED, type FeedRow, PAGE_SIZE, pageOf, POLL_MS } from '../local-feed';

const MIGRATIONS = [
  `CREATE TABLE book_profiles (
     sequence INTEGER PRIMARY KEY AUTOINCREMENT,
     book_id TEXT NOT NULL UNIQUE,
     profile BLOB
   );`,
];

/** SQLite has one writer at a time, so the sequence is the order of the commits. */
export class SqliteProfileRepository extends ProfileRepository {
  readonly pollMs = POLL_MS;

  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('recommendations', MIGRATIONS);
  }

  stageSave(profile: BookProfile): LocalWrite {
    return this.stage(profile.bookId, encodeProfile(profile));
  }

  stageRemoval(bookId: string): LocalWrite {
    return this.stage(bookId, null);
  }

  stageErasure(bookId: string): LocalWrite {
    return this.stage(bookId, ERASED);
  }

  withDeletion(write: LocalWrite, bookId: string): LocalWrite {
    const apply = (): void => {
      write.apply();
      this.database.run('DELETE FROM book_profiles WHERE book_id = ?', bookId);
    };
    return { ...write, apply };
  }

  async changesAfter(cursor = '0'): Promise<FeedPage> {
    const sql = `SELECT sequence, book_id AS bookId, profile FROM book_profiles
                 WHERE sequence > ? ORDER BY sequence LIMIT ?`;
    return pageOf(this.database.all<FeedRow>(sql, Number(cursor), PAGE_SIZE), cursor);
  }

  private stage(bookId: string, profile: Buffer | null): LocalWrite {
    const sql = 'INSERT OR REPLACE INTO book_profiles (book_id, profile) VALUES (?, ?)';
    return { apply: () => void this.database.run(sql, bookId, profile) };
  }
}
