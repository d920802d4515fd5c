import { authorKey } from '@app/catalog';
import type { BookProfile } from '../profile/book-profile';
import type { Steps } from '../steps';
import { fingerprintOf } from '../words';
import { learnTopics } from './learn-topics';
import { Ranking } from './ranking';
import type { Oeuvre, ShelvedBook } from './shelved-book';
import { Taste } from './taste';
import { TermIndex } from './term-index';
import { TopicSpace } from './topic-space';

const CANDIDATES_BY_WORDS = 40;
const CANDIDATE_OEUVRES = 36;
/** A language with fewer authors has no topics: they would only repeat what the words say. */
const MIN_OEUVRES_FOR_TOPICS = 200;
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
  private readonly books: (ShelvedBook | undefined)[] = [];
  private readonly oeuvres: Oeuvre[] = [];
  private readonly oeuvresByKey = new Map<string, Oeuvre>();
  /** By language. */
  private readonly oeuvreCounts = new Map<string, number>();
  private readonly terms = new TermIndex();
  /** By slot. */
  private readonly rankings = new Map<number, KeptRanking>();
  private changes = 0;
  private space?: TopicSpace;
  private nextSpace?: TopicSpace;
  private slotsWhenLearnt = 0;

  /** Slots count up from 0 and are never used again. */
  add(slot: number, profile: BookProfile): void {
    const oeuvre = this.oeuvreOf(profile);
    if (oeuvre.slot < 0) {
      oeuvre.slot = this.oeuvres.push(oeuvre) - 1;
      this.oeuvresByKey.set(keyOf(oeuvre), oeuvre);
      const { language } = oeuvre;
      this.oeuvreCounts.set(language, (this.oeuvreCounts.get(language) ?? 0) + 1);
    }
    const book = shelve(profile, slot, oeuvre, this.terms.add(slot, profile.terms));
    this.books[slot] = book;
    oeuvre.books.push(book);
    this.noteChange(oeuvre);
  }

  remove(slot: number): void {
    const book = this.books[slot];
    if (!book) return;
    this.books[slot] = undefined;
    this.rankings.delete(slot);
    this.terms.remove(book.terms);
    book.oeuvre.books.splice(book.oeuvre.books.lastIndexOf(book), 1);
    this.noteChange(book.oeuvre);
  }

  at(slot: number): ShelvedBook | undefined {
    return this.books[slot];
  }

  /** Lets a book that is not in the index be asked about. */
  visitor(profile: BookProfile): ShelvedBook {
    return shelve(profile, -1, this.oeuvreOf(profile), this.terms.known(profile.terms));
  }

  /** Up to `limit` other books, best first, and fewer only if the index has no more. */
  relatedTo(book: ShelvedBook, limit: number, excluded?: ReadonlySet<string>): ShelvedBook[] {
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
    const oeuvres = this.oeuvres.filter(({ language }) => languages.has(language));
    const space = new TopicSpace(yield* learnTopics(oeuvres, this.terms), languages, this.terms);
    this.nextSpace = space;
    for (const oeuvre of this.oeuvres) yield space.place(oeuvre);
    [this.space, this.nextSpace] = [space, undefined];
    this.rankings.clear();
  }

  /** Scores only the books that came since. Undefined where that will not do. */
  private renew(book: ShelvedBook, kept: KeptRanking): Ranking | undefined {
    const { share, changes } = SEARCH_AGAIN_AFTER;
    const tolerated = Math.min(this.terms.bookCount * share, changes);
    if (this.changes - kept.searchedAt > tolerated) return undefined;
    if (kept.ranking.books.some(({ slot }) => !this.books[slot])) return undefined;
    const newcomers = this.books.slice(kept.firstUnseenSlot).filter((other) => other !== undefined);
    // The author's other books shape the taste itself.
    if (newcomers.some(({ oeuvre }) => oeuvre === book.oeuvre)) return undefined;
    return kept.ranking.with(new Taste(book, this.terms, this.space).scores(newcomers));
  }

  private search(book: ShelvedBook, limit: number, excluded?: ReadonlySet<string>): Ranking {
    const taste = new Taste(book, this.terms, this.space);
    const unwanted = 1 + (excluded?.size ?? 0);
    const isLive = (slot: number): boolean => this.books[slot] !== undefined;
    const byWords = this.terms.overlapping(book.terms, CANDIDATES_BY_WORDS, isLive);
    const candidates = new Set(byWords.map((slot) => this.books[slot]!));
    const oeuvres = taste.promising(this.oeuvres, Math.max(CANDIDATE_OEUVRES, limit) + unwanted);
    for (const { books } of [book.oeuvre, ...oeuvres]) {
      for (const other of books.slice(-limit - unwanted)) candidates.add(other);
    }
    const offered = [...candidates].filter(
      ({ bookId }) => bookId !== book.bookId && !excluded?.has(bookId),
    );
    return new Ranking(taste.scores(offered), book.oeuvre.language, limit);
  }

  private languagesWithTopics(): Set<string> {
    const large = [...this.oeuvreCounts].filter(([, count]) => count >= MIN_OEUVRES_FOR_TOPICS);
    return new Set(large.map(([language]) => language));
  }

  private oeuvreOf({ author: name, bookId, language }: BookProfile): Oeuvre {
    const author = NAMELESS.has(authorKey(name)) ? bookId : authorKey(name);
    const unshelved: Oeuvre = { slot: -1, author, language, books: [] };
    return this.oeuvresByKey.get(keyOf(unshelved)) ?? unshelved;
  }

  private noteChange(oeuvre: Oeuvre): void {
    this.changes++;
    this.space?.place(oeuvre);
    this.nextSpace?.place(oeuvre);
  }
}

function keyOf({ language, author }: Oeuvre): string {
  return `${language} ${author}`;
}

function shelve(
  { bookId, version, genre, volume, title }: BookProfile,
  slot: number,
  oeuvre: Oeuvre,
  terms: Uint32Array,
): ShelvedBook {
  const titleHash = fingerprintOf(title);
  return { bookId, version, slot, oeuvre, genre, volume, titleHash, terms };
}
