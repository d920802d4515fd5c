import type { BookVersion, VersionRef } from '../domain/book-version';
import type { BookPage, CatalogRepository } from '../domain/catalog-repository';
import { type BookFilter, isListed, positionIn } from '../domain/listing';

/** A book that an index has at a position. It may since have changed, or fail the rest of a filter. */
export interface Candidate extends VersionRef {
  position: string;
}

/** Fills a page from an index, checking each candidate against the book as it is now. */
export async function pageOfCandidates(
  catalog: CatalogRepository,
  { filter, limit, before }: { filter: BookFilter; limit: number; before?: string },
  find: (wanted: number, before?: string) => Promise<Candidate[]> | Candidate[],
): Promise<BookPage> {
  const books: BookVersion[] = [];
  let next = before;
  do {
    const found = await find(limit + 1, next);
    const candidates = found.slice(0, limit);
    const latest = await latestOf(catalog, candidates, filter);
    for (const [index, { bookId, position }] of candidates.entries()) {
      const book = latest.get(bookId);
      if (book && isListed(book, filter) && positionIn(filter, book) === position) books.push(book);
      next = index + 1 < found.length ? position : undefined;
      if (books.length === limit) break;
    }
    if (candidates.length === 0) next = undefined;
  } while (next && books.length < limit);
  return { books, next };
}

async function latestOf(
  catalog: CatalogRepository,
  candidates: Candidate[],
  { removed }: BookFilter,
): Promise<Map<string | undefined, BookVersion | undefined>> {
  const refs = [...new Map(candidates.map((ref) => [ref.bookId, ref])).values()];
  const books = removed
    ? await Promise.all(refs.map(({ bookId }) => catalog.latest(bookId)))
    : await catalog.activeAmong(refs);
  return new Map(books.map((book) => [book?.bookId, book]));
}
