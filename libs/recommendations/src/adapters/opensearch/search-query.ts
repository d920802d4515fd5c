import {
  BONUS,
  DESCRIPTION,
  FIELDS,
  mayHaveTypo,
  MIN_LETTERS_TO_CORRECT,
  MIN_PREFIX_IN_DESCRIPTION,
  POINTS,
  swapsOf,
  type Typos,
} from '../../domain/search/search-rules';
import { isUnspaced } from '../../domain/words';

export const scoring = (filter: object, boost: number): object => ({
  constant_score: { filter, boost },
});
const bestOf = (queries: object[]): object => ({ dis_max: { queries } });

/** Earns a word's points in the field where it earns most. The word is only ever a value. */
export function wordQuery(word: string, typos: Typos, withDescription: boolean): object {
  const fields = withDescription ? FIELDS : FIELDS.slice(0, DESCRIPTION);
  return bestOf(
    fields.flatMap((field, at) => {
      const isHeading = at !== DESCRIPTION;
      const queries = [scoring({ term: { [field]: word } }, POINTS.exact[at])];
      if (!isUnspaced(word) && (isHeading || word.length >= MIN_PREFIX_IN_DESCRIPTION)) {
        queries.push(scoring({ prefix: { [field]: word } }, POINTS.prefix[at]));
      }
      if (mayHaveTypo(word) && typos !== 'nowhere' && (isHeading || typos === 'anywhere')) {
        queries.push(scoring(typoQuery(field, word), POINTS.typo[at]));
      }
      return queries;
    }),
  );
}

export function bonusQuery(fingerprint: number): object {
  return bestOf(
    Object.entries(BONUS).map(([field, points]) =>
      scoring({ term: { wholes: `${field} ${fingerprint}` } }, points),
    ),
  );
}

function typoQuery(field: string, word: string): object {
  if (word.length < MIN_LETTERS_TO_CORRECT) {
    return { terms: { [field]: swapsOf(word).map((swapped) => swapped.toWellFormed()) } };
  }
  // By default only the 50 likeliest words would count, and those change with the catalog.
  return { fuzzy: { [field]: { value: word, fuzziness: 1, rewrite: 'constant_score' } } };
}
