import type { BookVersion, VersionRef } from '@app/catalog';
import type { ProfileChange } from './profile-repository';
import { profileOf } from './profile/book-profile';
import { RelatedIndex } from './related/related-index';
import type { ShelvedBook } from './related/shelved-book';
import { SearchIndex } from './search/search-index';

/** Every ranking goes this deep, so a short list is the beginning of a long one. */
const RANKING_DEPTH = 20;
const TOLERATED_DEAD_SLOTS = 1000;
const TOLERATED_DEAD_SHARE = 0.25;

/** The catalog's profiles in memory. Each version takes a new slot, so the parts only append. */
export class BookIndex {
  readonly search = new SearchIndex();
  readonly related = new RelatedIndex();
  private readonly slots = new Map<string, number>();
  private slotCount = 0;

  apply({ bookId, profile }: ProfileChange): void {
    const old = this.slots.get(bookId);
    if (old !== undefined) {
      this.slots.delete(bookId);
      this.search.remove(old);
      this.related.remove(old);
    }
    if (!profile) return;
    const slot = this.slotCount++;
    this.slots.set(profile.bookId, slot);
    this.search.add(slot, profile);
    this.related.add(slot, profile);
  }

  /** Whether old versions take so much room that a new index would pay. */
  get isWasteful(): boolean {
    return (
      this.slotCount - this.slots.size >
      Math.max(this.slots.size * TOLERATED_DEAD_SHARE, TOLERATED_DEAD_SLOTS)
    );
  }

  /** At least `limit` other books if there are so many, best first. */
  relatedTo(
    book: BookVersion,
    limit: number,
    excluded?: ReadonlySet<string>,
  ): readonly VersionRef[] {
    return this.related.relatedTo(this.shelved(book), Math.max(limit, RANKING_DEPTH), excluded);
  }

  /** A version whose profile has not arrived yet is judged by what its row holds. */
  private shelved(book: BookVersion): ShelvedBook {
    const known = this.related.at(this.slots.get(book.bookId) ?? -1);
    if (known?.version === book.version) return known;
    const text = typeof book.text === 'string' ? book.text : '';
    return this.related.visitor(profileOf(book, Buffer.from(text)));
  }
}
