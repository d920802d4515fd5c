import { termOf } from '../profile/subject-terms';
import { withRoom } from '../typed-arrays';
import type { TopicModel } from './learn-topics';
import { type AuthorBooks, newestBooksOf, type IndexedBook } from './indexed-book';
import { SignSketches } from './sign-sketches';
import type { Topics } from './similarity-scorer';
import type { TermIndex } from './term-index';
import { addRow, dot, normalize, rowOf, TOPICS } from './topic-vectors';

/** Keeps the topic vector of each book and author of an index in memory. */
export class TopicSpace implements Topics {
  private books = new Float32Array(0);
  private isPlaced = new Uint8Array(0);
  private authors = new Float32Array(0);
  private readonly sketches = new SignSketches();

  constructor(
    private readonly model: TopicModel,
    readonly languages: ReadonlySet<string>,
    private readonly terms: TermIndex,
  ) {}

  /** To be called for every author, and again whenever its books change. */
  place(author: AuthorBooks): void {
    this.authors = withRoom(this.authors, (author.slot + 1) * TOPICS);
    const centre = this.centreOf(newestBooksOf(author));
    this.authors.set(centre, author.slot * TOPICS);
    this.sketches.set(author.slot, centre);
  }

  centreOf(books: readonly IndexedBook[]): Float32Array {
    const sum = new Float32Array(TOPICS);
    for (const book of books) {
      if (book.slot < 0) {
        this.project(book, sum);
      } else {
        this.placeBook(book);
        addRow(sum, 0, this.books, book.slot, 1);
      }
    }
    return normalize(sum);
  }

  similarityToBook(vector: Float32Array, book: IndexedBook): number {
    this.placeBook(book);
    return dot(vector, this.books, book.slot);
  }

  similarityToAuthor(vector: Float32Array, { slot }: AuthorBooks): number {
    return dot(vector, this.authors, slot);
  }

  /** By slot. Rough, but quick enough for every author of a large catalog. */
  estimateAuthors(vector: Float32Array): Float32Array {
    return this.sketches.estimate(vector);
  }

  private placeBook(book: IndexedBook): void {
    if (this.isPlaced[book.slot]) return;
    this.isPlaced = withRoom(this.isPlaced, book.slot + 1);
    this.books = withRoom(this.books, (book.slot + 1) * TOPICS);
    this.project(book, rowOf(this.books, book.slot));
    this.isPlaced[book.slot] = 1;
  }

  private project({ terms }: IndexedBook, target: Float32Array): void {
    const { rows, loadings } = this.model;
    const vector = new Float32Array(TOPICS);
    for (const packed of terms) {
      const row = rows[termOf(packed)];
      if (row) addRow(vector, 0, loadings, row - 1, this.terms.strength(packed));
    }
    addRow(target, 0, normalize(vector), 0, 1);
  }
}
