import { termOf } from '../profile/subject-terms';
import type { Steps } from '../steps';
import { withRoom } from '../typed-arrays';
import { hashOf } from '../words';
import { type AuthorBooks, newestBooksOf } from './indexed-book';
import type { TermIndex } from './term-index';
import { addRow, TOPICS } from './topic-vectors';

/** A language with fewer authors has no topics: they would only repeat what the words say. */
const MIN_AUTHORS_FOR_TOPICS = 200;
export const MAX_SAMPLED_AUTHORS = 5000;
/** A rarer term is left out, which also bounds the model's size. */
const MIN_BOOKS_WITH_TERM = 4;
const MIN_SHARE_WITH_TERM = 1 / 2500;
const ROUNDS = 8;
/** At 1 every author would count the same; below it, one with more books counts for more. */
const LENGTH_DAMPING = 0.8;
/** At 0.5 the broadest topics would dominate; at 1 the faintest would count as much. */
const LEVELLING = 0.6;

export interface TopicModel {
  /** For each term, its row of `loadings` plus one; 0 for a term that tells nothing. */
  rows: Uint32Array;
  loadings: Float32Array;
}

/** An author's words: rows of the model, and their strengths. */
interface Document {
  rows: Uint32Array;
  strengths: Float32Array;
}

export function languagesWithTopics(authorsPerLanguage: ReadonlyMap<string, number>): Set<string> {
  const large = [...authorsPerLanguage].filter(([, count]) => count >= MIN_AUTHORS_FOR_TOPICS);
  return new Set(large.map(([language]) => language));
}

export function minBooksWithTerm({ bookCount }: TermIndex): number {
  return Math.max(MIN_BOOKS_WITH_TERM, bookCount * MIN_SHARE_WITH_TERM);
}

/**
 * Latent semantic analysis, by subspace iteration: finds the groups of words that occur together.
 * An author's books count as one document, which shows more of that than any one of them does.
 */
export function* learnTopics(authors: readonly AuthorBooks[], terms: TermIndex): Steps<TopicModel> {
  const vocabulary = { rows: new Uint32Array(terms.termCount), size: 0 };
  const documents: Document[] = [];
  const stride = Math.ceil(authors.length / MAX_SAMPLED_AUTHORS);
  for (let slot = 0; slot < authors.length; slot += stride) {
    vocabulary.rows = withRoom(vocabulary.rows, terms.termCount);
    documents.push(documentOf(authors[slot], terms, vocabulary));
    yield;
  }

  const loadings = new Float32Array(vocabulary.size * TOPICS);
  const mixes = new Float32Array(documents.length * TOPICS);
  for (let at = 0; at < mixes.length; at++) {
    mixes[at] = hashOf(`${at} seed`) / 2 ** 32 - 0.5;
    if (at % TOPICS === 0) yield;
  }
  yield* spreadToTerms(documents, mixes, loadings);
  for (let round = 0; round < ROUNDS; round++) {
    yield* gatherFromTerms(documents, loadings, mixes);
    yield* orthonormalize(mixes);
    yield* spreadToTerms(documents, mixes, loadings);
  }
  yield* levelTopics(loadings);
  return { rows: vocabulary.rows, loadings };
}

function documentOf(
  author: AuthorBooks,
  terms: TermIndex,
  vocabulary: { rows: Uint32Array; size: number },
): Document {
  const minBooks = minBooksWithTerm(terms);
  const sums = new Map<number, number>();
  for (const book of newestBooksOf(author)) {
    const norm = terms.norm(book.terms);
    for (const packed of book.terms) {
      const term = termOf(packed);
      if (terms.booksWith(term) < minBooks) continue;
      const row = (vocabulary.rows[term] ||= ++vocabulary.size) - 1;
      const strength = terms.strength(packed) * Math.sqrt(terms.rarity(term));
      sums.set(row, (sums.get(row) ?? 0) + strength / norm);
    }
  }
  const length = Math.hypot(...sums.values()) ** LENGTH_DAMPING;
  return {
    rows: new Uint32Array(sums.keys()),
    strengths: new Float32Array(sums.values()).map((sum) => sum / length),
  };
}

function* spreadToTerms(documents: Document[], mixes: Float32Array, loadings: Float32Array): Steps {
  loadings.fill(0);
  for (const [document, { rows, strengths }] of documents.entries()) {
    rows.forEach((row, index) => addRow(loadings, row, mixes, document, strengths[index]));
    yield;
  }
}

function* gatherFromTerms(
  documents: Document[],
  loadings: Float32Array,
  mixes: Float32Array,
): Steps {
  mixes.fill(0);
  for (const [document, { rows, strengths }] of documents.entries()) {
    rows.forEach((row, index) => addRow(mixes, document, loadings, row, strengths[index]));
    yield;
  }
}

/** Gram-Schmidt on the columns. */
function* orthonormalize(table: Float32Array): Steps {
  for (let column = 0; column < TOPICS; column++) {
    for (let earlier = 0; earlier < column; earlier++) {
      const shared = columnProduct(table, column, earlier);
      for (let at = 0; at < table.length; at += TOPICS) {
        table[at + column] -= shared * table[at + earlier];
      }
    }
    divideColumn(table, column, Math.sqrt(columnProduct(table, column, column)));
    yield;
  }
}

function* levelTopics(table: Float32Array): Steps {
  for (let column = 0; column < TOPICS; column++) {
    divideColumn(table, column, columnProduct(table, column, column) ** LEVELLING);
    yield;
  }
}

function columnProduct(table: Float32Array, first: number, second: number): number {
  let sum = 0;
  for (let at = 0; at < table.length; at += TOPICS) sum += table[at + first] * table[at + second];
  return sum;
}

/** A catalog may have fewer topics than there are columns. What is left over is only rounding. */
function divideColumn(table: Float32Array, column: number, divisor: number): void {
  const factor = divisor > 0.01 ? 1 / divisor : 0;
  for (let at = column; at < table.length; at += TOPICS) table[at] *= factor;
}
