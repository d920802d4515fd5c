import type { BookVersion } from '../domain/book-version';
import type { BookPage } from '../domain/catalog-repository';
import { type BookFilter, positionIn } from '../domain/listing';

/** Each removal is counted, so these two say all that can have happened to a book. */
export function isSameState(now: BookVersion | undefined, seen: BookVersion | undefined): boolean {
  return (
    now?.version === seen?.version &&
    now?.inactive === seen?.inactive &&
    now?.removals === seen?.removals
  );
}

/** `found` holds more books than the limit when the list goes on. */
export function pageOf(found: BookVersion[], filter: BookFilter, limit: number): BookPage {
  const books = found.slice(0, limit);
  return { books, next: found.length > limit ? positionIn(filter, books[limit - 1]) : undefined };
}
