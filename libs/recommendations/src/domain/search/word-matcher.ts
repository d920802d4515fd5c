import { NumberLists } from '../number-lists';
import { withRoom } from '../typed-arrays';
import { Vocabulary } from './vocabulary';

export const FIELDS = { title: 0, author: 1, subheading: 2, description: 3 } as const;
type Field = (typeof FIELDS)[keyof typeof FIELDS];

/**
 * What a query's word earns in each of the fields. No figure depends on the rest of the catalog,
 * so a book keeps its place under a cursor, on any instance, whatever is published meanwhile.
 */
const POINTS = {
  exact: [100, 90, 50, 30],
  prefix: [60, 55, 35, 22],
  typo: [20, 18, 14, 5],
};
/** Shorter prefixes would match nearly every description. */
const MIN_PREFIX_IN_DESCRIPTION = 3;

export type Typos = 'nowhere' | 'in headings' | 'anywhere';

/** An inverted index. It finds the books that have every word of a query, with their points. */
export class WordMatcher {
  private readonly vocabulary = new Vocabulary();
  /** By word. An entry is a book's slot above two bits for the field. */
  private readonly inHeadings = new NumberLists();
  private readonly inDescriptions = new NumberLists();
  /** By slot, for the latest `match`. */
  private wordsFound = new Uint8Array(0);
  private pointsForWord = new Uint8Array(0);
  private points = new Uint16Array(0);

  add(slot: number, field: Field, words: readonly string[]): void {
    const postings = field === FIELDS.description ? this.inDescriptions : this.inHeadings;
    for (const word of words) postings.push(this.vocabulary.learn(word), slot * 4 + field);
    this.wordsFound = withRoom(this.wordsFound, slot + 1);
    this.pointsForWord = withRoom(this.pointsForWord, slot + 1);
    this.points = withRoom(this.points, slot + 1);
  }

  match(words: readonly string[], typos: Typos): number[] {
    this.wordsFound.fill(0);
    this.points.fill(0);
    let slots: number[] = [];
    for (const [position, word] of words.entries()) {
      slots = [];
      for (const [postings, points] of this.postingsFor(word, typos)) {
        this.credit(postings, points, position, slots);
      }
      if (slots.length === 0) break;
    }
    return slots;
  }

  /** What a book earned in the latest `match`. */
  pointsOf(slot: number): number {
    return this.points[slot];
  }

  /** Whether it earned more than a description alone can give. */
  matchedInHeading(slot: number): boolean {
    return this.points[slot] > this.wordsFound[slot] * POINTS.exact[FIELDS.description];
  }

  private *postingsFor(word: string, typos: Typos): Generator<[Uint32Array, number[]]> {
    const exact = this.vocabulary.numberOf(word);
    if (exact !== undefined) yield* this.postingsOf([exact], POINTS.exact, true);
    const completions = this.vocabulary.completionsOf(word);
    yield* this.postingsOf(completions, POINTS.prefix, word.length >= MIN_PREFIX_IN_DESCRIPTION);
    if (typos === 'nowhere') return;
    yield* this.postingsOf(this.vocabulary.correctionsOf(word), POINTS.typo, typos === 'anywhere');
  }

  private *postingsOf(
    words: Iterable<number>,
    points: number[],
    withDescriptions: boolean,
  ): Generator<[Uint32Array, number[]]> {
    const fields = withDescriptions ? [this.inHeadings, this.inDescriptions] : [this.inHeadings];
    for (const word of words) {
      for (const lists of fields) if (lists.length(word) > 0) yield [lists.view(word), points];
    }
  }

  /** Only a book that had all the earlier words goes on, and a word counts once, at its best. */
  private credit(postings: Uint32Array, worth: number[], position: number, slots: number[]): void {
    const { wordsFound, pointsForWord, points } = this;
    for (let index = 0; index < postings.length; index++) {
      const slot = postings[index] >>> 2;
      if (wordsFound[slot] < position) continue;
      if (wordsFound[slot] === position) {
        wordsFound[slot]++;
        pointsForWord[slot] = 0;
        slots.push(slot);
      }
      const gain = worth[postings[index] & 3] - pointsForWord[slot];
      if (gain <= 0) continue;
      points[slot] += gain;
      pointsForWord[slot] += gain;
    }
  }
}
