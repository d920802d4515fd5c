import { provideAdapter } from '@app/platform';
import { Global, Module } from '@nestjs/common';
import { catalogAdapters, legacyAdapters } from './adapters/catalog-adapters';
import { AddVersion } from './application/add-version';
import { CompleteLegacyVersion } from './application/complete-legacy-version';
import { FindBook } from './application/find-book';
import { CatalogRepository } from './domain/catalog-repository';
import { LegacyCatalog } from './domain/legacy-catalog';

/** The app supplies CatalogObserver from above. */
@Global()
@Module({
  providers: [
    provideAdapter(CatalogRepository, catalogAdapters),
    provideAdapter(LegacyCatalog, legacyAdapters),
    AddVersion,
    CompleteLegacyVersion,
    FindBook,
  ],
  exports: [CatalogRepository, LegacyCatalog, AddVersion, CompleteLegacyVersion, FindBook],
})
export class CatalogModule {}
