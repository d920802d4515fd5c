import { NumberLists } from '../number-lists';
import { Numbering } from '../numbering';
import { hashOf, isUnspaced } from '../words';
import { mayHaveTypo, MIN_LETTERS_TO_CORRECT, swapsOf } from './search-rules';

const BUCKETS = 1 << 16;
/** V8 copies a shorter part of a string, and points into the whole for a longer one. */
const SHORTEST_SLICE = 13;

/** Numbers the words, and finds them by their beginning or in spite of a typo. */
export class Vocabulary {
  private readonly numbers = new Numbering();
  private readonly words: string[] = [];
  /** By the first or last two letters: pairs of a word's number and its `lettersOf`. */
  private readonly byBeginning = new NumberLists();
  private readonly byEnding = new NumberLists();

  /** -1 for an unknown word. */
  numberOf(word: string): number {
    return this.numbers.find(hashOf(word), (number) => this.words[number] === word);
  }

  learn(word: string): number {
    const known = this.numberOf(word);
    if (known >= 0) return known;
    const number = this.numbers.add(hashOf(word));
    // A long slice of a string would keep the whole description alive.
    this.words.push(word.length < SHORTEST_SLICE ? word : [...word].join(''));
    if (isUnspaced(word)) return number;
    for (const value of [number, lettersOf(word)]) {
      this.byBeginning.push(bucketOf(word.slice(0, 2)), value);
      this.byEnding.push(bucketOf(word.slice(-2)), value);
    }
    return number;
  }

  /** The longer words that begin with a prefix of two letters or more. */
  completionsOf(prefix: string): number[] {
    const letters = lettersOf(prefix);
    const bucket = this.byBeginning.view(bucketOf(prefix.slice(0, 2)));
    return select(bucket, (others) => (letters & ~others) === 0).filter(
      (number) => this.words[number].startsWith(prefix) && this.words[number] !== prefix,
    );
  }

  /** The words that differ by one letter added, dropped or changed, or by two swapped. */
  correctionsOf(word: string): number[] {
    if (!mayHaveTypo(word)) return [];
    const swaps = swapsOf(word)
      .map((swapped) => this.numberOf(swapped))
      .filter((number) => number >= 0);
    if (word.length < MIN_LETTERS_TO_CORRECT) return swaps;
    const letters = lettersOf(word);
    const mayBeNear = (others: number): boolean =>
      hasOneBitAtMost(letters & ~others) && hasOneBitAtMost(others & ~letters);
    // One edit cannot touch both the first two and the last two of four letters.
    const edits = [
      ...select(this.byBeginning.view(bucketOf(word.slice(0, 2))), mayBeNear),
      ...select(this.byEnding.view(bucketOf(word.slice(-2))), mayBeNear),
    ];
    return [...swaps, ...edits.filter((number) => isOneEditApart(word, this.words[number]))];
  }
}

/** A bit for each letter of a word. It rules out most of a bucket without reading the words. */
function lettersOf(word: string): number {
  let letters = 0;
  for (let at = 0; at < word.length; at++) letters |= 1 << (word.charCodeAt(at) % 30);
  return letters;
}

function hasOneBitAtMost(bits: number): boolean {
  return (bits & (bits - 1)) === 0;
}

function select(bucket: Uint32Array, accepts: (letters: number) => boolean): number[] {
  const numbers: number[] = [];
  for (let at = 0; at < bucket.length; at += 2)
    if (accepts(bucket[at + 1])) numbers.push(bucket[at]);
  return numbers;
}

function bucketOf(letters: string): number {
  return hashOf(letters) % BUCKETS;
}

function isOneEditApart(first: string, second: string): boolean {
  if (Math.abs(first.length - second.length) > 1) return false;
  const shorter = Math.min(first.length, second.length);
  let same = 0;
  while (same < shorter && first[same] === second[same]) same++;
  for (let back = 1; same < shorter; back++, same++) {
    if (first[first.length - back] !== second[second.length - back]) break;
  }
  return same === Math.max(first.length, second.length) - 1;
}
