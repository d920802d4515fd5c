import type { BookFilter } from '@app/catalog';
import { type SearchHit, SearchIndex, type SearchPosition } from '../../domain/search/search-index';
import {
  BREVITY_STEPS,
  isHeadingMatch,
  READINGS,
  wordsNeeded,
} from '../../domain/search/search-rules';
import { queryWords } from '../../domain/search/search-words';
import { filterKeysOf } from '../../domain/search/searchable-book';
import { fingerprintOf } from '../../domain/words';
import type { Cluster, SearchAnswer } from './cluster';
import { bonusQuery, wordQuery } from './search-query';

/** The version never decides, but sorting by it is the cheapest way to read it. */
const ORDER = [{ _score: 'desc' }, { brevity: 'desc' }, { bookId: 'asc' }, { version: 'asc' }];
const ANY_VERSION = 2 ** 31;

interface Hit {
  sort: [points: number, brevity: number, bookId: string, version: number];
}

export class OpenSearchSearchIndex extends SearchIndex {
  constructor(private readonly cluster: Cluster) {
    super();
  }

  async search(
    text: string,
    filter: BookFilter,
    limit: number,
    after?: SearchPosition,
  ): Promise<SearchHit[]> {
    const words = queryWords(text);
    const find = async (reading: number, withDescription: boolean): Promise<SearchHit[]> => {
      const needed = wordsNeeded(words, READINGS[reading]);
      const repeatsTheLast = READINGS[reading].skipsStopWords && needed.length === words.length;
      if (needed.length === 0 || repeatsTheLast) return [];
      const bool = {
        must: needed.map((word) => wordQuery(word, READINGS[reading].typos, withDescription)),
        should: bonusQuery(fingerprintOf(text)),
        filter: filterKeysOf(filter).map((key) => ({ term: { filterKeys: key.toWellFormed() } })),
      };
      return this.page({ bool }, reading, limit, after);
    };
    // One word earns more in any heading than in a description, so headings may fill the page.
    if (words.length === 1 && !after?.reading) {
      const hits = await find(0, false);
      if (hits.length === limit) return hits;
    }
    if (after) return find(after.reading, true);
    for (const [reading, { needsHeading }] of READINGS.entries()) {
      const hits = await find(reading, true);
      if (hits.length === 0) continue;
      const points = Math.floor(hits[0].score / BREVITY_STEPS);
      if (!needsHeading || isHeadingMatch(points, words.length)) return hits;
    }
    return [];
  }

  private async page(
    query: object,
    reading: number,
    size: number,
    after?: SearchPosition,
  ): Promise<SearchHit[]> {
    const { hits } = await this.cluster.search<SearchAnswer<Hit>>({
      query,
      size,
      sort: ORDER,
      search_after: after && sortValuesOf(after),
      stored_fields: '_none_',
      track_total_hits: false,
    });
    return hits.hits.map(({ sort: [points, brevity, bookId, version] }) => ({
      bookId,
      version,
      reading,
      score: points * BREVITY_STEPS + brevity,
    }));
  }
}

function sortValuesOf({ score, bookId }: SearchPosition): Hit['sort'] {
  return [
    Math.floor(score / BREVITY_STEPS),
    score % BREVITY_STEPS,
    bookId.toWellFormed(),
    ANY_VERSION,
  ];
}
