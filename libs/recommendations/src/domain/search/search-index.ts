import { authorKey, type BookFilter, GENRES, type VersionRef } from '@app/catalog';
import { BestFew } from '../best-few';
import type { BookProfile } from '../profile/book-profile';
import { stopWordsOf } from '../profile/stop-words';
import { withRoom } from '../typed-arrays';
import { fingerprintOf, hashOf } from '../words';
import { headingWords, indexedWords, queryWords } from './search-words';
import { FIELDS, type Typos, WordMatcher } from './word-matcher';

/** Ever looser ways to read a query. The first that finds enough is kept for every page. */
const READINGS: { typos: Typos; skipsStopWords?: true; needsHeading?: true }[] = [
  { typos: 'nowhere', needsHeading: true },
  { typos: 'in headings' },
  { typos: 'anywhere' },
  { typos: 'anywhere', skipsStopWords: true },
];
/** For a query that is the whole of a field. Each is more than the words alone can earn. */
const BONUS = { title: 12_000, mainTitle: 8000, author: 4000 };
/** Among books with equal points, the one with fewer words in its title comes first. */
const MAX_TITLE_WORDS = 31;
const SERIES_OR_SUBTITLE = /(?<=\S)\s?[(:;]/;

/** The columns of a book's row of facts. Names and titles are hashed. */
const [IS_LIVE, GENRE, AUTHOR_KEY, AUTHOR, TITLE, MAIN_TITLE, BREVITY] = [0, 1, 2, 3, 4, 5, 6];
const FACTS = 7;

/** A place in the results of one query. */
export interface SearchPosition {
  reading: number;
  score: number;
  bookId: string;
}

export type SearchHit = SearchPosition & VersionRef;

interface Query {
  /** The fingerprint of its text. */
  whole: number;
  passes: (slot: number) => boolean;
  limit: number;
  after?: SearchPosition;
}

export function isSearchPosition(value: unknown): value is SearchPosition {
  const { reading, score, bookId } = (value ?? {}) as Record<string, unknown>;
  const isReading = typeof reading === 'number' && reading in READINGS;
  return isReading && typeof score === 'number' && typeof bookId === 'string';
}

/** Ranks books by how well their title, author and description match a query. */
export class SearchIndex {
  private readonly matcher = new WordMatcher();
  private readonly books: VersionRef[] = [];
  /** A row for each slot. One array, because a common word makes a query visit every row. */
  private facts = new Uint32Array(0);

  /** Slots count up from 0 and are never used again. */
  add(slot: number, profile: BookProfile): void {
    const { bookId, version, title, author, genre, subheading, keywords } = profile;
    const titleWords = headingWords(title);
    this.matcher.add(slot, FIELDS.title, titleWords);
    this.matcher.add(slot, FIELDS.author, headingWords(author));
    if (subheading) this.matcher.add(slot, FIELDS.subheading, headingWords(subheading));
    if (keywords) this.matcher.add(slot, FIELDS.description, indexedWords(keywords.split(' ')));

    this.books[slot] = { bookId, version };
    this.facts = withRoom(this.facts, (slot + 1) * FACTS);
    const row = this.facts.subarray(slot * FACTS);
    row[IS_LIVE] = 1;
    row[GENRE] = GENRES.indexOf(genre);
    row[AUTHOR_KEY] = hashOf(authorKey(author));
    row[AUTHOR] = fingerprintOf(author);
    row[TITLE] = fingerprintOf(title);
    row[MAIN_TITLE] = fingerprintOf(title.split(SERIES_OR_SUBTITLE, 1)[0]);
    row[BREVITY] = Math.max(MAX_TITLE_WORDS - titleWords.length, 0);
  }

  remove(slot: number): void {
    this.facts[slot * FACTS + IS_LIVE] = 0;
  }

  /** Up to `limit` hits that come after `after`, best first. */
  search(text: string, filter: BookFilter, limit: number, after?: SearchPosition): SearchHit[] {
    const words = queryWords(text);
    const query = { whole: fingerprintOf(text), passes: this.testOf(filter), limit, after };
    // One word earns more in any heading than in a description, so headings may fill the page.
    if (words.length === 1 && !after?.reading) {
      const hits = this.best(this.matcher.match(words, 'nowhere', false), 0, query);
      if (hits.length === limit) return hits;
    }
    for (let reading = after?.reading ?? 0; ; reading++) {
      const { typos, skipsStopWords, needsHeading } = READINGS[reading];
      const needed = skipsStopWords ? words.filter((word) => !stopWordsOf('en').has(word)) : words;
      const slots = this.matcher.match(needed, typos, true);
      const counts = (slot: number): boolean =>
        (!needsHeading || this.matcher.matchedInHeading(slot)) && query.passes(slot);
      const isLast = after !== undefined || reading === READINGS.length - 1;
      if (isLast || slots.some(counts)) return this.best(slots, reading, query);
    }
  }

  private best(
    slots: Uint32Array,
    reading: number,
    { whole, passes, limit, after }: Query,
  ): SearchHit[] {
    const idAt = (slot: number): string => this.books[slot].bookId;
    const best = new BestFew(limit, (slot, rival) => idAt(slot) < idAt(rival));
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const score = this.scoreOf(slot, whole);
      if (score < best.floor || !passes(slot)) continue;
      const isAhead =
        !after || score < after.score || (score === after.score && idAt(slot) > after.bookId);
      if (isAhead) best.offer(slot, score);
    }
    return best.bestFirst.map((slot) => ({
      ...this.books[slot],
      reading,
      score: this.scoreOf(slot, whole),
    }));
  }

  private testOf({ genre, author }: BookFilter): (slot: number) => boolean {
    const { facts } = this;
    const genreNumber = genre && GENRES.indexOf(genre);
    const authorHash = author ? hashOf(authorKey(author)) : undefined;
    return (slot) =>
      facts[slot * FACTS + IS_LIVE] === 1 &&
      (genreNumber === undefined || facts[slot * FACTS + GENRE] === genreNumber) &&
      (authorHash === undefined || facts[slot * FACTS + AUTHOR_KEY] === authorHash);
  }

  private scoreOf(slot: number, whole: number): number {
    const row = slot * FACTS;
    const bonus = this.matcher.matchedInHeading(slot) ? this.bonusOf(row, whole) : 0;
    const points = this.matcher.pointsOf(slot) + bonus;
    return points * (MAX_TITLE_WORDS + 1) + this.facts[row + BREVITY];
  }

  private bonusOf(row: number, whole: number): number {
    if (this.facts[row + TITLE] === whole) return BONUS.title;
    if (this.facts[row + MAIN_TITLE] === whole) return BONUS.mainTitle;
    return this.facts[row + AUTHOR] === whole ? BONUS.author : 0;
  }
}
