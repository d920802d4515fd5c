import { setImmediate as nextTurn } from 'node:timers/promises';
import { BookIndex } from '../domain/book-index';
import type { ProfileChange, ProfileRepository } from '../domain/profile-repository';
import type { Steps } from '../domain/steps';
import { runInSlices } from './slices';

/** An index, and how far it has read the feed. */
export class Replica {
  readonly index = new BookIndex();
  /** Whether it has ever reached the end of the feed. */
  isLoaded = false;
  private cursor?: string;
  private changedAt = -Infinity;

  constructor(
    private readonly profiles: ProfileRepository,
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
      const { changes, cursor, more } = await this.profiles.changesAfter(this.cursor);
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

  private *apply(changes: readonly ProfileChange[]): Steps {
    if (this.isLoaded && changes.length > 0) this.changedAt = performance.now();
    for (const change of changes) yield this.index.apply(change);
  }
}
