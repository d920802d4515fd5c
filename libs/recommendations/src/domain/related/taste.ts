import type { Genre } from '@app/catalog';
import { BestFew } from '../best-few';
import type { Scores } from './ranking';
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

/** More than any guess at an oeuvre's appeal can outweigh. */
const OWN_LANGUAGE = 1000;
const GUESSES_PER_PLACE = 4;

/** What the reader of one book would like next, judged by that book and its author's others. */
export class Taste {
  private readonly kin: ShelvedBook[];
  private readonly genreShares = new Map<Genre, number>();
  private readonly authorScores = new Map<Oeuvre, number>();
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
    if (!space?.languages.has(book.oeuvre.language)) return;
    this.topics = { space, ofBook: space.centreOf([book]), ofAuthor: space.centreOf(this.kin) };
  }

  /** The oeuvres that are worth a closer look, those in the reader's language before any other. */
  promising(oeuvres: readonly Oeuvre[], wanted: number): Oeuvre[] {
    const guesses = this.topics
      ? this.topics.space.estimateOeuvres(this.topics.ofAuthor)
      : oeuvres.map(({ books }) => Number(books.at(-1)?.genre === this.book.genre));
    const shortlist = new BestFew(wanted * GUESSES_PER_PLACE);
    for (let slot = 0; slot < oeuvres.length; slot++) {
      if (guesses[slot] + OWN_LANGUAGE <= shortlist.floor) continue;
      const oeuvre = oeuvres[slot];
      if (oeuvre.books.length > 0) shortlist.offer(slot, guesses[slot] + this.forLanguage(oeuvre));
    }
    const best = new BestFew(wanted);
    for (const slot of shortlist.bestFirst) {
      best.offer(slot, this.forAuthor(oeuvres[slot]) + this.forLanguage(oeuvres[slot]));
    }
    return best.bestFirst.map((slot) => oeuvres[slot]);
  }

  scores(candidates: readonly ShelvedBook[]): Scores {
    const cosines = this.terms.cosines(this.book, candidates);
    return new Map(
      candidates.map((other, at) => [
        other,
        this.forAuthor(other.oeuvre) + this.forSubject(other, cosines[at]) + this.forKind(other),
      ]),
    );
  }

  private forLanguage({ language }: Oeuvre): number {
    return language === this.book.oeuvre.language ? OWN_LANGUAGE : 0;
  }

  private forAuthor(oeuvre: Oeuvre): number {
    const known = this.authorScores.get(oeuvre);
    if (known !== undefined) return known;
    const likeness = this.topics?.space.likenessOfOeuvre(this.topics.ofAuthor, oeuvre.slot) ?? 0;
    const score =
      WORTH.authorsTopics * likeness +
      WORTH.authorsGenres * this.shareOfGenres(oeuvre) +
      WORTH.outputGap * gap(oeuvre.books.length, this.book.oeuvre.books.length);
    this.authorScores.set(oeuvre, score);
    return score;
  }

  private forSubject(other: ShelvedBook, words: number): number {
    // Where there are too few books to have topics, the words stand in for them.
    if (!this.topics) return WORTH.words * words + WORTH.authorsTopics * Math.sqrt(words);
    const { space, ofBook } = this.topics;
    return WORTH.words * words + WORTH.topics * space.likenessOfBook(ofBook, other);
  }

  private forKind(other: ShelvedBook): number {
    const { genre, volume, oeuvre, titleHash } = this.book;
    const sameAuthor = other.oeuvre === oeuvre;
    return (
      WORTH.genre * Number(other.genre === genre) +
      WORTH.form * Number(!other.volume === !volume) +
      WORTH.volumeGap * gap(other.volume, volume) +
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
