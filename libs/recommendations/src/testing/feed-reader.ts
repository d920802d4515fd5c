import type { ProfileRepository } from '../domain/profile-repository';

/** Follows a feed as an instance does, into a plain map. */
export class FeedReader {
  readonly profiles = new Map();
  private cursor?: string;

  constructor(private readonly repository: ProfileRepository) {}

  async readPage() {
    const page = await this.repository.changesAfter(this.cursor);
    for (const { bookId, profile } of page.changes) {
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
