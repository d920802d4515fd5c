import type { Adapters } from '@app/platform';
import type { BookFileLog } from '../domain/book-file-log';
import type { CatalogRepository } from '../domain/catalog-repository';
import type { LegacyCatalog } from '../domain/legacy-catalog';
import { fileLogTable } from './dynamodb/catalog-tables';
import { DynamoBookFileLog } from './dynamodb/dynamo-book-file-log';
import { DynamoCatalogRepository } from './dynamodb/dynamo-catalog-repository';
import { DynamoLegacyCatalog } from './dynamodb/dynamo-legacy-catalog';
import { MemoryBookFileLog } from './memory/memory-book-file-log';
import { MemoryCatalogRepository } from './memory/memory-catalog-repository';
import { SqliteBookFileLog } from './sqlite/sqlite-book-file-log';
import { SqliteCatalogRepository } from './sqlite/sqlite-catalog-repository';

export const catalogAdapters: Adapters<CatalogRepository> = {
  memory: () => new MemoryCatalogRepository(),
  sqlite: (database) => new SqliteCatalogRepository(database),
  dynamodb: (aws, settings) => new DynamoCatalogRepository(aws.documents, settings.catalogTable),
};

export const fileLogAdapters: Adapters<BookFileLog> = {
  memory: () => new MemoryBookFileLog(),
  sqlite: (database) => new SqliteBookFileLog(database),
  dynamodb: ({ documents }, { catalogTable }) =>
    new DynamoBookFileLog(documents, fileLogTable(catalogTable).name),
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
