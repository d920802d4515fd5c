import type { SqliteDatabase } from '@app/platform';
import { type Claim, expiryOf, IdempotencyKeys } from '../../domain/idempotency-keys';

const MIGRATIONS = [
  `CREATE TABLE idempotency_keys (
     key TEXT PRIMARY KEY,
     expires_at INTEGER NOT NULL,
     claim TEXT NOT NULL
   );
   CREATE INDEX idempotency_keys_by_expiry ON idempotency_keys (expires_at);`,
];

export class SqliteIdempotencyKeys extends IdempotencyKeys {
  constructor(private readonly database: SqliteDatabase) {
    super();
    database.migrate('idempotency-keys', MIGRATIONS);
  }

  /** The request's own synced write, which comes before any 202, covers this one. */
  async claim(key: string, claim: Claim): Promise<Claim> {
    return this.database.writeUnsynced(() => {
      this.database.run('DELETE FROM idempotency_keys WHERE expires_at <= ?', Date.now());
      const select = 'SELECT claim FROM idempotency_keys WHERE key = ?';
      const first = this.database.get<{ claim: string }>(select, key);
      if (first) return JSON.parse(first.claim) as Claim;
      const insert = 'INSERT INTO idempotency_keys VALUES (?, ?, ?)';
      this.database.run(insert, key, expiryOf(claim), JSON.stringify(claim));
      return claim;
    });
  }

  async find(key: string): Promise<Claim | undefined> {
    const sql = 'SELECT claim FROM idempotency_keys WHERE key = ? AND expires_at > ?';
    const row = this.database.get<{ claim: string }>(sql, key, Date.now());
    return row && (JSON.parse(row.claim) as Claim);
  }

  *all(withExpired = false): Iterable<[string, Claim]> {
    type Row = { key: string; expires_at: number; claim: string };
    for (const row of this.database.scan<Row>('idempotency_keys', ['key'])) {
      if (withExpired || row.expires_at > Date.now())
        yield [row.key, JSON.parse(row.claim) as Claim];
    }
  }

  async delete(key: string): Promise<void> {
    this.database.write(() => this.database.run('DELETE FROM idempotency_keys WHERE key = ?', key));
  }
}
