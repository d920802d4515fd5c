import { NumberLists } from '../number-lists';
import { hashOf, isUnspaced } from '../words';

const BUCKETS = 1 << 16;
/** Almost any other word of three letters is a typo away, so in those only a swap is mended. */
const MIN_LETTERS_TO_CORRECT = 4;

/** Numbers the words, and finds them by their beginning or in spite of a typo. */
export class Vocabulary {
  private readonly numbers = new Map<string, number>();
  private readonly words: string[] = [];
  private readonly byFirstLetter = new NumberLists();
  private readonly byBeginning = new NumberLists();
  private readonly byEnding = new NumberLists();

  numberOf(word: string): number | undefined {
    return this.numbers.get(word);
  }

  learn(word: string): number {
    const known = this.numbers.get(word);
    if (known !== undefined) return known;
    // A slice of a string would keep the whole description alive.
    const own = Buffer.from(word, 'utf16le').toString('utf16le');
    const number = this.words.push(own) - 1;
    this.numbers.set(own, number);
    if (!isUnspaced(word)) {
      this.byFirstLetter.push(bucketOf(word[0]), number);
      this.byBeginning.push(bucketOf(word.slice(0, 2)), number);
      this.byEnding.push(bucketOf(word.slice(-2)), number);
    }
    return number;
  }

  /** The longer words that begin so. */
  completionsOf(prefix: string): Iterable<number> {
    const buckets = prefix.length === 1 ? this.byFirstLetter : this.byBeginning;
    return buckets
      .view(bucketOf(prefix.slice(0, 2)))
      .filter((number) => this.words[number].startsWith(prefix) && this.words[number] !== prefix);
  }

  /** The words that differ by one letter added, dropped or changed, or by two swapped. */
  correctionsOf(word: string): Iterable<number> {
    if (isUnspaced(word) || /\d/.test(word)) return [];
    const swaps = swapsOf(word).flatMap((swapped) => this.numbers.get(swapped) ?? []);
    if (word.length < MIN_LETTERS_TO_CORRECT) return swaps;
    // One edit cannot touch both the first two and the last two of four letters.
    const isNear = (number: number): boolean => isOneEditApart(word, this.words[number]);
    return [
      ...swaps,
      ...this.byBeginning.view(bucketOf(word.slice(0, 2))).filter(isNear),
      ...this.byEnding.view(bucketOf(word.slice(-2))).filter(isNear),
    ];
  }
}

function bucketOf(letters: string): number {
  return hashOf(letters) % BUCKETS;
}

function swapsOf(word: string): string[] {
  if (word.length < 3) return [];
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
  );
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
