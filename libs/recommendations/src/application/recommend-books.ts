import { type BookVersion, CatalogRepository, Recommender } from '@app/catalog';
import { Injectable } from '@nestjs/common';
import { LiveIndex } from './live-index';

const CATCH_UP_WAIT_MS = 500;

@Injectable()
export class RecommendBooks extends Recommender {
  constructor(
    private readonly live: LiveIndex,
    private readonly catalog: CatalogRepository,
  ) {
    super();
  }

  /** While the index is loading, answers from the part that is there. */
  async related(book: BookVersion, limit: number): Promise<BookVersion[]> {
    if (this.live.isBehind && this.live.isLoaded) await this.live.catchUpWithin(CATCH_UP_WAIT_MS);
    let removed: Set<string> | undefined;
    for (;;) {
      const ranked = this.live.index.relatedTo(book, limit, removed).slice(0, limit);
      const active = await this.catalog.activeAmong(ranked);
      if (active.length === ranked.length) return active;
      // Ranking again, rather than taking the next, lets the same author's other books back in.
      removed ??= new Set();
      for (const { bookId } of ranked) removed.add(bookId);
      for (const { bookId } of active) removed.delete(bookId);
    }
  }
}
