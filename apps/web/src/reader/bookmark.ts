import type { Publication } from '../epub/publication';
import { matchesIn, paragraphsIn } from './paragraphs';
import { type Place, placeAt, START } from './place';

/** A place that can be found again in another version of the book. */
export interface Bookmark extends Place {
  /** Of the file in which `section` and `fraction` were measured. */
  edition?: string;
  progress?: number;
  /** How a paragraph on the screen begins. */
  opening?: string;
}

/** A place, or the paragraph of that number in a section. */
export type Destination = Place & { paragraph?: number };

export function editionOf({ modified, sections }: Publication): string {
  return `${modified} ${sections.length} ${sections[0].share}`;
}

/** In a revised book: the same words, nearest to where they were, or else as far in. */
export function destinationOf(
  bookmark: Bookmark,
  book: Publication,
  parser: DOMParser,
): Destination {
  const { edition, progress, opening } = bookmark;
  if (progress === undefined || edition === editionOf(book)) {
    return book.sections[bookmark.section] ? bookmark : START;
  }
  const near = placeAt(book, progress);
  const distance = (section: number): number => Math.abs(section - near.section);
  const sections = opening
    ? [...book.sections.keys()].sort((a, b) => distance(a) - distance(b))
    : [];
  for (const section of sections) {
    if (book.sections[section].path === book.navigation) continue;
    const paragraph = paragraphsIn(book, section, parser).findIndex((each) =>
      matchesIn(each, opening!),
    );
    if (paragraph >= 0) return { section, fraction: 0, paragraph };
  }
  return near;
}
