import type { BookFilter } from '@app/catalog';
import { ServiceUnavailableException } from '@app/platform';
import type { LiveIndex } from '../../application/live-index';
import { type SearchHit, SearchIndex, type SearchPosition } from '../../domain/search/search-index';

const CATCH_UP_WAIT_MS = 2000;

export class InProcessSearchIndex extends SearchIndex {
  constructor(private readonly live: LiveIndex) {
    super();
  }

  async search(
    text: string,
    filter: BookFilter,
    limit: number,
    after?: SearchPosition,
  ): Promise<SearchHit[]> {
    if (this.live.isBehind || !this.live.isLoaded) await this.live.catchUpWithin(CATCH_UP_WAIT_MS);
    if (!this.live.isLoaded) {
      throw new ServiceUnavailableException('Search is not ready yet: its index is still loading');
    }
    return this.live.index.search.search(text, filter, limit, after);
  }
}
