import { NumberLists } from '../number-lists';
import { withRoom } from '../typed-arrays';
import { isUnspaced } from '../words';
import {
  DESCRIPTION,
  isHeadingMatch,
  MIN_PREFIX_IN_DESCRIPTION,
  POINTS,
  type Typos,
} from './search-rules';
import { Vocabulary } from './vocabulary';

/** Some words' postings, and what they earn in each field. */
interface Source {
  lists: NumberLists;
  words: number[];
  points: number[];
}

/** An inverted index. It finds the books that have every word of a query, with their points. */
export class WordMatcher {
  private readonly vocabulary = new Vocabulary();
  /** By word. An entry is a book's slot above two bits for the field. */
  private readonly inHeadings = new NumberLists();
  private readonly inDescriptions = new NumberLists();
  /** By first letter, since too many words begin with one to look them all up. */
  private readonly initials = new NumberLists();
  /** By slot, for the latest `match`. */
  private wordsFound = new Uint8Array(0);
  private pointsForWord = new Uint8Array(0);
  private points = new Uint16Array(0);
  private found = new Uint32Array(0);

  /** `field` is a place in `FIELDS`. */
  add(slot: number, field: number, words: readonly string[]): void {
    const isHeading = field !== DESCRIPTION;
    const posting = slot * 4 + field;
    for (const word of words) {
      (isHeading ? this.inHeadings : this.inDescriptions).push(
        this.vocabulary.learn(word),
        posting,
      );
      if (isHeading && !isUnspaced(word)) this.initials.push(word.charCodeAt(0), posting);
    }
    if (slot < this.found.length) return;
    this.wordsFound = withRoom(this.wordsFound, slot + 1);
    this.pointsForWord = withRoom(this.pointsForWord, slot + 1);
    this.points = withRoom(this.points, slot + 1);
    this.found = withRoom(this.found, slot + 1);
  }

  /** The books' slots, valid until the next call. */
  match(words: readonly string[], typos: Typos, withDescriptions: boolean): Uint32Array {
    this.wordsFound.fill(0);
    this.points.fill(0);
    let count = 0;
    // A long word is usually a rare one, and leaves the others few books to credit.
    for (const [position, word] of words.toSorted((a, b) => b.length - a.length).entries()) {
      count = 0;
      for (const { lists, words: numbers, points } of this.sourcesFor(word, typos)) {
        if (lists === this.inDescriptions && !withDescriptions) continue;
        for (const number of numbers) {
          if (lists.length(number) > 0)
            count = this.credit(lists.view(number), points, position, count);
        }
      }
      if (count === 0) break;
    }
    return this.found.subarray(0, count);
  }

  /** What a book earned in the latest `match`. */
  pointsOf(slot: number): number {
    return this.points[slot];
  }

  matchedInHeading(slot: number): boolean {
    return isHeadingMatch(this.points[slot], this.wordsFound[slot]);
  }

  private sourcesFor(word: string, typos: Typos): Source[] {
    const sources: Source[] = [];
    const look = (words: number[], points: number[], inDescriptions: boolean): void => {
      sources.push({ lists: this.inHeadings, words, points });
      if (inDescriptions) sources.push({ lists: this.inDescriptions, words, points });
    };
    const exact = this.vocabulary.numberOf(word);
    if (exact >= 0) look([exact], POINTS.exact, true);
    if (word.length === 1) {
      sources.push({ lists: this.initials, words: [word.charCodeAt(0)], points: POINTS.prefix });
    } else {
      const isLongEnough = word.length >= MIN_PREFIX_IN_DESCRIPTION;
      look(this.vocabulary.completionsOf(word), POINTS.prefix, isLongEnough);
    }
    if (typos !== 'nowhere')
      look(this.vocabulary.correctionsOf(word), POINTS.typo, typos === 'anywhere');
    return sources;
  }

  /**
   * Only a book that had all the earlier words goes on, and a word counts once, at its best.
   * Takes and returns the number of books found with this word.
   */
  private credit(postings: Uint32Array, earned: number[], position: number, count: number): number {
    const { wordsFound, pointsForWord, points, found } = this;
    for (let index = 0; index < postings.length; index++) {
      const slot = postings[index] >>> 2;
      if (wordsFound[slot] < position) continue;
      if (wordsFound[slot] === position) {
        wordsFound[slot]++;
        pointsForWord[slot] = 0;
        found[count++] = slot;
      }
      const gain = earned[postings[index] & 3] - pointsForWord[slot];
      if (gain <= 0) continue;
      points[slot] += gain;
      pointsForWord[slot] += gain;
    }
    return count;
  }
}
