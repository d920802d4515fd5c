import type { ProfileRepository } from '../domain/profile-repository';

/** Follows a feed as an instance does, into a plain map. */
export class FeedReader {
  readonly profiles = new Map();
  readonly erased = new Set();
  private cursor?: string;

  constructor(private readonly repository: ProfileRepository) {}

  async readPage() {
    const page = await this.repository.changesAfter(this.cursor);
    if (page.restarted) this.profiles.clear();
    for (const { bookId, profile, erased } of page.changes) {
      if (erased) this.erased.add(bookId);
      if (profile) this.profiles.set(bookId, profile);
      else this.profiles.delete(bookId);
    }
    this.cursor = page.cursor;
    return page;
  }

  /** Returns the version of each book. */
  async catchUp() {
    while ((await this.readPage()).more);
    return Object.fromEntries([...this.profiles].map(([id, { version }]) => [id, version]));
  }
}
