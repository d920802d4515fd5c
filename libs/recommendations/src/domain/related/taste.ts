import type { Genre } from '@app/catalog';
import { type Oeuvre, representativesOf, type ShelvedBook } from './shelved-book';
import type { TermIndex } from './term-index';
import type { TopicSpace } from './topic-space';

/** What each sign of likeness is worth. The signs run from 0 to 1, but for the logarithms. */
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

/** What the reader of one book would like next, judged by that book and its author's others. */
export class Taste {
  private readonly kin: ShelvedBook[];
  private readonly genreShares = new Map<Genre, number>();
  private readonly topics?: { space: TopicSpace; ofBook: Float32Array; ofAuthor: Float32Array };

  constructor(
    private readonly book: ShelvedBook,
    private readonly terms: TermIndex,
    space: TopicSpace | undefined,
  ) {
    const others = representativesOf(book.oeuvre).filter(({ bookId }) => bookId !== book.bookId);
    this.kin = [book, ...others];
    for (const { genre } of this.kin) {
      this.genreShares.set(genre, (this.genreShares.get(genre) ?? 0) + 1 / this.kin.length);
    }
    if (!space) return;
    this.topics = { space, ofBook: space.centreOf([book]), ofAuthor: space.centreOf(this.kin) };
  }

  /** A guess at an author's appeal that is quick enough to make for every author. */
  promiseOf(oeuvre: Oeuvre): number {
    if (!this.topics) return this.shareOfGenres(oeuvre);
    return this.topics.space.likenessOfOeuvre(this.topics.ofAuthor, oeuvre.slot);
  }

  bestFirst(candidates: readonly ShelvedBook[]): ShelvedBook[] {
    const cosines = this.terms.cosines(this.book, candidates);
    return candidates
      .map((other, index) => ({
        other,
        score: this.forSubject(other, cosines[index]) + this.forKind(other),
      }))
      .sort((a, b) => b.score - a.score)
      .map(({ other }) => other);
  }

  private forSubject(other: ShelvedBook, words: number): number {
    // In a catalog too small to have topics, the words stand in for them.
    if (!this.topics) return WORTH.words * words + WORTH.authorsTopics * Math.sqrt(words);
    const { space, ofBook, ofAuthor } = this.topics;
    return (
      WORTH.words * words +
      WORTH.topics * space.likenessOfBook(ofBook, other) +
      WORTH.authorsTopics * space.likenessOfOeuvre(ofAuthor, other.oeuvre.slot)
    );
  }

  private forKind(other: ShelvedBook): number {
    const { genre, volume, oeuvre, titleHash } = this.book;
    const sameAuthor = other.oeuvre === oeuvre;
    return (
      WORTH.genre * Number(other.genre === genre) +
      WORTH.authorsGenres * this.shareOfGenres(other.oeuvre) +
      WORTH.form * Number(!other.volume === !volume) +
      WORTH.volumeGap * gap(other.volume, volume) +
      WORTH.outputGap * gap(other.oeuvre.books.length, oeuvre.books.length) +
      WORTH.nextVolume * Number(sameAuthor && volume > 0 && other.volume === volume + 1) +
      WORTH.otherEdition * Number(sameAuthor && other.titleHash === titleHash)
    );
  }

  /** The chance that a book by that author and one by this author are of the same genre. */
  private shareOfGenres(oeuvre: Oeuvre): number {
    const books = representativesOf(oeuvre);
    let sum = 0;
    for (const { genre } of books) sum += this.genreShares.get(genre) ?? 0;
    return sum / books.length;
  }
}

function gap(first: number, second: number): number {
  return Math.abs(Math.log((first || 1) / (second || 1)));
}
