import type { BookVersion } from '@app/catalog';
import { type BookProfile, profileFromRow } from '../profile/book-profile';
import type { Steps } from '../steps';
import {
  type AuthorBooks,
  authorOf,
  groupKeyOf,
  type IndexedBook,
  indexedBookOf,
} from './indexed-book';
import { languagesWithTopics, learnTopics } from './learn-topics';
import { nearestAuthors } from './nearest-authors';
import { Ranking } from './ranking';
import { RANKING_DEPTH } from './related-index';
import { SimilarityScorer } from './similarity-scorer';
import { TermIndex } from './term-index';
import { TopicSpace } from './topic-space';

const CANDIDATES_BY_WORDS = 40;
const CANDIDATE_AUTHORS = 36;
/** Scores drift as the catalog changes, and scoring many added books costs more than a search. */
const SEARCH_AGAIN_AFTER = { share: 0.01, changes: 200 };

interface KeptRanking {
  ranking: Ranking;
  /** The index's count of changes when the ranking was searched for, and when it was last renewed. */
  searchedAt: number;
  renewedAt: number;
  firstUnseenSlot: number;
}

/** Finds the books most like a given one. Each version takes a new slot, so arrays only grow. */
export class MemoryRelatedIndex {
  private readonly books: (IndexedBook | undefined)[] = [];
  private readonly booksById = new Map<string, IndexedBook>();
  private readonly authors: AuthorBooks[] = [];
  private readonly authorsByKey = new Map<string, AuthorBooks>();
  private readonly authorsPerLanguage = new Map<string, number>();
  private readonly terms = new TermIndex();
  /** By slot. */
  private readonly rankings = new Map<number, KeptRanking>();
  private changes = 0;
  private space?: TopicSpace;
  private nextSpace?: TopicSpace;
  private slotsWhenLearnt = 0;

  /** Replaces the book's earlier version. */
  add(profile: BookProfile): void {
    this.remove(profile.bookId);
    const author = this.authorOf(profile);
    if (author.slot < 0) {
      author.slot = this.authors.push(author) - 1;
      this.authorsByKey.set(groupKeyOf(author), author);
      const { language } = author;
      this.authorsPerLanguage.set(language, (this.authorsPerLanguage.get(language) ?? 0) + 1);
    }
    const slot = this.books.length;
    const book = indexedBookOf(profile, author, this.terms.add(slot, profile.terms), slot);
    this.books.push(book);
    this.booksById.set(book.bookId, book);
    author.books.push(book);
    this.noteChange(author);
  }

  remove(bookId: string): void {
    const book = this.booksById.get(bookId);
    if (!book) return;
    this.booksById.delete(bookId);
    this.books[book.slot] = undefined;
    this.rankings.delete(book.slot);
    this.terms.remove(book.terms);
    book.author.books.splice(book.author.books.lastIndexOf(book), 1);
    this.noteChange(book.author);
  }

  /** At least `wanted` other books if there are so many, best first. */
  relatedTo(version: BookVersion, wanted: number, excluded?: ReadonlySet<string>): IndexedBook[] {
    const book = this.indexed(version);
    const limit = Math.max(wanted, RANKING_DEPTH);
    if (excluded || book.slot < 0) return this.search(book, limit, excluded).books;
    const known = this.rankings.get(book.slot);
    const kept = known?.ranking.limit === limit ? known : undefined;
    if (kept?.renewedAt === this.changes) return kept.ranking.books;

    const renewed = kept && this.renew(book, kept);
    const ranking = renewed ?? this.search(book, limit);
    this.rankings.set(book.slot, {
      ranking,
      searchedAt: renewed ? kept.searchedAt : this.changes,
      renewedAt: this.changes,
      firstUnseenSlot: this.books.length,
    });
    return ranking.books;
  }

  /** The share of the books that came after the topics were learnt; 0 if there are too few. */
  get unlearntShare(): number {
    if (languagesWithTopics(this.authorsPerLanguage).size === 0) return 0;
    return 1 - this.slotsWhenLearnt / this.books.length;
  }

  /** Books may come and go between the steps. The old topics serve until the last one. */
  *relearnTopics(): Steps {
    this.slotsWhenLearnt = this.books.length;
    const languages = languagesWithTopics(this.authorsPerLanguage);
    const authors = this.authors.filter(({ language }) => languages.has(language));
    const space = new TopicSpace(yield* learnTopics(authors, this.terms), languages, this.terms);
    this.nextSpace = space;
    for (const author of this.authors) yield space.place(author);
    [this.space, this.nextSpace] = [space, undefined];
    this.rankings.clear();
  }

  private indexed(version: BookVersion): IndexedBook {
    const known = this.booksById.get(version.bookId);
    if (known?.version === version.version) return known;
    const profile = profileFromRow(version);
    return indexedBookOf(profile, this.authorOf(profile), this.terms.known(profile.terms));
  }

  /** Scores only the books that came since. Undefined where that will not do. */
  private renew(book: IndexedBook, kept: KeptRanking): Ranking | undefined {
    const { share, changes } = SEARCH_AGAIN_AFTER;
    const tolerated = Math.min(this.terms.bookCount * share, changes);
    if (this.changes - kept.searchedAt > tolerated) return undefined;
    if (kept.ranking.books.some(({ slot }) => !this.books[slot])) return undefined;
    const added = this.books.slice(kept.firstUnseenSlot).filter((other) => other !== undefined);
    // Another book by the same author changes every score.
    if (added.some(({ author }) => author === book.author)) return undefined;
    return kept.ranking.with(new SimilarityScorer(book, this.terms, this.space).scores(added));
  }

  private search(book: IndexedBook, limit: number, excluded?: ReadonlySet<string>): Ranking {
    const scorer = new SimilarityScorer(book, this.terms, this.space);
    const unwanted = 1 + (excluded?.size ?? 0);
    const isLive = (slot: number): boolean => this.books[slot] !== undefined;
    const byWords = this.terms.overlapping(book.terms, CANDIDATES_BY_WORDS, isLive);
    const candidates = new Set(byWords.map((slot) => this.books[slot]!));
    const wantedAuthors = Math.max(CANDIDATE_AUTHORS, limit) + unwanted;
    const authors = nearestAuthors(scorer, this.space, this.authors, wantedAuthors);
    for (const { books } of [book.author, ...authors]) {
      for (const other of books.slice(-limit - unwanted)) candidates.add(other);
    }
    const offered = [...candidates].filter(
      ({ bookId }) => bookId !== book.bookId && !excluded?.has(bookId),
    );
    return new Ranking(scorer.scores(offered), book.author.language, limit);
  }

  private authorOf(profile: BookProfile): AuthorBooks {
    const author = authorOf(profile);
    return this.authorsByKey.get(groupKeyOf(author)) ?? author;
  }

  private noteChange(author: AuthorBooks): void {
    this.changes++;
    this.space?.place(author);
    this.nextSpace?.place(author);
  }
}
