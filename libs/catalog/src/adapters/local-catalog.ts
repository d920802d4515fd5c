import type { BookVersion } from '../domain/book-version';
import type { Shelf } from '../domain/catalog-repository';
import { listPosition } from '../domain/listing';

export function isSameState(now: BookVersion | undefined, seen: BookVersion | undefined): boolean {
  return now?.version === seen?.version && now?.inactive === seen?.inactive;
}

/** `found` holds one book more than the limit when the list goes on. */
export function shelfOf(found: BookVersion[], limit: number): Shelf {
  const books = found.slice(0, limit);
  return { books, next: found.length > limit ? listPosition(books[limit - 1]) : undefined };
}
