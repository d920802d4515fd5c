import type { LocalWrite, SqliteDatabase } from '@app/platform';
import {
  hasEnded,
  inLifeCycleOrder,
  type StatusRecord,
  withoutWords,
} from '../../domain/publishing-status';
import {
  PublishingStatusRepository,
  type SubmissionRef,
} from '../../domain/publishing-status-repository';

// The index below is used only by a query that spells these two exactly as it does.
const OWNER = "coalesce(record ->> 'owner', '')";
const POSITION = "(record ->> 'timestamp') || ' ' || record_id";

const MIGRATIONS = [
  `CREATE TABLE publishing_statuses (
     record_id TEXT NOT NULL,
     status TEXT NOT NULL,
     record TEXT NOT NULL,
     PRIMARY KEY (record_id, status)
   ) WITHOUT ROWID;`,
  `CREATE INDEX submissions_by_owner ON publishing_statuses (${OWNER}, ${POSITION})
   WHERE status = 'QUEUED';`,
];

export class SqliteStatusRepository extends PublishingStatusRepository {
  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('publishing-statuses', MIGRATIONS);
  }

  async history(publishingRecordId: string): Promise<StatusRecord[]> {
    return inLifeCycleOrder(this.records(publishingRecordId));
  }

  /** The log is one file, so the synced write that always follows (the request, the end) covers this. */
  async advance(record: StatusRecord): Promise<boolean> {
    return this.database.writeUnsynced(() => this.insert(record));
  }

  stageEnd(record: StatusRecord): LocalWrite {
    return {
      holds: () => !hasEnded(this.records(record.publishingRecordId)),
      apply: () => void this.insert(record),
    };
  }

  override stageQueued(record: StatusRecord): LocalWrite {
    return { apply: () => void this.insert(record) };
  }

  override async submissions(owner = '', limit: number, before = '~'): Promise<SubmissionRef[]> {
    const sql = `
      SELECT record_id AS publishingRecordId, ${POSITION} AS position
      FROM publishing_statuses INDEXED BY submissions_by_owner
      WHERE status = 'QUEUED' AND ${OWNER} = ? AND ${POSITION} < ?
      ORDER BY ${POSITION} DESC LIMIT ?`;
    return this.database.all(sql, owner, before, limit);
  }

  override async eraseBook(bookId: string): Promise<Set<string>> {
    const select = "SELECT record_id AS id FROM publishing_statuses WHERE record ->> 'bookId' = ?";
    const update = 'UPDATE publishing_statuses SET record = ? WHERE record_id = ? AND status = ?';
    const ids = new Set(this.database.all<{ id: string }>(select, bookId).map(({ id }) => id));
    this.database.write(() => {
      for (const record of [...ids].flatMap((id) => this.records(id))) {
        const { publishingRecordId, status } = record;
        this.database.run(update, JSON.stringify(withoutWords(record)), publishingRecordId, status);
      }
    });
    return ids;
  }

  private records(publishingRecordId: string): StatusRecord[] {
    const sql = 'SELECT record FROM publishing_statuses WHERE record_id = ?';
    const rows = this.database.all<{ record: string }>(sql, publishingRecordId);
    return rows.map(({ record }) => JSON.parse(record) as StatusRecord);
  }

  private insert(record: StatusRecord): boolean {
    const sql = 'INSERT OR IGNORE INTO publishing_statuses VALUES (?, ?, ?)';
    return (
      this.database.run(sql, record.publishingRecordId, record.status, JSON.stringify(record)) > 0
    );
  }
}
