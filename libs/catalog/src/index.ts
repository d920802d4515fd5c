export { catalogAdapters } from './adapters/catalog-adapters';
export { listingsTable, versionsTable } from './adapters/dynamodb/catalog-tables';
export { asinFor, newBookId, urnFor } from './domain/book-ids';
export * from './domain/book-version';
export { CatalogRepository } from './domain/catalog-repository';
export { BookSearch, CatalogObserver, Recommender, type SearchQuery } from './domain/discovery';
export { BookNotFoundException } from './domain/errors';
export { type Genre, genreInWords, GENRES, parseGenre } from './domain/genre';
export { authorKey, type BookFilter, matchesFilter } from './domain/listing';
