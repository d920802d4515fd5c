import { Numbering } from '../numbering';
import { termOf, weightOf } from '../profile/subject-terms';
import { TopK } from '../top-k';
import { type AuthorBooks, type IndexedBook, newestBooksOf } from './indexed-book';
import type { TermWeights, Topics } from './similarity-scorer';
import { addRow, dot, normalize, TOPICS } from './topic-vectors';

/** What is learnt from a sample of the catalog. Its size has a bound, whatever the catalog's. */
export interface ModelData {
  /** The languages that have topics. */
  languages: string[];
  /** The hashes of the terms that many books share. The arrays below have a row for each. */
  terms: Uint32Array;
  rarities: Float32Array;
  /** Empty if no language has topics. */
  loadings: Float32Array;
  rarityOfOthers: number;
}

export const NO_MODEL: ModelData = {
  languages: [],
  terms: new Uint32Array(0),
  rarities: new Float32Array(0),
  loadings: new Float32Array(0),
  rarityOfOthers: 1,
};

export interface WeightedTerm {
  term: number;
  weight: number;
}

/** Weighs and places books that no index in memory holds, whose terms are still hashes. */
export class SharedModel implements TermWeights, Topics {
  readonly languages: ReadonlySet<string>;
  private readonly rows = new Numbering();
  private readonly vectors = new WeakMap<IndexedBook, Float32Array>();

  constructor(private readonly data: ModelData) {
    this.languages = new Set(data.languages);
    for (const term of data.terms) this.rows.add(term);
  }

  cosines(book: IndexedBook, others: readonly IndexedBook[]): number[] {
    const query = new Map(this.weightedTerms(book).map(({ term, weight }) => [term, weight]));
    const norm = Math.hypot(...query.values());
    return others.map(({ terms }) => {
      let [product, squares] = [0, 0];
      for (const packed of terms) {
        const strength = this.strength(packed);
        product += strength * (query.get(termOf(packed)) ?? 0);
        squares += strength * strength;
      }
      return product && product / Math.sqrt(squares) / norm;
    });
  }

  centreOf(books: readonly IndexedBook[]): Float32Array {
    const sum = new Float32Array(TOPICS);
    for (const book of books) addRow(sum, 0, this.vectorOf(book), 0, 1);
    return normalize(sum);
  }

  similarityToBook(vector: Float32Array, book: IndexedBook): number {
    return dot(vector, this.vectorOf(book), 0);
  }

  similarityToAuthor(vector: Float32Array, author: AuthorBooks): number {
    return dot(vector, this.centreOf(newestBooksOf(author)), 0);
  }

  /** A book's terms with their TF-IDF. */
  weightedTerms({ terms }: IndexedBook): WeightedTerm[] {
    return Array.from(terms, (packed) => ({ term: termOf(packed), weight: this.strength(packed) }));
  }

  /**
   * The terms that most move a book towards these topics. Searching for them finds books near
   * the vector with a plain inverted index, which need not change when the topics do.
   */
  termsNear(vector: Float32Array, wanted: number): WeightedTerm[] {
    const { terms, rarities, loadings } = this.data;
    const pull = (row: number): number => dot(vector, loadings, row) * rarities[row];
    const best = new TopK(wanted);
    for (let row = 0; row < terms.length; row++) best.offer(row, pull(row));
    const found = best.bestFirst.map((row) => ({ term: terms[row], weight: pull(row) }));
    return found.filter(({ weight }) => weight > 0);
  }

  private strength(packed: number): number {
    const row = this.rows.find(termOf(packed));
    return weightOf(packed) * (row < 0 ? this.data.rarityOfOthers : this.data.rarities[row]);
  }

  private vectorOf(book: IndexedBook): Float32Array {
    let vector = this.vectors.get(book);
    if (vector) return vector;
    this.vectors.set(book, (vector = new Float32Array(TOPICS)));
    const { loadings, rarities } = this.data;
    for (const packed of book.terms) {
      const row = this.rows.find(termOf(packed));
      if (row >= 0) addRow(vector, 0, loadings, row, weightOf(packed) * rarities[row]);
    }
    return normalize(vector);
  }
}
