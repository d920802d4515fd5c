import type { Adapters } from '@app/platform';
import type { DraftRepository } from '../domain/draft-repository';
import { draftsTable, DynamoDraftRepository } from './dynamodb/dynamo-draft-repository';
import { MemoryDraftRepository } from './memory/memory-draft-repository';
import { SqliteDraftRepository } from './sqlite/sqlite-draft-repository';

export const draftAdapters: Adapters<DraftRepository> = {
  memory: () => new MemoryDraftRepository(),
  sqlite: (database) => new SqliteDraftRepository(database),
  dynamodb: ({ documents }, { catalogTable }) =>
    new DynamoDraftRepository(documents, draftsTable(catalogTable).name),
};
