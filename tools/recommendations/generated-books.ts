import { GENRES } from '@app/catalog';
import type { Submission } from './library';

const VOCABULARY = 200_000;
const SUBJECTS = 300;
const WORDS_PER_SUBJECT = 400;
const BOOKS_PER_AUTHOR = 2.6;
const COMMONEST = 'the of and a to in her his is with for that'.split(' ');
const ONSETS = 'b br c ch d f g gr h l m n p pr r s sh st t th v w'.split(' ');
const RIMES = 'a an ar e ed el en er es i in ing o on or ou u y'.split(' ');

/**
 * Repeatable books whose words behave like real ones: a few are everywhere and most are rare
 * (Zipf's law), each author has a subject, and a few authors write many of the books.
 */
export class GeneratedBooks {
  private state = 1;

  constructor(private readonly catalogSize: number) {}

  next(): Submission {
    const author = Math.floor((this.random() ** 2 * this.catalogSize) / BOOKS_PER_AUTHOR);
    const subject = author % SUBJECTS;
    return {
      title: this.words(subject, 1 + Math.floor(this.random() * 5))
        .map(capitalize)
        .join(' '),
      author: [500 + (author % 2000), 3000 + author].map(wordAt).map(capitalize).join(' '),
      genre: GENRES[subject % GENRES.length],
      language: 'en',
      description: `${this.words(subject, 100).join(' ')}.`,
      text: `${this.words(subject, 200).join(' ')}.`,
    };
  }

  private words(subject: number, count: number): string[] {
    return Array.from({ length: count }, () =>
      this.random() < 0.2
        ? wordAt(1000 + subject * 100 + this.zipf(WORDS_PER_SUBJECT))
        : wordAt(this.zipf(VOCABULARY)),
    );
  }

  private zipf(size: number): number {
    return Math.floor(size ** this.random()) - 1;
  }

  /** Lehmer's generator. Filling a store takes tens of millions of draws. */
  private random(): number {
    this.state = (this.state * 48_271) % 0x7fffffff;
    return this.state / 0x7fffffff;
  }
}

/** The rarer a word, the longer it is. */
function wordAt(rank: number): string {
  if (rank < COMMONEST.length) return COMMONEST[rank];
  let word = '';
  for (let rest = rank; rest > 0; rest = Math.floor(rest / (ONSETS.length * RIMES.length))) {
    word += ONSETS[rest % ONSETS.length] + RIMES[Math.floor(rest / ONSETS.length) % RIMES.length];
  }
  return word;
}

function capitalize(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}
