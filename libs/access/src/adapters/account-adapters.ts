import type { Storage } from '@app/platform';
import type { AccountRepository } from '../domain/account-repository';
import { accountsTable, DynamoAccountRepository } from './dynamodb/dynamo-account-repository';
import { MemoryAccountRepository } from './memory/memory-account-repository';
import { SqliteAccountRepository } from './sqlite/sqlite-account-repository';

export function openAccountRepository(storage: Storage): AccountRepository {
  return storage.adapt<AccountRepository>({
    memory: () => new MemoryAccountRepository(),
    sqlite: (database) => new SqliteAccountRepository(database),
    dynamodb: ({ documents }, { catalogTable }) =>
      new DynamoAccountRepository(
        documents,
        storage.transactions,
        accountsTable(catalogTable).name,
      ),
  });
}
