import type { Genre, VersionRef } from '@app/catalog';

/** How many of an author's newest books speak for the author. */
const REPRESENTATIVE_BOOKS = 32;

/** A book as the index of related books holds it. */
export interface ShelvedBook extends VersionRef {
  /** Its place in the index's arrays, or -1 if it is not in the index. */
  slot: number;
  oeuvre: Oeuvre;
  genre: Genre;
  volume: number;
  titleHash: number;
  /** Numbered by the `TermIndex`. */
  terms: Uint32Array;
}

/** One author's books in one language, oldest first. */
export interface Oeuvre {
  /** Its place in the index's arrays, or -1 if it is not in the index. */
  slot: number;
  author: string;
  language: string;
  books: ShelvedBook[];
}

export function representativesOf({ books }: Oeuvre): ShelvedBook[] {
  return books.length > REPRESENTATIVE_BOOKS ? books.slice(-REPRESENTATIVE_BOOKS) : books;
}
