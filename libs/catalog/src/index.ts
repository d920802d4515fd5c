export { catalogAdapters } from './adapters/catalog-adapters';
export {
  catalogTables,
  fileLogTable,
  listingsTable,
  versionsTable,
} from './adapters/dynamodb/catalog-tables';
export { ApiIfMatch, ApiVersionParams } from './adapters/http/api-version-params';
export { BookFieldsView, bookFieldsView } from './adapters/http/book-fields-view';
export { VersionParam } from './adapters/http/book-queries';
export { GenreField } from './adapters/http/genre-field';
export { ApiFile, sendEpub, sendManuscript, sendPaperback } from './adapters/http/send-files';
export { FILE_LOG_TABLE } from './adapters/sqlite/sqlite-book-file-log';
export { AddVersion } from './application/add-version';
export { BookTexts } from './application/book-texts';
export { CompleteLegacyVersion } from './application/complete-legacy-version';
export { EraseBook } from './application/erase-book';
export { FindBook } from './application/find-book';
export { type LongFields, StoredFields } from './application/stored-fields';
export { Takedowns } from './application/takedowns';
export { CatalogHttpModule } from './catalog-http.module';
export { CatalogModule } from './catalog.module';
export { BookFileLog } from './domain/book-file-log';
export { contentFiles } from './domain/book-files';
export { asinFor, newBookId, urnFor } from './domain/book-ids';
export { BookRenderer, type StoreCoverSource } from './domain/book-renderer';
export { assertMatchesTags, assertMayRevise } from './domain/book-state';
export * from './domain/book-version';
export { CatalogRepository } from './domain/catalog-repository';
export { BookSearch, CatalogObserver, Recommender, type SearchQuery } from './domain/discovery';
export { BookErasedException, BookNotFoundException } from './domain/errors';
export { type Genre, genreInWords, GENRES, parseGenre } from './domain/genre';
export { LegacyCatalog } from './domain/legacy-catalog';
export {
  authorKey,
  authorKeysOf,
  type BookFilter,
  matchesFilter,
  seriesKey,
} from './domain/listing';
export { Thumbnailer } from './domain/thumbnailer';
