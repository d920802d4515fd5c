import type { BookFilter, VersionRef } from '@app/catalog';
import { READINGS } from './search-rules';

/** A place in the results of one query. */
export interface SearchPosition {
  reading: number;
  score: number;
  bookId: string;
}

export type SearchHit = SearchPosition & VersionRef;

export function isSearchPosition(value: unknown): value is SearchPosition {
  const { reading, score, bookId } = (value ?? {}) as Record<string, unknown>;
  const isReading = typeof reading === 'number' && reading in READINGS;
  return (
    isReading &&
    Number.isInteger(score) &&
    Math.abs(score as number) < 2 ** 24 &&
    typeof bookId === 'string'
  );
}

/** Ranks books by how well they match a query. It may lag, so what it finds must be checked against the catalog. */
export abstract class SearchIndex {
  /**
   * Up to `limit` hits that come after `after`: best first, and then by id. Every adapter gives
   * a book the same score, which depends on no other book. Unavailable if it cannot answer.
   */
  abstract search(
    text: string,
    filter: BookFilter,
    limit: number,
    after?: SearchPosition,
  ): Promise<SearchHit[]>;
}
