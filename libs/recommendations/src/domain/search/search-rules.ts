import { stopWordsOf } from '../profile/stop-words';
import { isUnspaced } from '../words';

/** All but the description are headings. */
export const FIELDS = ['title', 'author', 'subheading', 'description'] as const;
export const DESCRIPTION = FIELDS.indexOf('description');
export type Field = (typeof FIELDS)[number];

/**
 * What a query's word earns in each of the fields. No figure depends on the rest of the catalog,
 * so a book keeps its place under a cursor, on any instance, whatever is published meanwhile.
 */
export const POINTS = {
  exact: [100, 90, 50, 30],
  prefix: [60, 55, 35, 22],
  typo: [20, 18, 14, 5],
};
/** For a query that is the whole of a field. Each is more than the words alone can earn. */
export const BONUS = { title: 12_000, mainTitle: 8000, author: 4000 };
/** A score is the points times this, plus the title's brevity, which is less. */
export const BREVITY_STEPS = 32;
/** Shorter prefixes would match nearly every description. */
export const MIN_PREFIX_IN_DESCRIPTION = 3;
/** Almost any other word of three letters is a typo away, so in those only a swap is corrected. */
export const MIN_LETTERS_TO_CORRECT = 4;

export type Typos = 'nowhere' | 'in headings' | 'anywhere';

export interface Reading {
  typos: Typos;
  skipsStopWords?: true;
  needsHeading?: true;
}

/** Ever looser ways to read a query. The first that finds enough is kept for every page. */
export const READINGS: Reading[] = [
  { typos: 'nowhere', needsHeading: true },
  { typos: 'in headings' },
  { typos: 'anywhere' },
  { typos: 'anywhere', skipsStopWords: true },
];

export function wordsNeeded(words: string[], { skipsStopWords }: Reading): string[] {
  return skipsStopWords ? words.filter((word) => !stopWordsOf('en').has(word)) : words;
}

/** Whether a book earned more for so many words than a description alone can give. */
export function isHeadingMatch(points: number, wordCount: number): boolean {
  return points > wordCount * POINTS.exact[DESCRIPTION];
}

export function mayHaveTypo(word: string): boolean {
  return !isUnspaced(word) && !/\d/.test(word);
}

/** The word with each two neighbouring letters swapped. */
export function swapsOf(word: string): string[] {
  if (word.length < 3) return [];
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
  );
}
