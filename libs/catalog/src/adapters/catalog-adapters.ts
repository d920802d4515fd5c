import type { Adapters } from '@app/platform';
import type { CatalogRepository } from '../domain/catalog-repository';
import type { LegacyCatalog } from '../domain/legacy-catalog';
import { DynamoCatalogRepository } from './dynamodb/dynamo-catalog-repository';
import { DynamoLegacyCatalog } from './dynamodb/dynamo-legacy-catalog';
import { MemoryCatalogRepository } from './memory/memory-catalog-repository';
import { SqliteCatalogRepository } from './sqlite/sqlite-catalog-repository';

export const catalogAdapters: Adapters<CatalogRepository> = {
  memory: () => new MemoryCatalogRepository(),
  sqlite: (database) => new SqliteCatalogRepository(database),
  dynamodb: (aws, settings) => new DynamoCatalogRepository(aws.documents, settings.catalogTable),
};

const noLegacyRows = (): LegacyCatalog => ({
  unfinished: () => [],
  stageCompletion: () => {
    throw new Error('Only DynamoDB holds rows of the earlier service');
  },
});

export const legacyAdapters: Adapters<LegacyCatalog> = {
  memory: noLegacyRows,
  sqlite: noLegacyRows,
  dynamodb: (aws, settings) => new DynamoLegacyCatalog(aws.documents, settings.catalogTable),
};
