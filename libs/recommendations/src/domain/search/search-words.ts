import { characterPairs, foldedWords, isUnspaced } from '../words';
import { withPlainIsbns } from './isbn-words';

const MAX_QUERY_WORDS = 32;
/** A cluster refuses a very long term, in a book and in a query. */
const MAX_WORD_LENGTH = 64;
const JOINED = /(?<!\p{L})\p{L}+(?:['’.-]\p{L}+)+/gu;
const POSSESSIVE = /(?<=\p{L})['’]s(?!\p{L})/giu;

/** The words under which a title or a name is found. `O'Hara` is also found as `ohara`. */
export function headingWords(text: string): string[] {
  const joined = text.match(JOINED)?.map((word) => word.replace(/['’.-]/g, '')) ?? [];
  return indexedWords([withPlainIsbns(text), ...joined].flatMap(foldedWords));
}

/** An unspaced script is found by any one character, and by any pair. */
export function indexedWords(folded: string[]): string[] {
  if (!folded.some(isUnspaced)) return folded.map(shortened);
  const pieces = (run: string): string[] => [...run, ...characterPairs(run)];
  return [
    ...new Set(folded.flatMap((word) => (isUnspaced(word) ? pieces(word) : shortened(word)))),
  ];
}

/** There is no query language: quotes and operators part words like any other punctuation. */
export function queryWords(text: string): string[] {
  const words = foldedWords(withPlainIsbns(text).replace(POSSESSIVE, ''));
  const pieces = words.flatMap((word) =>
    isUnspaced(word) ? characterPairs(word) : shortened(word),
  );
  return [...new Set(pieces)].slice(0, MAX_QUERY_WORDS);
}

function shortened(word: string): string {
  return word.slice(0, MAX_WORD_LENGTH).toWellFormed();
}
