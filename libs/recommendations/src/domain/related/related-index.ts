import type { BookVersion, VersionRef } from '@app/catalog';

/** Every ranking goes this deep, so a short list is the beginning of a long one. */
export const RANKING_DEPTH = 20;

/** Finds the books most like a given one. It may lag, so what it finds must be checked against the catalog. */
export abstract class RelatedIndex {
  /** Other books, best first: at least `limit` if the index has so many that are not excluded. */
  abstract relatedTo(
    book: BookVersion,
    limit: number,
    excluded?: ReadonlySet<string>,
  ): Promise<readonly VersionRef[]>;
}
