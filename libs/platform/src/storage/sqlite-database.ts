import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Database from 'better-sqlite3';

/** Waiting for another process blocks the event loop, so it is kept short. */
const BUSY_TIMEOUT_MS = 2000;

const ROWS_PER_PAGE = 200;

/** SQL, or code for what SQL cannot work out. */
export type Migration = string | ((database: SqliteDatabase) => void);

/** One connection, shared by every module. Several processes may open the same file. */
export class SqliteDatabase {
  private readonly connection: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();
  private readonly inTransaction: (work: () => unknown) => unknown;
  private readonly dataVersion: Database.Statement;
  private ownWrites = 0;
  private nextStamp?: Promise<number>;

  constructor(path: string) {
    mkdirSync(dirname(path), { recursive: true });
    this.connection = new Database(path, { timeout: BUSY_TIMEOUT_MS });
    this.connection.pragma('journal_mode = WAL');
    this.connection.pragma('synchronous = FULL');
    // On macOS a plain fsync stops at the drive's cache.
    this.connection.pragma('fullfsync = ON');
    const transaction = this.connection.transaction((work: () => unknown) => work());
    this.inTransaction = (work) => transaction.immediate(work);
    this.dataVersion = this.connection.prepare('PRAGMA data_version').pluck();
    this.connection.exec(
      'CREATE TABLE IF NOT EXISTS schema_versions (owner TEXT PRIMARY KEY, version INTEGER NOT NULL)',
    );
  }

  /** Runs the steps that this file has not had yet. Steps are only ever appended. */
  migrate(owner: string, steps: readonly Migration[]): void {
    const applied = (): number =>
      this.get<{ version: number }>('SELECT version FROM schema_versions WHERE owner = ?', owner)
        ?.version ?? 0;
    if (applied() === steps.length) return;
    this.write(() => {
      if (applied() > steps.length) {
        throw new Error(`The database was written by a newer release (${owner}); upgrade kps`);
      }
      for (const step of steps.slice(applied())) {
        if (typeof step === 'string') this.connection.exec(step);
        else step(this);
      }
      this.run('INSERT OR REPLACE INTO schema_versions VALUES (?, ?)', owner, steps.length);
    });
  }

  get<Row>(sql: string, ...parameters: unknown[]): Row | undefined {
    return this.prepared(sql).get(...parameters) as Row | undefined;
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.prepared(sql).all(...parameters) as Row[];
  }

  /** Every row of a table in key order, a page at a time, so that others can write in between. */
  *scan<Row extends object>(table: string, keys: readonly (keyof Row & string)[]): Iterable<Row> {
    const key = keys.join(', ');
    const order = `ORDER BY ${key} LIMIT ${ROWS_PER_PAGE}`;
    const next = `SELECT * FROM ${table} WHERE (${key}) > (${keys.map(() => '?').join()}) ${order}`;
    let rows = this.all<Row>(`SELECT * FROM ${table} ${order}`);
    while (rows.length > 0) {
      yield* rows;
      const last = rows[rows.length - 1];
      rows = this.all<Row>(next, ...keys.map((column) => last[column]));
    }
  }

  /** Holds the connection until the last row is read, so nothing else may use it meanwhile. */
  iterate<Row>(sql: string): Iterable<Row> {
    return this.prepared(sql).iterate() as Iterable<Row>;
  }

  /** Returns how many rows changed. */
  run(sql: string, ...parameters: unknown[]): number {
    this.ownWrites++;
    return this.prepared(sql).run(...parameters).changes;
  }

  /** One transaction, on disk when this returns. */
  write<Result>(work: () => Result): Result {
    try {
      return this.inTransaction(work) as Result;
    } finally {
      this.ownWrites++;
    }
  }

  /** Like `write`, but a power cut may undo it: for what would simply be done again. */
  writeUnsynced<Result>(work: () => Result): Result {
    this.connection.exec('PRAGMA synchronous = NORMAL');
    try {
      return this.write(work);
    } finally {
      this.connection.exec('PRAGMA synchronous = FULL');
    }
  }

  /**
   * Moves whenever any process writes, so that a cache can tell that it is still current.
   * Reading `data_version` takes file locks, so callers in one turn of the event loop share one
   * reading, made after they asked.
   */
  changeStamp(): Promise<number> {
    return (this.nextStamp ??= nextTurn().then(() => {
      this.nextStamp = undefined;
      return (this.dataVersion.get() as number) + this.ownWrites;
    }));
  }

  /** A consistent copy, safe to take while the service runs. */
  copyTo(path: string): void {
    this.connection.prepare('VACUUM INTO ?').run(path);
  }

  /** Rewrites the file and empties the log, where deleted rows would otherwise stay readable. */
  purgeDeleted(): void {
    this.connection.exec('VACUUM');
    const [{ busy }] = this.connection.pragma('wal_checkpoint(TRUNCATE)') as { busy: number }[];
    if (busy) throw new Error('Another process is still reading the log');
  }

  close(): void {
    this.connection.close();
  }

  private prepared(sql: string): Database.Statement {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.connection.prepare(sql)));
    return statement;
  }
}
