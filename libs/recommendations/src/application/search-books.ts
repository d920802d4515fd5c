import {
  BookSearch,
  type BookVersion,
  CatalogRepository,
  matchesFilter,
  type SearchQuery,
} from '@app/catalog';
import { decodeCursor, encodeCursor, type Page, ServiceUnavailableException } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { isSearchPosition, type SearchPosition } from '../domain/search/search-index';
import { LiveIndex } from './live-index';

const CATCH_UP_WAIT_MS = 2000;

@Injectable()
export class SearchBooks extends BookSearch {
  constructor(
    private readonly live: LiveIndex,
    private readonly catalog: CatalogRepository,
  ) {
    super();
  }

  async search(query: SearchQuery): Promise<Page<BookVersion>> {
    let after = query.cursor ? decodeCursor(query.cursor, isSearchPosition) : undefined;
    if (this.live.isBehind || !this.live.isLoaded) await this.live.catchUpWithin(CATCH_UP_WAIT_MS);
    if (!this.live.isLoaded) {
      throw new ServiceUnavailableException('Search is not ready yet: its index is still loading');
    }
    const items: BookVersion[] = [];
    do {
      const wanted = query.limit - items.length;
      const hits = this.live.index.search.search(query.text, query, wanted + 1, after);
      const active = await this.catalog.activeAmong(hits.slice(0, wanted));
      items.push(...active.filter((book) => matchesFilter(book, query)));
      after = hits.length > wanted ? hits[wanted - 1] : undefined;
    } while (after && items.length < query.limit);
    return { items, nextCursor: after && cursorAt(after) };
  }
}

function cursorAt({ reading, score, bookId }: SearchPosition): string {
  return encodeCursor({ reading, score, bookId });
}
