import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { isRunning, type SqliteDatabase } from '@app/platform';
import {
  type BookPublishRequest,
  flowOf,
  laneOf,
  parseRequest,
} from '../../domain/book-publish-request';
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
  `ALTER TABLE publish_requests ADD COLUMN flow TEXT NOT NULL DEFAULT '';
   ALTER TABLE publish_requests ADD COLUMN is_long INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE publish_requests ADD COLUMN turn INTEGER NOT NULL DEFAULT 0;
   CREATE INDEX publish_requests_by_flow ON publish_requests (flow, turn);
   CREATE INDEX publish_requests_by_turn ON publish_requests (turn, sequence, is_long);`,
];

/**
 * Fair queuing: a request's turn is one past the last of its flow, and no less than the first that
 * is waiting. So a flow with no backlog goes almost at once, and backlogs alternate.
 */
const ADD = `
  INSERT OR IGNORE INTO publish_requests (record_id, lane, request, flow, is_long, turn)
  VALUES (:id, :lane, :request, :flow, :isLong, max(
    coalesce((SELECT max(turn) FROM publish_requests WHERE flow = :flow), 0) + 1,
    coalesce((SELECT turn FROM publish_requests WHERE attempts = 0 ORDER BY turn LIMIT 1), 0)))`;

const NEXT_FREE = `
  SELECT sequence, request, attempts FROM publish_requests AS candidate
  WHERE leased_until <= ? AND is_long <= ? AND NOT EXISTS (
    SELECT 1 FROM publish_requests WHERE lane = candidate.lane AND sequence < candidate.sequence)
  ORDER BY turn, sequence LIMIT 1`;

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
    const values = {
      id: request.publishingRecordId,
      lane: laneOf(request),
      request: JSON.stringify(request),
      flow: flowOf(request),
      isLong: request.isLong ? 1 : 0,
    };
    this.database.write(() => this.database.run(ADD, values));
  }

  async take({ shortOnly = false } = {}): Promise<Delivery | undefined> {
    if (!this.reclaimed) this.reclaimFromDeadProcesses();
    // Looking first keeps an idle worker off the write lock.
    if (!this.database.get(NEXT_FREE, Date.now(), Number(!shortOnly))) return undefined;
    return this.database.writeUnsynced(() => {
      const row = this.database.get<Row>(NEXT_FREE, Date.now(), Number(!shortOnly));
      return row && this.lend(row);
    });
  }

  async size(): Promise<number> {
    const sql = 'SELECT count(*) AS size FROM publish_requests';
    return this.database.all<{ size: number }>(sql)[0].size;
  }

  override *waiting(): Iterable<BookPublishRequest> {
    for (const row of this.database.scan<Row>('publish_requests', ['sequence']))
      yield parseRequest(row.request);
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
