import { termOf } from '../profile/subject-terms';
import { withRoom } from '../typed-arrays';
import type { TopicModel } from './learn-topics';
import { type Oeuvre, representativesOf, type ShelvedBook } from './shelved-book';
import { SignSketches } from './sign-sketches';
import type { TermIndex } from './term-index';
import { addRow, dot, normalize, rowOf, TOPICS } from './topic-vectors';

/** Books and oeuvres as unit vectors of topics, near each other even with no word in common. */
export class TopicSpace {
  private books = new Float32Array(0);
  private isPlaced = new Uint8Array(0);
  private oeuvres = new Float32Array(0);
  private readonly sketches = new SignSketches();

  constructor(
    private readonly model: TopicModel,
    readonly languages: ReadonlySet<string>,
    private readonly terms: TermIndex,
  ) {}

  /** To be called for every oeuvre, and again whenever its books change. */
  place(oeuvre: Oeuvre): void {
    this.oeuvres = withRoom(this.oeuvres, (oeuvre.slot + 1) * TOPICS);
    const centre = this.centreOf(representativesOf(oeuvre));
    this.oeuvres.set(centre, oeuvre.slot * TOPICS);
    this.sketches.set(oeuvre.slot, centre);
  }

  centreOf(books: readonly ShelvedBook[]): Float32Array {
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

  likenessOfBook(vector: Float32Array, book: ShelvedBook): number {
    this.placeBook(book);
    return dot(vector, this.books, book.slot);
  }

  likenessOfOeuvre(vector: Float32Array, slot: number): number {
    return dot(vector, this.oeuvres, slot);
  }

  /** By slot. Rough, but quick enough for every oeuvre of a large catalog. */
  estimateOeuvres(vector: Float32Array): Float32Array {
    return this.sketches.estimate(vector);
  }

  private placeBook(book: ShelvedBook): void {
    if (this.isPlaced[book.slot]) return;
    this.isPlaced = withRoom(this.isPlaced, book.slot + 1);
    this.books = withRoom(this.books, (book.slot + 1) * TOPICS);
    this.project(book, rowOf(this.books, book.slot));
    this.isPlaced[book.slot] = 1;
  }

  private project({ terms }: ShelvedBook, target: Float32Array): void {
    const { rows, loadings } = this.model;
    const vector = new Float32Array(TOPICS);
    for (const packed of terms) {
      const row = rows[termOf(packed)];
      if (row) addRow(vector, 0, loadings, row - 1, this.terms.strength(packed));
    }
    addRow(target, 0, normalize(vector), 0, 1);
  }
}
