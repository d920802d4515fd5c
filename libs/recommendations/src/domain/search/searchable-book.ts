import {
  authorKey,
  authorKeysOf,
  type BookFilter,
  type Genre,
  genreInWords,
  GENRES,
  seriesKey,
} from '@app/catalog';
import type { BookProfile } from '../profile/book-profile';
import { fingerprintOf, foldedWords } from '../words';
import { BREVITY_STEPS, type Field } from './search-rules';
import { headingWords, indexedWords } from './search-words';

const SERIES_OR_SUBTITLE = /(?<=\S)\s?[(:;]/;
const OTHER_GENRE_NAMES: Partial<Record<Genre, string>> = {
  NONFICTION: 'nonfiction non-fiction',
  SCIENCE_FICTION: 'science fiction sci-fi scifi',
  OTHER: '',
};
const GENRE_WORDS = new Map(
  GENRES.map((genre) => [genre, foldedWords(OTHER_GENRE_NAMES[genre] ?? genreInWords(genre))]),
);

/** A book as every search index holds it. */
export interface SearchableBook {
  words: Record<Field, string[]>;
  /** The fingerprints of what earns a bonus. */
  whole: { title: number; mainTitle: number; author: number };
  /** Among books with equal points, the one with fewer words in its title comes first. */
  brevity: number;
  /** It passes a filter if it has every key that `filterKeysOf` gives. */
  filterKeys: string[];
}

export function searchableOf(profile: BookProfile): SearchableBook {
  const { title, author, genre, subheading, descriptionWords, details = {} } = profile;
  const {
    contributors = [],
    keywords = [],
    series,
    publisher,
    isbn,
    printIsbn,
    owner = '',
  } = details;
  const namesOf = (areAuthors: boolean): string[] =>
    contributors.filter(({ role }) => (role === 'author') === areAuthors).map(({ name }) => name);
  const titleWords = headingWords(title);
  return {
    words: {
      title: titleWords,
      author: wordsOf([author, ...namesOf(true)]),
      subheading: wordsOf([subheading, ...namesOf(false), ...keywords]),
      // Many books share a genre or a publisher, which should not crowd out titles and names.
      description: indexedWords(descriptionWords ? descriptionWords.split(' ') : []).concat(
        GENRE_WORDS.get(genre) ?? [],
        wordsOf([publisher, isbn, printIsbn]),
      ),
    },
    whole: {
      title: fingerprintOf(title),
      mainTitle: fingerprintOf(title.split(SERIES_OR_SUBTITLE, 1)[0]),
      author: fingerprintOf(author),
    },
    brevity: Math.max(BREVITY_STEPS - 1 - titleWords.length, 0),
    filterKeys: [
      ...filterKeysOf({ genre, series, owner }),
      ...authorKeysOf({ author, contributors }).map((key) => `author ${key}`),
    ],
  };
}

export function filterKeysOf({ genre, author, series, owner }: BookFilter): string[] {
  return [
    ...(genre ? [`genre ${genre}`] : []),
    ...(author ? [`author ${authorKey(author)}`] : []),
    ...(series ? [`series ${seriesKey(series)}`] : []),
    ...(owner === undefined ? [] : [`owner ${owner}`]),
  ];
}

function wordsOf(headings: (string | undefined)[]): string[] {
  return headings.flatMap((heading) => (heading ? headingWords(heading) : []));
}
