import {
  BookSearch,
  type BookVersion,
  CatalogRepository,
  matchesFilter,
  type SearchQuery,
} from '@app/catalog';
import { decodeCursor, encodeCursor, type Page } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { isSearchPosition, SearchIndex, type SearchPosition } from '../domain/search/search-index';

@Injectable()
export class SearchBooks extends BookSearch {
  constructor(
    private readonly index: SearchIndex,
    private readonly catalog: CatalogRepository,
  ) {
    super();
  }

  async search(query: SearchQuery): Promise<Page<BookVersion>> {
    let after = query.cursor ? decodeCursor(query.cursor, isSearchPosition) : undefined;
    const items: BookVersion[] = [];
    do {
      const wanted = query.limit - items.length;
      const hits = await this.index.search(query.text, query, wanted + 1, after);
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
