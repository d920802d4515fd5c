import { setTimeout as sleep } from 'node:timers/promises';
import { CatalogRepository } from '@app/catalog';
import { backoffMs, Log, Settings } from '@app/platform';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type { MemoryIndexes } from '../domain/memory-indexes';
import { ProfileRepository } from '../domain/profile-repository';
import { FeedFollower } from './feed-follower';

/** Enough for a small catalog to be loaded before the first request. */
const START_WAIT_MS = 300;
const MAX_RETRY_MS = 3000;
/** Learning topics takes a second or two, so it is put off while many books arrive. */
const RELEARN_ABOVE = { busy: 0.5, quiet: 0.05 };
const QUIET_MS = 1000;

/** This instance's indexes, kept in step with the store in the background. Empty with a cluster. */
@Injectable()
export class LiveIndex implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private follower: FeedFollower;
  private commits = 0;
  private commitsSeen = 0;
  private lastSync: Promise<unknown> = Promise.resolve();
  private nextSync?: Promise<void>;
  private upkeep?: Promise<void>;

  /** Nest always supplies `catalog`. It is optional for callers of version 1.0's constructor. */
  constructor(
    private readonly profiles: ProfileRepository,
    private readonly settings: Settings,
    private readonly log: Log,
    private readonly catalog?: CatalogRepository,
  ) {
    this.follower = this.newFollower();
  }

  get index(): MemoryIndexes {
    return this.follower.index;
  }

  get isLoaded(): boolean {
    return this.follower.isLoaded;
  }

  /** Whether this instance has committed something that the index may not have yet. */
  get isBehind(): boolean {
    return this.commitsSeen < this.commits;
  }

  async onApplicationBootstrap(): Promise<void> {
    if (this.settings.role === 'worker' || this.settings.openSearch) return;
    void this.follow();
    await this.catchUpWithin(START_WAIT_MS);
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }

  /** Costs nothing: the next reader or the next poll fetches the change. */
  noteCommit(): void {
    this.commits++;
  }

  /** Reads the feed to its end, but gives up waiting when the time is over or the store fails. */
  catchUpWithin(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      const done = (): void => resolve(clearTimeout(timer));
      this.sync().then(done, done);
    });
  }

  /** Brings the index to the state that it reaches by itself once publishing pauses. */
  async settle(): Promise<void> {
    if (this.settings.openSearch) return;
    await this.sync();
    await this.upkeep;
    await this.maintain(RELEARN_ABOVE.quiet);
  }

  private async follow(): Promise<void> {
    const { signal } = this.stopping;
    for (let failures = 0; !signal.aborted;) {
      try {
        await this.sync();
        if (failures > 0) this.log.info({}, 'The index of books is up to date again');
        failures = 0;
        void this.maintain(RELEARN_ABOVE[this.follower.quietMs > QUIET_MS ? 'quiet' : 'busy']);
      } catch (error) {
        if (failures++ === 0) this.warn(error, 'The index of books cannot read its store');
      }
      const { pollMs } = this.profiles;
      const waitMs = failures > 0 ? backoffMs(failures, pollMs, MAX_RETRY_MS) : pollMs;
      await sleep(waitMs, undefined, { signal, ref: false }).catch(() => undefined);
    }
  }

  /** A read that is under way may have missed a commit, so callers share the one after it. */
  private sync(): Promise<void> {
    if (this.nextSync) return this.nextSync;
    this.nextSync = this.lastSync.then(async () => {
      this.nextSync = undefined;
      const { commits } = this;
      await this.follower.catchUp();
      this.commitsSeen = commits;
    });
    this.lastSync = this.nextSync.catch(() => undefined);
    return this.nextSync;
  }

  private maintain(relearnAbove: number): Promise<void> {
    const { isWasteful, holdsErasedBook } = this.index;
    this.upkeep ??= (
      isWasteful || holdsErasedBook ? this.rebuild() : this.follower.relearnAbove(relearnAbove)
    )
      .catch((error: unknown) => this.warn(error, 'The index of books could not be renewed'))
      .finally(() => (this.upkeep = undefined));
    return this.upkeep;
  }

  /** The old index serves, and follows the feed, until the new one is ready. */
  private async rebuild(): Promise<void> {
    const fresh = this.newFollower();
    await fresh.catchUp();
    await fresh.relearnAbove(0);
    await fresh.catchUp();
    this.follower = fresh;
    // The old one may have been a moment ahead.
    this.noteCommit();
  }

  private newFollower(): FeedFollower {
    return new FeedFollower(this.profiles, this.catalog, this.stopping.signal);
  }

  private warn(error: unknown, message: string): void {
    if (!this.stopping.signal.aborted) this.log.warn({ err: error }, message);
  }
}
