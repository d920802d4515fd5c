import type { BookVersion, CatalogRepository } from '@app/catalog';
import type { StagedWrite, Transactions } from '@app/platform';
import pLimit from 'p-limit';
import { IndexWriter } from '../domain/index-writer';
import type { ProfileRepository } from '../domain/profile-repository';
import { profileOf } from '../domain/profile/book-profile';
import type { BookProfiles } from './book-profiles';
import type { LiveIndex } from './live-index';

const RENEWALS_AT_ONCE = 8;

/** Writes the profiles that each instance's indexes in memory follow. */
export class ProfileWriter extends IndexWriter {
  constructor(
    private readonly profiles: ProfileRepository,
    private readonly live: LiveIndex,
    private readonly catalog: CatalogRepository,
    private readonly bookProfiles: BookProfiles,
    private readonly transactions: Transactions,
  ) {
    super();
  }

  stageVersion(book: BookVersion, text: Uint8Array): StagedWrite {
    return this.profiles.stageSave(profileOf(book, text));
  }

  stageRemoval({ bookId }: BookVersion): StagedWrite {
    return this.profiles.stageRemoval(bookId);
  }

  committed(): void {
    this.live.noteCommit();
  }

  async erase({ bookId }: BookVersion): Promise<void> {
    await this.transactions.commit([this.profiles.stageErasure(bookId)]);
    this.committed();
  }

  async setUp(): Promise<string[]> {
    return [];
  }

  async rebuild(onProgress?: (books: number) => void): Promise<number> {
    const limit = pLimit(RENEWALS_AT_ONCE);
    let count = 0;
    for await (const books of this.catalog.activeBooks()) {
      await Promise.all(books.map((book) => limit(() => this.renew(book))));
      count += books.length;
      onProgress?.(count);
    }
    return count;
  }

  /** If the book has changed meanwhile, that change has written the newer profile. */
  private async renew(book: BookVersion): Promise<void> {
    const save = this.profiles.stageSave(await this.bookProfiles.of(book));
    await this.transactions.commit([this.catalog.stageUnchanged(book), save]);
    this.committed();
  }
}
