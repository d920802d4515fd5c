import type { Place } from '../../model/warnings';
import type { Passage } from '../paragraphs/passage';
import {
  firstLetter,
  LENIENT,
  nameOf,
  openingOf,
  STEM_LENGTH,
  stemOf,
  STRICT,
  type KeyOf,
} from './openings';

/** Paragraphs are sorted by this much of their text. A longer opening is checked in full. */
const SORTED_LENGTH = 240;
const SEARCHED_LENGTH = 80;
const WORD_CHARACTER = /[\p{N}\p{Lu}\p{Ll}]/u;

interface Entry {
  key: string;
  position: number;
}

/** Finds a paragraph by how it begins, and names a paragraph so that it can be found again. */
export class ParagraphFinder {
  private readonly byLetter = new Map<string, number[]>();
  private readonly sorted = new Map<KeyOf, Map<string, Entry[]>>([
    [STRICT, new Map()],
    [LENIENT, new Map()],
  ]);
  private readonly matches = new Map<string, number[][]>();
  private positions?: Map<Passage, number>;
  private readonly byStem = new Map<string, Map<string, number[]>>();
  private lines?: ParagraphFinder;
  private readonly lineOwners: number[] = [];

  /** `passages` are all those of the manuscript, in reading order. */
  constructor(readonly passages: Passage[]) {
    passages.forEach((passage, position) =>
      addTo(this.byLetter, firstLetter(nameOf(passage)), position),
    );
  }

  /** The position of the paragraph, if there is one. */
  find(at: string, occurrence = 1): number | undefined {
    return this.candidates(at).find((found) => found.length >= occurrence)?.[occurrence - 1];
  }

  /** The first paragraph from `start` on that begins so, or has a line that does. */
  findFrom(start: number, opening: string): number | undefined {
    const lines = this.lineFinder();
    const owners = this.lineOwners;
    for (const found of lines.candidates(opening)) {
      const line = found[lowerBound(found, (position) => owners[position] < start)];
      if (line !== undefined) return owners[line];
    }
    return undefined;
  }

  /** For an opening that starts no paragraph: the one in which it starts a later line. */
  findByLine(at: string, occurrence = 1): number | undefined {
    const line = this.lineFinder().find(at, occurrence);
    return line === undefined ? undefined : this.lineOwners[line];
  }

  placeOf(passage: Passage): Place {
    const at = openingOf(passage);
    const position = this.positionOf(passage);
    const [found] = this.candidates(at);
    return { at, occurrence: lowerBound(found, (other) => other < position) + 1 };
  }

  private positionOf(passage: Passage): number {
    this.positions ??= new Map(this.passages.map((other, position) => [other, position]));
    return this.positions.get(passage) ?? 0;
  }

  /** The positions that match in whole words; with the last word cut short; by letters alone. */
  private candidates(at: string): number[][] {
    const key = STRICT(at);
    const known = this.matches.get(key);
    if (known) return known;
    const exact = this.beginningWith(at, STRICT);
    const endsInWord = WORD_CHARACTER.test(key.slice(-1));
    const whole = exact.filter(
      (entry) => !endsInWord || !WORD_CHARACTER.test(entry.key[key.length] ?? ''),
    );
    const loose = exact.length > 0 ? [] : this.beginningWith(at, LENIENT);
    const found = [whole, exact, loose].map((entries) =>
      entries.map(({ position }) => position).sort((a, b) => a - b),
    );
    this.matches.set(key, found);
    return found;
  }

  private beginningWith(at: string, keyOf: KeyOf): Entry[] {
    const key = keyOf(at);
    if (key === '') return [];
    const entries = this.entries(at, keyOf);
    const prefix = key.slice(0, SEARCHED_LENGTH);
    const found: Entry[] = [];
    const first = lowerBound(entries, (entry) => entry.key < prefix);
    for (let index = first; entries[index]?.key.startsWith(prefix); index++)
      found.push(entries[index]);
    if (key === prefix) return found;
    return found
      .map(({ position }) => ({
        position,
        key: keyOf(this.nameAt(position).slice(0, at.length * 2)),
      }))
      .filter((entry) => entry.key.startsWith(key));
  }

  /** Keys are costly, so they are made only for the paragraphs whose first letters match. */
  private entries(at: string, keyOf: KeyOf): Entry[] {
    const stem = stemOf(at);
    const known = this.sorted.get(keyOf)?.get(stem);
    if (known) return known;
    const entries = this.withStem(firstLetter(at), stem)
      .map((position) => ({ position, key: keyOf(this.nameAt(position).slice(0, SORTED_LENGTH)) }))
      .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    this.sorted.get(keyOf)?.set(stem, entries);
    return entries;
  }

  private withStem(letter: string, stem: string): number[] {
    let stems = this.byStem.get(letter);
    if (!stems) {
      this.byStem.set(letter, (stems = new Map<string, number[]>()));
      for (const position of this.byLetter.get(letter) ?? [])
        addTo(stems, stemOf(this.nameAt(position)), position);
    }
    if (stem.length === STEM_LENGTH) return stems.get(stem) ?? [];
    const found: number[][] = [];
    stems.forEach((positions, other) => other.startsWith(stem) && found.push(positions));
    return found.flat();
  }

  private nameAt(position: number): string {
    return nameOf(this.passages[position]);
  }

  private lineFinder(): ParagraphFinder {
    this.lines ??= new ParagraphFinder(
      this.passages.flatMap((passage, position) =>
        passage.text.split('\n').map((text) => {
          this.lineOwners.push(position);
          return text === passage.text ? passage : { ...passage, text: text.trim() };
        }),
      ),
    );
    return this.lines;
  }
}

function addTo(groups: Map<string, number[]>, key: string, position: number): void {
  const group = groups.get(key);
  if (group) group.push(position);
  else groups.set(key, [position]);
}

/** How many items at the start of a sorted list pass the test. */
function lowerBound<T>(items: T[], isBefore: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
