import type { TexConverter } from '../support/math/tex';

/** A file that a manuscript names, such as a picture, a stylesheet or a listing. */
export interface NeighbouringFile {
  path: string;
  read(): Uint8Array;
  /** The files that it names in its turn. */
  surroundings(): Surroundings;
}

/** The rest of the archive that a manuscript came in. */
export interface Surroundings {
  /** Undefined if the address leads to nothing in the archive. */
  find(address: string): NeighbouringFile | undefined;
  /** It is one file of several, so the others may link into it. */
  isChapter?: boolean;
  /** The program that the folder is laid out for, where its Markdown has meanings of its own. */
  tool?: 'mdbook' | 'leanpub' | 'pandoc';
  /** Shared by a folder's files, since one may define macros for the others. */
  tex?: TexConverter;
}

/** These begin the addresses that only the whole folder can resolve: a note's name, and a label whose number or title is to be shown. */
export const WIKI_SCHEME = 'wiki:';
export const REFERENCE_SCHEME = 'reference:';
