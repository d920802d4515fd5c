import type { BookVersion, VersionRef } from '@app/catalog';
import type { LiveIndex } from '../../application/live-index';
import { RelatedIndex } from '../../domain/related/related-index';

const CATCH_UP_WAIT_MS = 500;

export class InProcessRelatedIndex extends RelatedIndex {
  constructor(private readonly live: LiveIndex) {
    super();
  }

  /** While the index is loading, answers from the part that is there. */
  async relatedTo(
    book: BookVersion,
    limit: number,
    excluded?: ReadonlySet<string>,
  ): Promise<readonly VersionRef[]> {
    if (this.live.isBehind && this.live.isLoaded) await this.live.catchUpWithin(CATCH_UP_WAIT_MS);
    return this.live.index.related.relatedTo(book, limit, excluded);
  }
}
