import type { Genre } from '@app/catalog';
import { type AuthorBooks, bookCountOf, type IndexedBook, newestBooksOf } from './indexed-book';
import type { Scores } from './ranking';

/** The signals run from 0 to 1, but for the logarithms. */
const WEIGHTS = {
  words: 6,
  topics: 1.5,
  authorsTopics: 4,
  genre: 0.65,
  authorsGenres: 0.7,
  /** Both stand alone, or both belong to a series. */
  form: 0.45,
  /** Per logarithm of the ratio of their numbers in their series. */
  volumeGap: -0.55,
  /** Per logarithm of the ratio of their authors' numbers of books. */
  outputGap: -0.3,
  nextVolume: 2,
  otherEdition: -100,
};

export interface TermWeights {
  /** The TF-IDF cosine of a book with each of the others. */
  cosines(book: IndexedBook, others: readonly IndexedBook[]): number[];
}

/** Books and authors as unit vectors of topics, near each other even with no word in common. */
export interface Topics {
  readonly languages: ReadonlySet<string>;
  centreOf(books: readonly IndexedBook[]): Float32Array;
  similarityToBook(vector: Float32Array, book: IndexedBook): number;
  similarityToAuthor(vector: Float32Array, author: AuthorBooks): number;
}

/** Scores other books for the reader of one, by that book and its author's others. */
export class SimilarityScorer {
  /** Absent where the book's language has too few books to have topics. */
  readonly topics?: { space: Topics; ofBook: Float32Array; ofAuthor: Float32Array };
  private readonly genreShares = new Map<Genre, number>();
  private readonly authorScores = new Map<AuthorBooks, number>();

  constructor(
    readonly book: IndexedBook,
    private readonly terms: TermWeights,
    space: Topics | undefined,
  ) {
    const others = newestBooksOf(book.author).filter(({ bookId }) => bookId !== book.bookId);
    const ownBooks = [book, ...others];
    for (const { genre } of ownBooks) {
      this.genreShares.set(genre, (this.genreShares.get(genre) ?? 0) + 1 / ownBooks.length);
    }
    if (!space?.languages.has(book.author.language)) return;
    this.topics = { space, ofBook: space.centreOf([book]), ofAuthor: space.centreOf(ownBooks) };
  }

  scores(candidates: readonly IndexedBook[]): Scores {
    const cosines = this.terms.cosines(this.book, candidates);
    return new Map(
      candidates.map((other, at) => [
        other,
        this.forAuthor(other.author) + this.forSubject(other, cosines[at]) + this.forKind(other),
      ]),
    );
  }

  /** The part of the score that all of an author's books share. */
  forAuthor(author: AuthorBooks): number {
    const known = this.authorScores.get(author);
    if (known !== undefined) return known;
    const similarity = this.topics?.space.similarityToAuthor(this.topics.ofAuthor, author) ?? 0;
    const score =
      WEIGHTS.authorsTopics * similarity +
      WEIGHTS.authorsGenres * this.shareOfGenres(author) +
      WEIGHTS.outputGap * gap(bookCountOf(author), bookCountOf(this.book.author));
    this.authorScores.set(author, score);
    return score;
  }

  private forSubject(other: IndexedBook, words: number): number {
    // Where there are too few books to have topics, the words stand in for them.
    if (!this.topics) return WEIGHTS.words * words + WEIGHTS.authorsTopics * Math.sqrt(words);
    const { space, ofBook } = this.topics;
    return WEIGHTS.words * words + WEIGHTS.topics * space.similarityToBook(ofBook, other);
  }

  private forKind(other: IndexedBook): number {
    const { genre, volume, author, titleHash } = this.book;
    const sameAuthor = other.author === author;
    return (
      WEIGHTS.genre * Number(other.genre === genre) +
      WEIGHTS.form * Number(!other.volume === !volume) +
      WEIGHTS.volumeGap * gap(other.volume, volume) +
      WEIGHTS.nextVolume * Number(sameAuthor && volume > 0 && other.volume === volume + 1) +
      WEIGHTS.otherEdition * Number(sameAuthor && other.titleHash === titleHash)
    );
  }

  /** The chance that a book by that author and one by this author are of the same genre. */
  private shareOfGenres(author: AuthorBooks): number {
    const books = newestBooksOf(author);
    let sum = 0;
    for (const { genre } of books) sum += this.genreShares.get(genre) ?? 0;
    return sum / books.length;
  }
}

function gap(first: number, second: number): number {
  return Math.abs(Math.log((first || 1) / (second || 1)));
}
