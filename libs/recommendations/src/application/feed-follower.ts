import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CatalogRepository } from '@app/catalog';
import { MemoryIndexes } from '../domain/memory-indexes';
import type { ProfileChange, ProfileRepository } from '../domain/profile-repository';
import { detailsOf } from '../domain/profile/book-profile';
import type { Steps } from '../domain/steps';
import { runInSlices } from './slices';

/** The indexes in memory, and how far they have read the feed. */
export class FeedFollower {
  index = new MemoryIndexes();
  /** Whether it has read the feed to its end since it last began. */
  isLoaded = false;
  private cursor?: string;
  private changedAt = -Infinity;

  constructor(
    private readonly profiles: ProfileRepository,
    private readonly catalog: CatalogRepository | undefined,
    private readonly signal: AbortSignal,
  ) {}

  /** For how long no book has changed. Loading is no change. */
  get quietMs(): number {
    return performance.now() - this.changedAt;
  }

  /** One call at a time. After a failure, the next goes on where this one stopped. */
  async catchUp(): Promise<void> {
    for (;;) {
      this.signal.throwIfAborted();
      const { changes, cursor, more, restarted } = await this.profiles.changesAfter(this.cursor);
      if (restarted) [this.index, this.isLoaded] = [new MemoryIndexes(), false];
      await this.addMissingDetails(changes);
      await runInSlices(this.apply(changes), this.signal);
      this.cursor = cursor;
      if (!more) break;
      await nextTurn();
    }
    this.isLoaded = true;
  }

  /** Learns the topics again if more than this share of the books is new to them. */
  async relearnAbove(share: number): Promise<void> {
    const { related } = this.index;
    if (related.unlearntShare > share) await runInSlices(related.relearnTopics(), this.signal);
  }

  /** Profiles of the first release have none, so the books' rows supply them. */
  private async addMissingDetails(changes: readonly ProfileChange[]): Promise<void> {
    const lacking = changes.flatMap(({ profile }) => (profile && !profile.details ? profile : []));
    if (lacking.length === 0 || !this.catalog) return;
    const rows = await this.catalog.activeAmong(lacking);
    const details = new Map(rows.map((book) => [book.bookId, detailsOf(book)]));
    for (const profile of lacking) profile.details = details.get(profile.bookId);
  }

  private *apply(changes: readonly ProfileChange[]): Steps {
    if (this.isLoaded && changes.length > 0) this.changedAt = performance.now();
    for (const change of changes) yield this.index.apply(change);
  }
}
