import type { LocalWrite, SqliteDatabase } from '@app/platform';
import { hasEnded, inLifeCycleOrder, type StatusRecord } from '../../domain/publishing-status';
import { PublishingStatusRepository } from '../../domain/publishing-status-repository';

const MIGRATIONS = [
  `CREATE TABLE publishing_statuses (
     record_id TEXT NOT NULL,
     status TEXT NOT NULL,
     record TEXT NOT NULL,
     PRIMARY KEY (record_id, status)
   ) WITHOUT ROWID;`,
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
