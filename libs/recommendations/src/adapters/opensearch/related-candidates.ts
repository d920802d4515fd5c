import { type AuthorBooks, groupKeyOf, type IndexedBook } from '../../domain/related/indexed-book';
import type { WeightedTerm } from '../../domain/related/shared-model';
import { filterKeysOf } from '../../domain/search/searchable-book';
import { type FeatureHit, FoundBooks, tokenOf, WITH_FEATURES } from './book-document';
import type { Cluster, SearchAnswer } from './cluster';
import { scoring } from './search-query';

const OWN_BOOKS = 32;
const BOOKS_PER_AUTHOR = 8;
/** More than the terms of any book can add up to. */
const OWN_LANGUAGE = 1e6;
const SAME_GENRE = 0.01;
/** In each shard, by a query that every book matches. */
const MAX_VISITED = 30_000;
const NEWEST_FIRST = { publishedAt: 'desc' };

interface AuthorBuckets {
  aggregations: {
    authors: { buckets: { key: string; doc_count: number; books: SearchAnswer<FeatureHit> }[] };
  };
}

/** The queries that gather one ranking's candidates. Each brings back a bounded number of books. */
export class RelatedCandidates extends FoundBooks {
  constructor(
    private readonly cluster: Cluster,
    private readonly excluded: ReadonlySet<string> = new Set(),
  ) {
    super();
  }

  /** The book itself, if it is indexed, and its author's newest. */
  async addOwn(bookId: string, author: AuthorBooks): Promise<void> {
    const should = [
      scoring({ term: { bookId } }, 2),
      scoring({ term: { authorGroup: groupKeyOf(author) } }, 1),
    ];
    const { hits } = await this.find(
      { should },
      { size: OWN_BOOKS, sort: ['_score', NEWEST_FIRST], track_total_hits: true },
    );
    this.shared(author).omitted = hits.total!.value - hits.hits.length;
  }

  /** Other authors' books in the same language that have most of these terms. */
  async addByTerms({ author }: IndexedBook, terms: WeightedTerm[], size: number): Promise<void> {
    if (terms.length === 0) return;
    const bool = {
      should: termQueries(terms),
      minimum_should_match: 1,
      filter: { term: { language: author.language } },
    };
    await this.find(bool, { size }, author);
  }

  /** One book each of any authors, for when the terms find too few. */
  async addAny({ author, genre }: IndexedBook, terms: WeightedTerm[], size: number): Promise<void> {
    const should = [
      scoring({ term: { language: author.language } }, OWN_LANGUAGE),
      scoring({ term: { filterKeys: filterKeysOf({ genre })[0] } }, SAME_GENRE),
      ...termQueries(terms),
    ];
    const bool = { should, filter: { exists: { field: 'bookId' } } };
    await this.find(
      bool,
      { size, collapse: { field: 'authorGroup' }, terminate_after: MAX_VISITED },
      author,
    );
  }

  /** These authors' newest books, and how many they have. */
  async addBooksOf(authors: readonly AuthorBooks[], wanted: number): Promise<void> {
    if (authors.length === 0) return;
    const size = Math.min(Math.max(BOOKS_PER_AUTHOR, Math.ceil(wanted / authors.length)), 100);
    const bool = {
      filter: { terms: { authorGroup: authors.map(groupKeyOf) } },
      must_not: this.unwanted(),
    };
    const { aggregations } = await this.cluster.search<AuthorBuckets>({
      query: { bool },
      size: 0,
      aggs: {
        authors: {
          // The default builds a table of all the index's authors after every refresh.
          terms: { field: 'authorGroup', size: authors.length, execution_hint: 'map' },
          aggs: { books: { top_hits: { ...WITH_FEATURES, size, sort: [NEWEST_FIRST] } } },
        },
      },
    });
    for (const { key, doc_count, books } of aggregations.authors.buckets) {
      for (const hit of books.hits.hits) this.add(hit);
      const author = this.authors.get(key);
      if (author) author.omitted = Math.max(doc_count - author.books.length, 0);
    }
  }

  private async find(
    bool: object,
    options: object,
    notBy?: AuthorBooks,
  ): Promise<SearchAnswer<FeatureHit>> {
    const answer = await this.cluster.search<SearchAnswer<FeatureHit>>({
      ...WITH_FEATURES,
      query: { bool: { ...bool, must_not: this.unwanted(notBy) } },
      track_total_hits: false,
      ...options,
    });
    for (const hit of answer.hits.hits) this.add(hit);
    return answer;
  }

  private unwanted(author?: AuthorBooks): object[] {
    return [
      ...(this.excluded.size > 0 ? [{ terms: { bookId: [...this.excluded] } }] : []),
      ...(author ? [{ term: { authorGroup: groupKeyOf(author) } }] : []),
    ];
  }
}

function termQueries(terms: WeightedTerm[]): object[] {
  return terms.map(({ term, weight }) => ({
    term: { terms: { value: tokenOf(term), boost: weight } },
  }));
}
