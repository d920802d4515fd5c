import type { Genre } from '@app/catalog';
import { TopK } from '../top-k';
import type { Scores } from './ranking';
import { type AuthorBooks, newestBooksOf, type IndexedBook } from './indexed-book';
import type { TermIndex } from './term-index';
import type { TopicSpace } from './topic-space';

/** What each sign of similarity is points. The signs run from 0 to 1, but for the logarithms. */
const WORTH = {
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

/** More than any guess at an author's appeal can outweigh. */
const OWN_LANGUAGE = 1000;
const GUESSES_PER_PLACE = 4;

/** What the reader of one book would like next, judged by that book and its author's others. */
export class Taste {
  private readonly kin: IndexedBook[];
  private readonly genreShares = new Map<Genre, number>();
  private readonly authorScores = new Map<AuthorBooks, number>();
  private readonly topics?: { space: TopicSpace; ofBook: Float32Array; ofAuthor: Float32Array };

  constructor(
    private readonly book: IndexedBook,
    private readonly terms: TermIndex,
    space: TopicSpace | undefined,
  ) {
    const others = newestBooksOf(book.author).filter(({ bookId }) => bookId !== book.bookId);
    this.kin = [book, ...others];
    for (const { genre } of this.kin) {
      this.genreShares.set(genre, (this.genreShares.get(genre) ?? 0) + 1 / this.kin.length);
    }
    if (!space?.languages.has(book.author.language)) return;
    this.topics = { space, ofBook: space.centreOf([book]), ofAuthor: space.centreOf(this.kin) };
  }

  /** The authors that are points a closer look, those in the reader's language before any other. */
  promising(authors: readonly AuthorBooks[], wanted: number): AuthorBooks[] {
    const guesses = this.topics
      ? this.topics.space.estimateAuthors(this.topics.ofAuthor)
      : authors.map(({ books }) => Number(books.at(-1)?.genre === this.book.genre));
    const shortlist = new TopK(wanted * GUESSES_PER_PLACE);
    for (let slot = 0; slot < authors.length; slot++) {
      if (guesses[slot] + OWN_LANGUAGE <= shortlist.floor) continue;
      const author = authors[slot];
      if (author.books.length > 0) shortlist.offer(slot, guesses[slot] + this.forLanguage(author));
    }
    const best = new TopK(wanted);
    for (const slot of shortlist.bestFirst) {
      best.offer(slot, this.forAuthor(authors[slot]) + this.forLanguage(authors[slot]));
    }
    return best.bestFirst.map((slot) => authors[slot]);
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

  private forLanguage({ language }: AuthorBooks): number {
    return language === this.book.author.language ? OWN_LANGUAGE : 0;
  }

  private forAuthor(author: AuthorBooks): number {
    const known = this.authorScores.get(author);
    if (known !== undefined) return known;
    const similarity =
      this.topics?.space.similarityToAuthor(this.topics.ofAuthor, author.slot) ?? 0;
    const score =
      WORTH.authorsTopics * similarity +
      WORTH.authorsGenres * this.shareOfGenres(author) +
      WORTH.outputGap * gap(author.books.length, this.book.author.books.length);
    this.authorScores.set(author, score);
    return score;
  }

  private forSubject(other: IndexedBook, words: number): number {
    // Where there are too few books to have topics, the words stand in for them.
    if (!this.topics) return WORTH.words * words + WORTH.authorsTopics * Math.sqrt(words);
    const { space, ofBook } = this.topics;
    return WORTH.words * words + WORTH.topics * space.similarityToBook(ofBook, other);
  }

  private forKind(other: IndexedBook): number {
    const { genre, volume, author, titleHash } = this.book;
    const sameAuthor = other.author === author;
    return (
      WORTH.genre * Number(other.genre === genre) +
      WORTH.form * Number(!other.volume === !volume) +
      WORTH.volumeGap * gap(other.volume, volume) +
      WORTH.nextVolume * Number(sameAuthor && volume > 0 && other.volume === volume + 1) +
      WORTH.otherEdition * Number(sameAuthor && other.titleHash === titleHash)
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
