import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { errorField, type SqliteDatabase } from '@app/platform';
import { type BookPublishRequest, laneOf, parseRequest } from '../../domain/book-publish-request';
import {
  BookPublishRequestManager,
  type Delivery,
} from '../../domain/book-publish-request-manager';

const MIGRATIONS = [
  `CREATE TABLE publish_requests (
     sequence INTEGER PRIMARY KEY AUTOINCREMENT,
     record_id TEXT NOT NULL UNIQUE,
     lane TEXT NOT NULL,
     request TEXT NOT NULL,
     attempts INTEGER NOT NULL DEFAULT 0,
     leased_until INTEGER NOT NULL DEFAULT 0,
     lease TEXT,
     holder_host TEXT,
     holder_pid INTEGER
   );
   CREATE INDEX publish_requests_by_lane ON publish_requests (lane, sequence);`,
];

const NEXT_FREE = `
  SELECT sequence, request, attempts FROM publish_requests AS candidate
  WHERE leased_until <= ? AND NOT EXISTS (
    SELECT 1 FROM publish_requests WHERE lane = candidate.lane AND sequence < candidate.sequence)
  ORDER BY sequence LIMIT 1`;

interface Row {
  sequence: number;
  request: string;
  attempts: number;
}

/** Only `add` waits for the disk: a lease or an acknowledgement that is lost costs a redelivery. */
export class SqliteRequestManager extends BookPublishRequestManager {
  private readonly host = hostname();
  private reclaimed = false;

  constructor(
    private readonly database: SqliteDatabase,
    private readonly leaseMs: number,
  ) {
    super();
    database.migrate('publish-requests', MIGRATIONS);
  }

  async add(request: BookPublishRequest): Promise<void> {
    const sql =
      'INSERT OR IGNORE INTO publish_requests (record_id, lane, request) VALUES (?, ?, ?)';
    const values = [request.publishingRecordId, laneOf(request), JSON.stringify(request)];
    this.database.write(() => this.database.run(sql, ...values));
  }

  async take(): Promise<Delivery | undefined> {
    if (!this.reclaimed) this.reclaimFromDeadProcesses();
    // Looking first keeps an idle worker off the write lock.
    if (!this.database.get(NEXT_FREE, Date.now())) return undefined;
    return this.database.writeUnsynced(() => {
      const row = this.database.get<Row>(NEXT_FREE, Date.now());
      return row && this.lend(row);
    });
  }

  async size(): Promise<number> {
    const sql = 'SELECT count(*) AS size FROM publish_requests';
    return this.database.all<{ size: number }>(sql)[0].size;
  }

  private lend({ sequence, request, attempts }: Row): Delivery {
    const lease = randomUUID();
    this.database.run(
      `UPDATE publish_requests
       SET attempts = attempts + 1, leased_until = ?, lease = ?, holder_host = ?, holder_pid = ?
       WHERE sequence = ?`,
      ...[Date.now() + this.leaseMs, lease, this.host, process.pid, sequence],
    );
    const whileHeld = (change: string, ...values: unknown[]): void =>
      this.change(
        `UPDATE publish_requests SET ${change} WHERE sequence = ? AND lease = ?`,
        ...values,
        sequence,
        lease,
      );
    return {
      request: parseRequest(request),
      attempt: attempts + 1,
      renew: async () => whileHeld('leased_until = ?', Date.now() + this.leaseMs),
      release: async () => whileHeld('leased_until = 0, lease = NULL'),
      acknowledge: async () =>
        this.change('DELETE FROM publish_requests WHERE sequence = ?', sequence),
    };
  }

  /** After a crash, a restart need not wait for the leases of the process that it replaces. */
  private reclaimFromDeadProcesses(): void {
    const held = this.database.all<{ sequence: number; pid: number }>(
      'SELECT sequence, holder_pid AS pid FROM publish_requests WHERE holder_host = ?',
      this.host,
    );
    for (const { sequence, pid } of held.filter((row) => !isRunning(row.pid))) {
      const sql =
        'UPDATE publish_requests SET leased_until = 0 WHERE sequence = ? AND holder_pid = ?';
      this.change(sql, sequence, pid);
    }
    this.reclaimed = true;
  }

  private change(sql: string, ...values: unknown[]): void {
    this.database.writeUnsynced(() => this.database.run(sql, ...values));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorField(error, 'code') !== 'ESRCH';
  }
}
