import type { BookFilter, VersionRef } from '@app/catalog';
import { NumberLists } from '../number-lists';
import type { BookProfile } from '../profile/book-profile';
import { TopK } from '../top-k';
import { withRoom } from '../typed-arrays';
import { fingerprintOf, hashOf } from '../words';
import type { SearchHit, SearchPosition } from './search-index';
import { BONUS, BREVITY_STEPS, FIELDS, READINGS, wordsNeeded } from './search-rules';
import { queryWords } from './search-words';
import { filterKeysOf, searchableOf } from './searchable-book';
import { WordMatcher } from './word-matcher';

/** The columns of a book's row of facts. Names and titles are hashed. */
const [IS_LIVE, AUTHOR, TITLE, MAIN_TITLE, BREVITY] = [0, 1, 2, 3, 4];
const FACTS = 5;

interface Query {
  /** The fingerprint of its text. */
  whole: number;
  passes: (slot: number) => boolean;
  limit: number;
  after?: SearchPosition;
}

/** Ranks books by how well they match a query. Each version takes a new slot, so arrays only grow. */
export class MemorySearchIndex {
  private readonly matcher = new WordMatcher();
  private readonly books: VersionRef[] = [];
  private readonly slots = new Map<string, number>();
  /** A row for each slot. One array, because a common word makes a query visit every row. */
  private facts = new Uint32Array(0);
  /** By slot, and hashed. */
  private readonly filterKeys = new NumberLists();

  get size(): number {
    return this.slots.size;
  }

  has(bookId: string): boolean {
    return this.slots.has(bookId);
  }

  /** Replaces the book's earlier version. */
  add(profile: BookProfile): void {
    const { bookId, version } = profile;
    this.remove(bookId);
    const slot = this.books.push({ bookId, version }) - 1;
    this.slots.set(bookId, slot);
    const book = searchableOf(profile);
    FIELDS.forEach((name, field) => this.matcher.add(slot, field, book.words[name]));
    for (const key of book.filterKeys) this.filterKeys.push(slot, hashOf(key));

    this.facts = withRoom(this.facts, (slot + 1) * FACTS);
    const row = this.facts.subarray(slot * FACTS);
    row[IS_LIVE] = 1;
    row[AUTHOR] = book.whole.author;
    row[TITLE] = book.whole.title;
    row[MAIN_TITLE] = book.whole.mainTitle;
    row[BREVITY] = book.brevity;
  }

  remove(bookId: string): void {
    const slot = this.slots.get(bookId);
    if (slot !== undefined) this.facts[slot * FACTS + IS_LIVE] = 0;
    this.slots.delete(bookId);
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
      const { typos, needsHeading } = READINGS[reading];
      const needed = wordsNeeded(words, READINGS[reading]);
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
    const best = new TopK(limit, (slot, rival) => idAt(slot) < idAt(rival));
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

  private testOf(filter: BookFilter): (slot: number) => boolean {
    const { facts, filterKeys } = this;
    const wanted = filterKeysOf(filter).map(hashOf);
    return (slot) =>
      facts[slot * FACTS + IS_LIVE] === 1 &&
      wanted.every((key) => filterKeys.view(slot).includes(key));
  }

  private scoreOf(slot: number, whole: number): number {
    const row = slot * FACTS;
    const bonus = this.matcher.matchedInHeading(slot) ? this.bonusOf(row, whole) : 0;
    const points = this.matcher.pointsOf(slot) + bonus;
    return points * BREVITY_STEPS + this.facts[row + BREVITY];
  }

  private bonusOf(row: number, whole: number): number {
    if (this.facts[row + TITLE] === whole) return BONUS.title;
    if (this.facts[row + MAIN_TITLE] === whole) return BONUS.mainTitle;
    return this.facts[row + AUTHOR] === whole ? BONUS.author : 0;
  }
}
