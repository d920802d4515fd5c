import type { VNode } from 'preact';
import { links } from '../routes';
import { listBooks, type CatalogFilter } from '../service/catalog';
import { counted } from '../ui/format';
import { Heading } from '../ui/heading';
import { Problem } from '../ui/problem';
import { usePages } from '../ui/use-loaded';
import { BookGrid } from './book-grid';
import { EmptyCatalog } from './empty-catalog';
import { SearchBar } from './search-bar';
import { useCatalogPlace } from './use-catalog-place';

export function CatalogPage({ filter }: { filter: CatalogFilter }): VNode {
  const { q, genre, author, series } = filter;
  const isFiltered = Boolean(q || genre || author || series);
  const catalog = usePages((cursor) => listBooks(filter, cursor), [q, genre, author, series]);
  const { value: books, error, loadMore } = catalog;
  const keepPlace = useCatalogPlace(catalog);

  if (!books && !error) return <p class="loading">Loading…</p>;
  if (books?.length === 0 && !isFiltered && !catalog.isStale) return <EmptyCatalog />;
  return (
    <>
      <div class="catalog-head">
        <div>
          <Heading>{series ?? (author ? `Books by ${author}` : 'The catalog')}</Heading>
          <p class="hint" role="status">
            {books &&
              (loadMore ? `The first ${books.length} books` : counted(books.length, 'book'))}
            {books &&
              books.length > 1 &&
              (q ? ', best match first' : series ? ' in this series, in order' : ', newest first')}
          </p>
        </div>
        <SearchBar filter={filter} />
      </div>
      {books && <BookGrid books={books} showsNumbers={!!series} onOpen={keepPlace} />}
      {books?.length === 0 && (
        <div class="nothing">
          <h2>No book matches</h2>
          <p>Try fewer words, or another genre.</p>
          <a class="button" href={links.catalog()}>
            Show all books
          </a>
        </div>
      )}
      {error && <Problem error={error} onRetry={catalog.reload} />}
      {loadMore && (
        <button class="button more" onClick={loadMore}>
          Show more books
        </button>
      )}
    </>
  );
}
