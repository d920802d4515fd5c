import type { VNode } from 'preact';
import { links } from '../routes';
import { listBooks, type ShelfFilter } from '../service/catalog';
import { counted } from '../ui/format';
import { Heading } from '../ui/heading';
import { Problem } from '../ui/problem';
import { usePages } from '../ui/use-loaded';
import { BookGrid } from './book-grid';
import { EmptyCatalog } from './empty-catalog';
import { RecentlyRemoved } from './recently-removed';
import { SearchBar } from './search-bar';
import { useShelfPlace } from './use-shelf-place';

export function ShelfPage({ filter }: { filter: ShelfFilter }): VNode {
  const { q, genre, author } = filter;
  const isFiltered = Boolean(q || genre || author);
  const shelf = usePages((cursor) => listBooks(filter, cursor), [q, genre, author]);
  const { value: books, error, loadMore } = shelf;
  const keepPlace = useShelfPlace(shelf);

  if (!books && !error) return <p class="loading">Loading…</p>;
  if (books?.length === 0 && !isFiltered && !shelf.isStale) {
    return (
      <>
        <EmptyCatalog />
        <RecentlyRemoved />
      </>
    );
  }
  return (
    <>
      <div class="shelf-head">
        <div>
          <Heading>{author ? `Books by ${author}` : 'The catalog'}</Heading>
          <p class="hint" role="status">
            {books &&
              (loadMore ? `The first ${books.length} books` : counted(books.length, 'book'))}
            {books && books.length > 1 && (q ? ', best match first' : ', newest first')}
          </p>
        </div>
        <SearchBar filter={filter} />
      </div>
      {books && <BookGrid books={books} onOpen={keepPlace} />}
      {books?.length === 0 && (
        <div class="nothing">
          <h2>No book matches</h2>
          <p>Try fewer words, or another genre.</p>
          <a class="button" href={links.shelf()}>
            Show all books
          </a>
        </div>
      )}
      {error && <Problem error={error} onRetry={shelf.reload} />}
      {loadMore && (
        <button class="button more" onClick={loadMore}>
          Show more books
        </button>
      )}
      {!isFiltered && <RecentlyRemoved />}
    </>
  );
}
