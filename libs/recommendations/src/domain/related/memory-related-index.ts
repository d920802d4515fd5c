import { authorKey } from '@app/catalog';
import type { BookProfile } from '../profile/book-profile';
import type { Steps } from '../steps';
import { fingerprintOf } from '../words';
import { learnTopics } from './learn-topics';
import { Ranking } from './ranking';
import type { AuthorBooks, IndexedBook } from './indexed-book';
import { Taste } from './taste';
import { TermIndex } from './term-index';
import { TopicSpace } from './topic-space';

const CANDIDATES_BY_WORDS = 40;
const CANDIDATE_AUTHORS = 36;
/** A language with fewer authors has no topics: they would only repeat what the words say. */
const MIN_AUTHORS_FOR_TOPICS = 200;
/** Many different people go by these names. */
const NAMELESS = new Set(['unknown', 'anonymous', 'anon', 'various']);
/** Scores drift as the catalog changes, and many newcomers cost more than a new search. */
const SEARCH_AGAIN_AFTER = { share: 0.01, changes: 200 };

interface KeptRanking {
  ranking: Ranking;
  /** The index's count of changes when the ranking was searched for, and when it was last renewed. */
  searchedAt: number;
  renewedAt: number;
  firstUnseenSlot: number;
}

/** Finds the books most like a given one. */
export class RelatedIndex {
  private readonly books: (IndexedBook | undefined)[] = [];
  private readonly authors: AuthorBooks[] = [];
  private readonly authorsByKey = new Map<string, AuthorBooks>();
  /** By language. */
  private readonly authorCounts = new Map<string, number>();
  private readonly terms = new TermIndex();
  /** By slot. */
  private readonly rankings = new Map<number, KeptRanking>();
  private changes = 0;
  private space?: TopicSpace;
  private nextSpace?: TopicSpace;
  private slotsWhenLearnt = 0;

  /** Slots count up from 0 and are never used again. */
  add(slot: number, profile: BookProfile): void {
    const author = this.authorOf(profile);
    if (author.slot < 0) {
      author.slot = this.authors.push(author) - 1;
      this.authorsByKey.set(keyOf(author), author);
      const { language } = author;
      this.authorCounts.set(language, (this.authorCounts.get(language) ?? 0) + 1);
    }
    const book = shelve(profile, slot, author, this.terms.add(slot, profile.terms));
    this.books[slot] = book;
    author.books.push(book);
    this.noteChange(author);
  }

  remove(slot: number): void {
    const book = this.books[slot];
    if (!book) return;
    this.books[slot] = undefined;
    this.rankings.delete(slot);
    this.terms.remove(book.terms);
    book.author.books.splice(book.author.books.lastIndexOf(book), 1);
    this.noteChange(book.author);
  }

  at(slot: number): IndexedBook | undefined {
    return this.books[slot];
  }

  /** Lets a book that is not in the index be asked about. */
  visitor(profile: BookProfile): IndexedBook {
    return shelve(profile, -1, this.authorOf(profile), this.terms.known(profile.terms));
  }

  /** Up to `limit` other books, best first, and fewer only if the index has no more. */
  relatedTo(book: IndexedBook, limit: number, excluded?: ReadonlySet<string>): IndexedBook[] {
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
    if (this.languagesWithTopics().size === 0) return 0;
    return 1 - this.slotsWhenLearnt / this.books.length;
  }

  /** Books may come and go between the steps. The old topics serve until the last one. */
  *relearnTopics(): Steps {
    this.slotsWhenLearnt = this.books.length;
    const languages = this.languagesWithTopics();
    const authors = this.authors.filter(({ language }) => languages.has(language));
    const space = new TopicSpace(yield* learnTopics(authors, this.terms), languages, this.terms);
    this.nextSpace = space;
    for (const author of this.authors) yield space.place(author);
    [this.space, this.nextSpace] = [space, undefined];
    this.rankings.clear();
  }

  /** Scores only the books that came since. Undefined where that will not do. */
  private renew(book: IndexedBook, kept: KeptRanking): Ranking | undefined {
    const { share, changes } = SEARCH_AGAIN_AFTER;
    const tolerated = Math.min(this.terms.bookCount * share, changes);
    if (this.changes - kept.searchedAt > tolerated) return undefined;
    if (kept.ranking.books.some(({ slot }) => !this.books[slot])) return undefined;
    const newcomers = this.books.slice(kept.firstUnseenSlot).filter((other) => other !== undefined);
    // The author's other books shape the taste itself.
    if (newcomers.some(({ author }) => author === book.author)) return undefined;
    return kept.ranking.with(new Taste(book, this.terms, this.space).scores(newcomers));
  }

  private search(book: IndexedBook, limit: number, excluded?: ReadonlySet<string>): Ranking {
    const taste = new Taste(book, this.terms, this.space);
    const unwanted = 1 + (excluded?.size ?? 0);
    const isLive = (slot: number): boolean => this.books[slot] !== undefined;
    const byWords = this.terms.overlapping(book.terms, CANDIDATES_BY_WORDS, isLive);
    const candidates = new Set(byWords.map((slot) => this.books[slot]!));
    const authors = taste.promising(this.authors, Math.max(CANDIDATE_AUTHORS, limit) + unwanted);
    for (const { books } of [book.author, ...authors]) {
      for (const other of books.slice(-limit - unwanted)) candidates.add(other);
    }
    const offered = [...candidates].filter(
      ({ bookId }) => bookId !== book.bookId && !excluded?.has(bookId),
    );
    return new Ranking(taste.scores(offered), book.author.language, limit);
  }

  private languagesWithTopics(): Set<string> {
    const large = [...this.authorCounts].filter(([, count]) => count >= MIN_AUTHORS_FOR_TOPICS);
    return new Set(large.map(([language]) => language));
  }

  private authorOf({ author: name, bookId, language }: BookProfile): AuthorBooks {
    const author = NAMELESS.has(authorKey(name)) ? bookId : authorKey(name);
    const unshelved: AuthorBooks = { slot: -1, author, language, books: [] };
    return this.authorsByKey.get(keyOf(unshelved)) ?? unshelved;
  }

  private noteChange(author: AuthorBooks): void {
    this.changes++;
    this.space?.place(author);
    this.nextSpace?.place(author);
  }
}

function keyOf({ language, author }: AuthorBooks): string {
  return `${language} ${author}`;
}

function shelve(
  { bookId, version, genre, volume, title }: BookProfile,
  slot: number,
  author: AuthorBooks,
  terms: Uint32Array,
): IndexedBook {
  const titleHash = fingerprintOf(title);
  return { bookId, version, slot, author, genre, volume, titleHash, terms };
}
