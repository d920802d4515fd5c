import type { BookVersion, VersionRef } from '@app/catalog';
import type { ProfileChange } from './profile-repository';
import { MemoryRelatedIndex } from './related/memory-related-index';
import { MemorySearchIndex } from './search/memory-search-index';

const TOLERATED_DEAD_SLOTS = 1000;
const TOLERATED_DEAD_SHARE = 0.25;

/** The two indexes that one reading of the feed fills. Neither knows of the other. */
export class MemoryIndexes {
  readonly search = new MemorySearchIndex();
  readonly related = new MemoryRelatedIndex();
  /** A removed book's words stay in the indexes' vocabularies until they are built afresh. */
  holdsErasedBook = false;
  private readonly removed = new Set<string>();
  private deadSlots = 0;

  apply({ bookId, profile, erased }: ProfileChange): void {
    if (this.search.has(bookId)) {
      this.deadSlots++;
      this.removed.add(bookId);
    }
    for (const index of [this.search, this.related]) {
      if (profile) index.add(profile);
      else index.remove(bookId);
    }
    if (erased && this.removed.has(bookId)) this.holdsErasedBook = true;
  }

  /** Whether old versions take so much room that new indexes would pay. */
  get isWasteful(): boolean {
    return this.deadSlots > Math.max(this.search.size * TOLERATED_DEAD_SHARE, TOLERATED_DEAD_SLOTS);
  }

  relatedTo(
    book: BookVersion,
    limit: number,
    excluded?: ReadonlySet<string>,
  ): readonly VersionRef[] {
    return this.related.relatedTo(book, limit, excluded);
  }
}
