import type { BookVersion, VersionRef } from '@app/catalog';
import { ServiceUnavailableException } from '@app/platform';
import { LRUCache } from 'lru-cache';
import { profileFromRow } from '../../domain/profile/book-profile';
import {
  type AuthorBooks,
  authorOf,
  type IndexedBook,
  indexedBookOf,
} from '../../domain/related/indexed-book';
import { Ranking } from '../../domain/related/ranking';
import { RANKING_DEPTH, RelatedIndex } from '../../domain/related/related-index';
import type { SharedModel, WeightedTerm } from '../../domain/related/shared-model';
import { SimilarityScorer } from '../../domain/related/similarity-scorer';
import type { Cluster } from './cluster';
import type { ModelStore } from './model-store';
import { RelatedCandidates } from './related-candidates';

const OWN_TERMS = 30;
const TOPIC_TERMS = 40;
const BOOKS_BY_TERMS = 100;
const AUTHORS_IN_FULL = 30;
/** Short enough that a new book is still offered within 5 s. */
const KEPT_RANKINGS = { max: 1000, ttl: 1500 };

/** The cluster finds candidates by their terms, and the scorer that runs in process ranks them. */
export class OpenSearchRelatedIndex extends RelatedIndex {
  private readonly rankings = new LRUCache<string, Promise<VersionRef[]>>(KEPT_RANKINGS);

  constructor(
    private readonly cluster: Cluster,
    private readonly models: ModelStore,
  ) {
    super();
  }

  relatedTo(
    book: BookVersion,
    wanted: number,
    excluded?: ReadonlySet<string>,
  ): Promise<VersionRef[]> {
    const limit = Math.max(wanted, RANKING_DEPTH);
    if (excluded) return this.rank(book, limit, excluded);
    const key = `${limit} ${book.version} ${book.bookId}`;
    let ranking = this.rankings.get(key);
    if (!ranking) this.rankings.set(key, (ranking = this.rank(book, limit)));
    return ranking;
  }

  private async rank(
    version: BookVersion,
    limit: number,
    excluded?: ReadonlySet<string>,
  ): Promise<VersionRef[]> {
    const found = new RelatedCandidates(this.cluster, excluded);
    const book = await ownBook(version, found);
    const model = await this.models.current().catch((cause: unknown) => {
      throw Object.assign(new ServiceUnavailableException('Recommendations are unavailable'), {
        cause,
      });
    });
    const scorer = (): SimilarityScorer => new SimilarityScorer(book, model, model);
    const others = (): IndexedBook[] =>
      [...found.books.values()].filter(({ bookId }) => bookId !== book.bookId);
    const rankFound = (depth: number): IndexedBook[] =>
      new Ranking(scorer().scores(others()), book.author.language, depth).books;

    const terms = queryTerms(scorer(), model);
    await found.addByTerms(book, terms, BOOKS_BY_TERMS);
    if (found.authors.size <= limit) await found.addAny(book, terms, limit);
    // An author's other books change the score, and may be better than the one that was found.
    const leading = new Set<AuthorBooks>(
      rankFound(Math.max(AUTHORS_IN_FULL, limit)).map(({ author }) => author),
    );
    leading.delete(book.author);
    await found.addBooksOf([...leading], limit * 2);
    const inFull = others().filter(({ author }) => author.omitted !== undefined);
    const { books } = new Ranking(scorer().scores(inFull), book.author.language, limit);
    return books.map(({ bookId, version: number }) => ({ bookId, version: number }));
  }
}

/** A version that is not indexed yet is judged by what its row holds. */
async function ownBook(version: BookVersion, found: RelatedCandidates): Promise<IndexedBook> {
  const author = found.shared(authorOf(version));
  await found.addOwn(version.bookId, author);
  const indexed = found.books.get(version.bookId);
  if (indexed?.version === version.version) return indexed;
  const profile = profileFromRow(version);
  return indexedBookOf(profile, author, profile.terms);
}

/** The book's strongest terms, and those of its author's topics, which it may not have itself. */
function queryTerms({ book, topics }: SimilarityScorer, model: SharedModel): WeightedTerm[] {
  const own = model.weightedTerms(book).sort((a, b) => b.weight - a.weight);
  if (!topics) return normalized(own.slice(0, OWN_TERMS + TOPIC_TERMS));
  const ofTopics = model.termsNear(topics.ofAuthor, TOPIC_TERMS);
  return [...normalized(own.slice(0, OWN_TERMS)), ...normalized(ofTopics)];
}

function normalized(terms: WeightedTerm[]): WeightedTerm[] {
  const norm = Math.hypot(...terms.map(({ weight }) => weight)) || 1;
  return terms.map(({ term, weight }) => ({ term, weight: weight / norm }));
}
