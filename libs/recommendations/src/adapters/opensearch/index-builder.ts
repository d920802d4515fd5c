import type { CatalogRepository } from '@app/catalog';
import { runInSlices } from '../../application/slices';
import { learnModel } from '../../domain/related/learn-model';
import type { BookDocument, BookDocuments } from './book-documents';
import type { Cluster } from './cluster';
import type { IndexAliases } from './index-aliases';
import type { ModelStore } from './model-store';
import { sampleAuthors } from './sample-authors';

const BOOKS_PER_BULK = 500;

/** The work that covers the whole catalog. */
export class IndexBuilder {
  constructor(
    private readonly cluster: Cluster,
    private readonly aliases: IndexAliases,
    private readonly documents: BookDocuments,
    private readonly models: ModelStore,
    private readonly catalog: CatalogRepository,
  ) {}

  /**
   * Once the next index exists, every indexing job writes to both. So a change is either in the
   * catalog before this reads it, or reaches the next index through its own job.
   */
  async rebuild(onProgress?: (books: number) => void): Promise<number> {
    const { next } = this.cluster;
    const index = await this.aliases.createNext();
    try {
      const count = await this.fill(next, onProgress);
      await this.learn(next);
      await this.documents.refresh(next);
      await this.aliases.switchTo(index);
      return count;
    } catch (error) {
      if (await this.wasReplaced(index))
        throw new Error('Another `kps reindex` has taken over', { cause: error });
      await this.aliases.abandon(index).catch(() => undefined);
      throw error;
    }
  }

  async fill(alias: string, onProgress?: (books: number) => void): Promise<number> {
    let count = 0;
    let sending = Promise.resolve();
    let waiting: BookDocument[] = [];
    for await (const books of this.catalog.activeBooks()) {
      waiting = waiting.concat(await Promise.all(books.map((book) => this.documents.of(book))));
      count += books.length;
      onProgress?.(count);
      if (waiting.length < BOOKS_PER_BULK) continue;
      // The cluster takes one bulk while the next is prepared. A failure shows at the next turn.
      await sending;
      (sending = this.writeAll(alias, waiting)).catch(() => undefined);
      waiting = [];
    }
    await sending;
    await this.writeAll(alias, waiting);
    return count;
  }

  async learn(alias: string, signal?: AbortSignal): Promise<void> {
    await this.documents.refresh(alias);
    const sample = await sampleAuthors(this.cluster, alias);
    await this.models.save(alias, await runInSlices(learnModel(sample), signal));
  }

  /** False too if the cluster cannot say. */
  private wasReplaced(index: string): Promise<boolean> {
    return this.aliases.exists(index).then(
      (exists) => !exists,
      () => false,
    );
  }

  private async writeAll(alias: string, documents: BookDocument[]): Promise<void> {
    const [failure] = (await this.documents.write(alias, documents)).failures.values();
    if (failure) throw failure;
  }
}
