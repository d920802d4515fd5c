import { type BookVersion, CatalogRepository, Recommender } from '@app/catalog';
import { Injectable } from '@nestjs/common';
import { RelatedIndex } from '../domain/related/related-index';

/** Bounds the work for an index that is far behind the catalog. */
const MAX_RANKINGS = 10;

@Injectable()
export class RecommendBooks extends Recommender {
  constructor(
    private readonly index: RelatedIndex,
    private readonly catalog: CatalogRepository,
  ) {
    super();
  }

  async related(book: BookVersion, limit: number): Promise<BookVersion[]> {
    let removed: Set<string> | undefined;
    for (let round = 1; ; round++) {
      const ranking = await this.index.relatedTo(book, limit, removed);
      // Once one book has proved to be removed, more may be, so the whole ranking is checked.
      const ranked = removed ? ranking : ranking.slice(0, limit);
      const active = await this.catalog.activeAmong(ranked);
      if (active.length === ranked.length || round === MAX_RANKINGS) return active.slice(0, limit);
      // Ranking again, rather than taking the next, lets the same author's other books back in.
      removed ??= new Set();
      for (const { bookId } of ranked) removed.add(bookId);
      for (const { bookId } of active) removed.delete(bookId);
    }
  }
}
