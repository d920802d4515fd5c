import { scanItems } from '../aws/dynamo-calls';
import { keysIn } from '../blobs/blob-key';
import type { SqliteDatabase } from '../storage/sqlite-database';
import type { Storage } from '../storage/storage';

export interface TableChoice {
  /** SQLite lists its own tables, so only those to pass over are named. */
  sqliteExcept: readonly string[];
  dynamodb: readonly string[];
}

/** Every blob key that is written anywhere in the tables, whatever their rows mean. */
export function keysInTables(
  storage: Storage,
  tables: TableChoice,
): AsyncIterable<string> | Iterable<string> {
  return storage.adapt<AsyncIterable<string> | Iterable<string>>({
    memory: () => [],
    sqlite: (database) => keysInSqlite(database, tables.sqliteExcept),
    async *dynamodb({ documents }) {
      for (const TableName of tables.dynamodb) {
        for await (const item of scanItems<object>(documents, { TableName }))
          yield* keysInRow(item);
      }
    },
  });
}

function keysInSqlite(database: SqliteDatabase, except: readonly string[]): Set<string> {
  const keys = new Set<string>();
  const tables = database.all<{ name: string }>(
    "SELECT name FROM sqlite_schema WHERE type = 'table'",
  );
  for (const { name } of tables.filter((table) => !except.includes(table.name))) {
    for (const row of database.iterate<object>(`SELECT * FROM "${name}"`)) {
      for (const key of keysInRow(row)) keys.add(key);
    }
  }
  return keys;
}

function keysInRow(value: unknown): string[] {
  if (typeof value === 'string') return keysIn(value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  return (value instanceof Set ? [...(value as Set<unknown>)] : Object.values(value)).flatMap(
    keysInRow,
  );
}
