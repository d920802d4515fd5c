// Preloaded by `--without-guard`. It drops the condition that a history has no end yet, to show
// that the fault test notices what that condition prevents.
import { isMainThread } from 'node:worker_threads';
import type { DynamoWrite, LocalWrite } from '@app/platform';

async function removeGuard(): Promise<void> {
  const sqlite =
    await import('../../libs/publishing/src/adapters/sqlite/sqlite-status-repository.js');
  const dynamo =
    await import('../../libs/publishing/src/adapters/dynamodb/dynamo-status-repository.js');
  weaken(sqlite.SqliteStatusRepository.prototype, (write: LocalWrite) => ({
    ...write,
    holds: undefined,
  }));
  weaken(dynamo.DynamoStatusRepository.prototype, ({ items }: DynamoWrite) => ({
    items: items.flatMap(({ Put }) =>
      Put ? { Put: { ...Put, ConditionExpression: undefined } } : [],
    ),
  }));
}

function weaken<Write>(
  adapter: { stageEnd: (record: never) => Write },
  change: (write: Write) => Write,
): void {
  const guarded = adapter.stageEnd;
  adapter.stageEnd = function (record): Write {
    return change(guarded.call(this, record));
  };
}

if (isMainThread) void removeGuard();
