import type { Publication } from '../epub/publication';
import type { BookView } from '../reader/book-view';
import type { Destination } from '../reader/bookmark';
import { comparable, linesOf, matchesIn, openingOf, paragraphsIn } from '../reader/paragraphs';
import type { Correction, OutlineEntry, Warning } from '../service/types';

/** Paragraphs that the author picked in the book, named as a correction names them. */
export interface Selection extends Pick<Correction, 'at' | 'occurrence' | 'through'> {
  section: number;
  /** The numbers of the first and last paragraph in the section. */
  from: number;
  to: number;
}

/** Pages that the converter adds, whose words are no paragraphs of the manuscript. */
const ADDED_PAGE = /(^|\/)(cover|titlepage|copyright-page|nav)\.xhtml$/;

function manuscriptSections({ sections }: Publication): number[] {
  return [...sections.keys()].filter((section) => !ADDED_PAGE.test(sections[section].path));
}

export function isFromManuscript({ book, place }: BookView): boolean {
  return manuscriptSections(book).includes(place.section);
}

export function selectionOf(view: BookView, from: number, to: number): Selection | undefined {
  const { book, parser, paragraphs } = view;
  const { section } = view.place;
  const lines = paragraphs
    .slice(from, to + 1)
    .flatMap(linesOf)
    .map(openingOf);
  const at = lines.at(0);
  if (at === undefined) return undefined;
  const earlier = manuscriptSections(book)
    .filter((each) => each < section)
    .flatMap((each) => paragraphsIn(book, each, parser))
    .concat(paragraphs.slice(0, from));
  const occurrence = earlier.reduce((count, paragraph) => count + matchesIn(paragraph, at), 1);
  return {
    section,
    from,
    to,
    at,
    occurrence,
    through: lines.length > 1 ? lines.at(-1) : undefined,
  };
}

function findParagraph(
  { book, parser }: BookView,
  { at, occurrence = 1 }: Pick<Warning, 'at' | 'occurrence'>,
): Destination | undefined {
  let left = occurrence;
  let found: Destination | undefined;
  for (const section of at ? manuscriptSections(book) : []) {
    for (const [paragraph, element] of paragraphsIn(book, section, parser).entries()) {
      const matches = matchesIn(element, at!);
      if (matches > 0) found = { section, fraction: 0, paragraph };
      if ((left -= matches) <= 0) return found;
    }
  }
  return found;
}

/** A label and its title are joined by other marks in the contents than in the manuscript. */
const wordsOf = (title: string): string => comparable(title).replace(/[^\p{L}\p{N}]/gu, '');

export async function goToEntry(
  view: BookView,
  outline: OutlineEntry[],
  entry: OutlineEntry,
): Promise<void> {
  const words = wordsOf(entry.title);
  const nth = outline.filter(({ title }) => wordsOf(title) === words).indexOf(entry);
  const target = view.contents.filter(({ label }) => wordsOf(label) === words).at(nth)?.target;
  const destination = target ? undefined : findParagraph(view, entry);
  if (target) await view.goToTarget(target);
  else if (destination) await view.goToPlace(destination);
}

/** Gives the paragraph's number, unless it was left out of the book and only its chapter is there. */
export async function goToWarning(
  view: BookView,
  outline: OutlineEntry[],
  warning: Warning,
): Promise<number | undefined> {
  const headed = outline.find(
    ({ at, occurrence }) => at === warning.at && occurrence === warning.occurrence,
  );
  const destination = headed ? undefined : findParagraph(view, warning);
  const entry = headed ?? outline.find(({ title }) => title === warning.chapter);
  if (destination) await view.goToPlace(destination);
  else if (entry) await goToEntry(view, outline, entry);
  return destination?.paragraph;
}
