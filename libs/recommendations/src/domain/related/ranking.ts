import { arrange } from './arrange';
import type { ShelvedBook } from './shelved-book';

export type Scores = ReadonlyMap<ShelvedBook, number>;

/** The best of some scored books, in the order in which they are offered. */
export class Ranking {
  readonly books: ShelvedBook[];
  private readonly scores: number[];

  constructor(
    scores: Scores,
    private readonly language: string,
    readonly limit: number,
  ) {
    const byMerit = [...scores].sort((a, b) => b[1] - a[1]).map(([book]) => book);
    this.books = arrange(byMerit, language, limit);
    this.scores = this.books.map((book) => scores.get(book)!);
  }

  /** A newcomer can only push others down, so the books that were left out stay out. */
  with(newcomers: Scores): Ranking {
    const held = this.books.map((book, at) => [book, this.scores[at]] as const);
    return new Ranking(new Map([...held, ...newcomers]), this.language, this.limit);
  }
}
