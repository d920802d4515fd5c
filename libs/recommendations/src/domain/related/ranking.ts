import { arrange } from './arrange';
import type { IndexedBook } from './indexed-book';

export type Scores = ReadonlyMap<IndexedBook, number>;

/** The best of some scored books, in the order in which they are offered. */
export class Ranking {
  readonly books: IndexedBook[];
  private readonly scores: number[];

  constructor(
    scores: Scores,
    private readonly language: string,
    readonly limit: number,
  ) {
    const byScore = [...scores].sort((a, b) => b[1] - a[1]).map(([book]) => book);
    this.books = arrange(byScore, language, limit);
    this.scores = this.books.map((book) => scores.get(book)!);
  }

  /** An added book can only push others down, so the books that were left out stay out. */
  with(added: Scores): Ranking {
    const held = this.books.map((book, at) => [book, this.scores[at]] as const);
    return new Ranking(new Map([...held, ...added]), this.language, this.limit);
  }
}
