import type { BookVersion } from '@app/catalog';
import type { StagedWrite } from '@app/platform';
import { IndexWriter } from '../../domain/index-writer';
import type { ProfileRepository } from '../../domain/profile-repository';
import type { Cluster } from './cluster';
import type { IndexAliases } from './index-aliases';
import type { IndexBuilder } from './index-builder';
import { type IndexJobs, JOBS } from './index-jobs';

/** A change only stages a job, so that nothing waits for a cluster that is down. */
export class OpenSearchIndexWriter extends IndexWriter {
  constructor(
    private readonly cluster: Cluster,
    private readonly aliases: IndexAliases,
    private readonly builder: IndexBuilder,
    private readonly jobs: IndexJobs,
    private readonly profiles: ProfileRepository,
  ) {
    super();
  }

  stageVersion(book: BookVersion): StagedWrite {
    return this.jobs.stage(JOBS.book, book);
  }

  /** The store may still have a profile from before it had a cluster. */
  stageRemoval(book: BookVersion): StagedWrite {
    return this.profiles.withDeletion(this.jobs.stage(JOBS.book, book), book.bookId);
  }

  committed(): void {
    this.jobs.wake(JOBS.book);
  }

  erase(book: BookVersion): Promise<void> {
    const job = this.jobs.stage(JOBS.erase, book);
    return this.jobs.commit(JOBS.erase, this.profiles.withDeletion(job, book.bookId));
  }

  async setUp(): Promise<string[]> {
    if (await this.aliases.indexBehind(this.cluster.live)) return [];
    // The job comes first, so that no crash leaves an index that nothing will fill.
    await this.jobs.add(JOBS.fill);
    await this.aliases.createFirst();
    return [`Created index ${this.cluster.live}`];
  }

  rebuild(onProgress?: (books: number) => void): Promise<number> {
    return this.builder.rebuild(onProgress);
  }
}
