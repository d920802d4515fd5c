import type { LocalWrite, SqliteDatabase } from '@app/platform';
import { type Draft, positionOf } from '../../domain/draft';
import { type DraftFilter, DraftRepository } from '../../domain/draft-repository';

const MIGRATIONS = [
  `CREATE TABLE drafts (
     draft_id TEXT PRIMARY KEY,
     tag TEXT NOT NULL,
     position TEXT NOT NULL,
     owner TEXT,
     book_id TEXT NOT NULL,
     state TEXT NOT NULL,
     draft TEXT NOT NULL
   );
   CREATE INDEX drafts_position ON drafts (position);
   CREATE INDEX drafts_owner ON drafts (owner, position);
   CREATE INDEX drafts_book ON drafts (book_id, position);
   CREATE INDEX drafts_state ON drafts (state, position);`,
];

/** Sorts after every position. */
const END = '~';

export class SqliteDraftRepository extends DraftRepository {
  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('drafts', MIGRATIONS);
  }

  async find(draftId: string): Promise<Draft | undefined> {
    return this.select('draft_id = ?', draftId)[0];
  }

  async list({ owner, bookId, state }: DraftFilter, limit: number, before = END): Promise<Draft[]> {
    const given = Object.entries({ owner, book_id: bookId, state }).filter(
      ([, value]) => value !== undefined,
    );
    const conditions = given.map(([column]) => `${column} = ? AND `).join('');
    const values = given.map(([, value]) => value);
    return this.select(
      `${conditions}position < ? ORDER BY position DESC LIMIT ?`,
      ...values,
      before,
      limit,
    );
  }

  stageSave(next: Draft, previous: Draft | undefined): LocalWrite {
    const { draftId, tag, owner = null, bookId, state } = next;
    const row = [draftId, tag, positionOf(next), owner, bookId, state, JSON.stringify(next)];
    return {
      holds: () => this.tagOf(draftId) === previous?.tag,
      apply: () => this.database.run('REPLACE INTO drafts VALUES (?, ?, ?, ?, ?, ?, ?)', ...row),
    };
  }

  stageDelete({ draftId, tag }: Draft): LocalWrite {
    return {
      holds: () => this.tagOf(draftId) === tag,
      apply: () => this.database.run('DELETE FROM drafts WHERE draft_id = ?', draftId),
    };
  }

  private tagOf(draftId: string): string | undefined {
    return this.database.get<{ tag: string }>('SELECT tag FROM drafts WHERE draft_id = ?', draftId)
      ?.tag;
  }

  private select(where: string, ...values: unknown[]): Draft[] {
    const rows = this.database.all<{ draft: string }>(
      `SELECT draft FROM drafts WHERE ${where}`,
      ...values,
    );
    return rows.map(({ draft }) => JSON.parse(draft) as Draft);
  }
}
