import type { FoundHeading } from './evidence';
import { matterOf } from '../../support/language/labels/matter';
import type { Heading } from './numbered/numbered-headings';
import type { ParagraphIndex } from './paragraph-index';

/** Settles which headings are front and back matter, and how they all nest. */
export function toOutline(
  book: ParagraphIndex,
  found: Heading[],
  body?: { first: number; last: number },
): FoundHeading[] {
  const headings = found.toSorted((a, b) => a.index - b.index);
  const { first, last } = body ?? bodyByNames(book, headings);
  const openParts: number[] = [];
  let chapterDepth = -1;
  return headings.map(({ rank, ...heading }) => {
    if (heading.role === 'subsection') return { ...heading, depth: chapterDepth + 1 };
    const role = roleInPlace(heading, first, last);
    if (role === 'part') {
      const level = rank ?? openParts.at(-1) ?? 0;
      while ((openParts.at(-1) ?? -1) >= level) openParts.pop();
      chapterDepth = openParts.push(level) - 1;
    } else {
      if (role !== 'chapter' || heading.index > last) openParts.length = 0;
      chapterDepth = openParts.length;
    }
    return { ...heading, role, depth: chapterDepth };
  });
}

function roleInPlace(
  { role, index, label, title = '' }: Heading,
  first: number,
  last: number,
): Heading['role'] {
  if (role !== 'chapter' || label || matterOf(title) === 'story') return role;
  if (index < first) return 'frontmatter';
  return index > last ? 'backmatter' : role;
}

/** The first and last headings that are not named as matter; failing those, the longest stretch. */
function bodyByNames(book: ParagraphIndex, headings: Heading[]): { first: number; last: number } {
  const major = headings.filter(({ role }) => role !== 'subsection');
  const chapters = major.filter(
    ({ label, title = '' }) => label ?? (matterOf(title) ?? 'story') === 'story',
  );
  if (chapters.length > 0)
    return { first: chapters[0].index, last: chapters[chapters.length - 1].index };
  const starts = [-1, ...major.map(({ index }) => index)];
  const lengths = starts.map((start, at) => book.length(Math.max(start, 0), starts[at + 1]));
  const longest = starts[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b)))];
  return { first: longest, last: longest };
}

/** Two or more titles that have another title, and no text, under them are parts. */
export function withEmptyTitlesAsParts(headings: Heading[]): Heading[] {
  const isEmpty = ({ index, span }: Heading, at: number): boolean =>
    headings[at + 1]?.index === index + span;
  const empty = new Set(headings.filter(isEmpty));
  const parts = headings.filter(
    (heading, at) => empty.has(heading) && !empty.has(headings[at + 1]),
  );
  const areParts = new Set(parts.length > 1 ? parts : []);
  return headings.flatMap((heading) => {
    if (areParts.has(heading)) return [{ ...heading, role: 'part' as const }];
    return empty.has(heading) ? [] : [heading];
  });
}
