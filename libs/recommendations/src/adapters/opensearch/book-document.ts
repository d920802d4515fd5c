import type { BookVersion, Genre } from '@app/catalog';
import type { BookProfile } from '../../domain/profile/book-profile';
import { termOf, weightOf } from '../../domain/profile/subject-terms';
import {
  type AuthorBooks,
  authorOf,
  groupKeyOf,
  type IndexedBook,
  indexedBookOf,
} from '../../domain/related/indexed-book';
import { FIELDS } from '../../domain/search/search-rules';
import { searchableOf } from '../../domain/search/searchable-book';
import { hashOf } from '../../domain/words';
import { aligned, bytesOf } from './bytes';

/** A term is written once for each so much of its weight, which BM25 then counts. */
const WEIGHT_PER_REPEAT = 32;

const MATCHED = { type: 'keyword', doc_values: false };
const SORTED = { type: 'long', index: false };

/** Words are split and folded here, as for the index in memory, so no analyzer or plugin matters. */
export const MAPPINGS = {
  dynamic: false,
  properties: {
    bookId: { type: 'keyword' },
    version: SORTED,
    // For search.
    ...Object.fromEntries(FIELDS.map((field) => [field, MATCHED])),
    wholes: MATCHED,
    filterKeys: MATCHED,
    brevity: SORTED,
    // For recommendations.
    terms: { type: 'text', analyzer: 'whitespace', index_options: 'freqs' },
    language: MATCHED,
    authorGroup: { type: 'keyword' },
    /** Sorting by it gives whole authors in no meaningful order: a sample. */
    authorHash: { type: 'long' },
    publishedAt: SORTED,
    /** What the scorer needs: a line of JSON, and then the packed terms. */
    features: { type: 'binary', doc_values: true },
  },
};

/** What a search must ask for to get a `FeatureHit`. Doc values are far cheaper than the source. */
export const WITH_FEATURES = { stored_fields: '_none_', docvalue_fields: ['features'] };

export interface FeatureHit {
  fields: { features: [string] };
  sort?: unknown[];
}

type Features = [
  bookId: string,
  version: number,
  authorKey: string,
  language: string,
  genre: Genre,
  volume: number,
  titleHash: number,
];

export const tokenOf = (term: number): string => term.toString(36);

export function documentOf(book: BookVersion, profile: BookProfile): object {
  const { words, whole, brevity, filterKeys } = searchableOf(profile);
  const author = authorOf(profile);
  const { key, language } = author;
  const { bookId, version, genre, volume, titleHash, terms } = indexedBookOf(
    profile,
    author,
    profile.terms,
  );
  const features: Features = [bookId, version, key, language, genre, volume, titleHash];
  const line = Buffer.from(`${JSON.stringify(features)}\n`);
  return {
    bookId,
    version,
    ...words,
    wholes: Object.entries(whole).map(([field, fingerprint]) => `${field} ${fingerprint}`),
    filterKeys: filterKeys.map((filterKey) => filterKey.toWellFormed()),
    brevity,
    terms: Array.from(terms, repeatedToken).join(''),
    language,
    authorGroup: groupKeyOf(author),
    authorHash: hashOf(groupKeyOf(author)),
    publishedAt: book.publishedAt ? Date.parse(book.publishedAt) : 0,
    features: Buffer.concat([line, bytesOf(terms)]).toString('base64'),
  };
}

function repeatedToken(packed: number): string {
  const repeats = Math.max(Math.round(weightOf(packed) / WEIGHT_PER_REPEAT), 1);
  return `${tokenOf(termOf(packed))} `.repeat(repeats);
}

/** Gathers hits into books, each once, and the books under their authors. */
export class FoundBooks {
  readonly books = new Map<string, IndexedBook>();
  readonly authors = new Map<string, AuthorBooks>();

  add({ fields }: FeatureHit): IndexedBook {
    const bytes = Buffer.from(fields.features[0], 'base64');
    const lineEnd = bytes.indexOf('\n');
    const [bookId, version, key, language, genre, volume, titleHash] = JSON.parse(
      bytes.toString('utf8', 0, lineEnd),
    ) as Features;
    const known = this.books.get(bookId);
    if (known) return known;
    const author = this.shared({ slot: -1, key, language, books: [] });
    const terms = new Uint32Array(aligned(bytes.subarray(lineEnd + 1)));
    const book = { bookId, version, slot: -1, author, genre, volume, titleHash, terms };
    author.books.unshift(book);
    this.books.set(bookId, book);
    return book;
  }

  /** The one object that stands for this author here. */
  shared(author: AuthorBooks): AuthorBooks {
    const key = groupKeyOf(author);
    if (!this.authors.has(key)) this.authors.set(key, author);
    return this.authors.get(key)!;
  }
}
