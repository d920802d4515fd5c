import type { Adapters } from '@app/platform';
import type { CatalogRepository } from '../domain/catalog-repository';
import { DynamoCatalogRepository } from './dynamodb/dynamo-catalog-repository';
import { MemoryCatalogRepository } from './memory/memory-catalog-repository';
import { SqliteCatalogRepository } from './sqlite/sqlite-catalog-repository';

export const catalogAdapters: Adapters<CatalogRepository> = {
  memory: () => new MemoryCatalogRepository(),
  sqlite: (database) => new SqliteCatalogRepository(database),
  dynamodb: (aws, settings) => new DynamoCatalogRepository(aws.documents, settings.catalogTable),
};
