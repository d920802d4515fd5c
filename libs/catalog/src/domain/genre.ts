export const GENRES = [
  'ACTION',
  'ADVENTURE',
  'AUTOBIOGRAPHY',
  'CHILDREN',
  'COOKING',
  'DRAMA',
  'FANTASY',
  'HISTORICAL_FICTION',
  'HISTORY',
  'HORROR',
  'LITERARY_FICTION',
  'MYSTERY',
  'NONFICTION',
  'OTHER',
  'POETRY',
  'ROMANCE',
  'SCIENCE_FICTION',
  'THRILLER',
  'TRAVEL',
] as const;

export type Genre = (typeof GENRES)[number];

const lettersOf = (name: string): string => name.toUpperCase().replace(/[\s_-]+/g, '');
const BY_LETTERS = new Map(GENRES.map((genre) => [lettersOf(genre), genre]));

/** `Science Fiction`, `science-fiction` and `Non-fiction` are understood. */
export function parseGenre(name: string): Genre | undefined {
  return BY_LETTERS.get(lettersOf(name));
}

export function genreInWords(genre: Genre): string {
  return genre
    .split('_')
    .map((word) => word.charAt(0) + word.slice(1).toLowerCase())
    .join(' ');
}
