import { provideAdapter, StoreUpgrades } from '@app/platform';
import { Global, Module } from '@nestjs/common';
import { catalogAdapters, fileLogAdapters, legacyAdapters } from './adapters/catalog-adapters';
import { DynamoLists } from './adapters/dynamodb/dynamo-lists';
import { AddVersion } from './application/add-version';
import { BookTexts } from './application/book-texts';
import { CompleteLegacyVersion } from './application/complete-legacy-version';
import { DeclareCatalogFiles } from './application/declare-catalog-files';
import { EraseBook } from './application/erase-book';
import { FindBook } from './application/find-book';
import { StoredFields } from './application/stored-fields';
import { Takedowns } from './application/takedowns';
import { BookFileLog } from './domain/book-file-log';
import { CatalogRepository } from './domain/catalog-repository';
import { LegacyCatalog } from './domain/legacy-catalog';

const providers = [
  provideAdapter(CatalogRepository, catalogAdapters),
  provideAdapter(LegacyCatalog, legacyAdapters),
  provideAdapter(BookFileLog, fileLogAdapters),
  AddVersion,
  BookTexts,
  CompleteLegacyVersion,
  DeclareCatalogFiles,
  EraseBook,
  FindBook,
  StoredFields,
  Takedowns,
];

/** The app supplies CatalogObserver from above. */
@Global()
@Module({ providers, exports: providers })
export class CatalogModule {
  /** Nest always supplies `upgrades`. It is optional for callers of version 1.0's constructor. */
  constructor(upgrades?: StoreUpgrades) {
    upgrades?.register((documents, { catalogTable }) =>
      new DynamoLists(documents, catalogTable).upgrade(),
    );
  }
}
