import type { SqliteDatabase } from '../storage/sqlite-database';
import type { LocalWrite } from '../storage/transactions';
import { type Job, JobStore } from './job-store';

const MIGRATIONS = [
  `CREATE TABLE jobs (
     id TEXT PRIMARY KEY,
     kind TEXT NOT NULL,
     payload TEXT NOT NULL,
     created_at INTEGER NOT NULL,
     due_at INTEGER NOT NULL,
     attempt INTEGER NOT NULL
   );
   CREATE INDEX jobs_due ON jobs (kind, due_at);`,
];

const DUE = `SELECT id, kind, payload, created_at AS createdAt, due_at AS dueAt, attempt
             FROM jobs WHERE kind = ? AND due_at <= ? ORDER BY due_at LIMIT ?`;

/**
 * A lease moves the job's due time to the lease's end. Only staging is synced to disk: if a power
 * cut undoes anything else, the job merely runs again.
 */
export class SqliteJobStore extends JobStore {
  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('jobs', MIGRATIONS);
  }

  stage({ id, kind, payload, createdAt, dueAt, attempt }: Job): LocalWrite {
    const row = [id, kind, JSON.stringify(payload), createdAt, dueAt, attempt];
    return { apply: () => this.database.run('INSERT INTO jobs VALUES (?, ?, ?, ?, ?, ?)', ...row) };
  }

  async take(kind: string, limit: number, now: number, leasedUntil: number): Promise<Job[]> {
    // An idle poll takes no write lock.
    if (!this.database.get(DUE, kind, now, 1)) return [];
    return this.database.writeUnsynced(() =>
      this.database.all<Job<string>>(DUE, kind, now, limit).map((row) => {
        const lease = 'UPDATE jobs SET due_at = ?, attempt = attempt + 1 WHERE id = ?';
        this.database.run(lease, leasedUntil, row.id);
        return { ...row, payload: JSON.parse(row.payload) as unknown, attempt: row.attempt + 1 };
      }),
    );
  }

  renew(job: Job, leasedUntil: number): Promise<void> {
    return this.postpone(job, leasedUntil);
  }

  async postpone({ id, attempt }: Job, dueAt: number): Promise<void> {
    const move = 'UPDATE jobs SET due_at = ? WHERE id = ? AND attempt = ?';
    this.database.writeUnsynced(() => this.database.run(move, dueAt, id, attempt));
  }

  async complete(jobs: readonly Job[]): Promise<void> {
    this.database.writeUnsynced(() => {
      for (const { id } of jobs) this.database.run('DELETE FROM jobs WHERE id = ?', id);
    });
  }
}
