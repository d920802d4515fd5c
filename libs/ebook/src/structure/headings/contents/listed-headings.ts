import { matterOf } from '../../../support/language/labels/matter';
import { shareOf } from '../../../support/statistics';
import { comparable } from '../../../support/typography';
import { type NormalizedBlock, type Passage, passagesIn } from '../../paragraphs/passage';
import type { Heading } from '../heading';
import type { ParagraphIndex } from '../paragraph-index';
import type { PrintedContents } from './printed-contents';

/** More than this under a heading is the book's own text. */
const LONGEST_ENTRY = 300;
const ROW_WITHIN = 4;
const MOST_ENTRIES = 200;

export interface ListedHeadings {
  listed: Set<Heading>;
  /** The list, up to the last entry under those headings. */
  contents: PrintedContents;
}

/** Where a list with no title may start: at three headings in a row near the front, of one level. */
export function rowOfHeadings(marked: Heading[]): PrintedContents | undefined {
  const first = marked
    .slice(0, ROW_WITHIN)
    .find(({ index, level }, at) =>
      [1, 2].every(
        (step) => marked[at + step]?.index === index + step && marked[at + step].level === level,
      ),
    );
  return first && { start: first.index, end: first.index };
}

/** The headings that group the entries of a list of contents, or are its entries. They start no section. */
export function findListedHeadings(
  items: NormalizedBlock[],
  book: ParagraphIndex,
  marked: Heading[],
  contents: PrintedContents,
): ListedHeadings {
  const namesAt = (index: number): string[] => {
    const label = book.labels.get(index);
    const numbering =
      label?.kind === 'chapter' || label?.kind === 'part'
        ? [`${label.series} ${label.number}`]
        : [];
    return [comparable(book.text(index)), ...numbering];
  };
  const lastPrinting = new Map(
    marked.flatMap(({ index }) => namesAt(index).map((name) => [name, index] as const)),
  );
  const recurs = (index: number): boolean =>
    namesAt(index).some((name) => (lastPrinting.get(name) ?? 0) > index);
  const linesBetween = (start: number, end: number): Passage[] =>
    passagesIn(items.slice(start, Math.min(end, start + MOST_ENTRIES))).filter(({ text }) => text);
  const isShort = ({ text }: Passage): boolean => text.length <= LONGEST_ENTRY;
  const namesHeading = (line: Passage): boolean =>
    line.runs.some(({ link }) => link) || lastPrinting.has(comparable(line.text));

  const title = marked.find(
    ({ index }) => index === contents.start - 1 && matterOf(book.text(index)) === 'contents',
  );
  const following = marked.filter(({ index }) => index >= contents.start);
  const listed: Heading[] = [];
  const seen = new Set<string>();
  let end = contents.start;
  for (const [at, heading] of following.entries()) {
    const next = following[at + 1] as Heading | undefined;
    const name = comparable(book.text(heading.index));
    if (!next || seen.has(name) || !linesBetween(end, heading.index).every(isShort)) break;
    const lines = linesBetween(heading.index + heading.span, next.index);
    const isUnderTitle = title !== undefined && heading.level > title.level;
    const goesOn = lines.length > 0 && listed.at(-1)?.level === heading.level;
    const isList = items[heading.index + heading.span].kind === 'container';
    const isEntry = (line: Passage): boolean => isList || !!line.listItem || namesHeading(line);
    const holdsEntries =
      lines.every(isShort) &&
      (recurs(heading.index) || (isUnderTitle && (goesOn || shareOf(lines, isEntry) > 0.5)));
    if (!holdsEntries) break;
    listed.push(heading);
    seen.add(name);
    end = next.index;
  }
  // The book's own first heading may have another straight under it, and come again further on.
  for (let last = listed.at(-1); last && last.index + last.span === end; last = listed.at(-1)) {
    if (last.role !== 'part' && last.level >= following[listed.length].level) break;
    end = last.index;
    listed.pop();
  }
  return {
    listed: new Set(listed),
    contents: listed.length > 0 ? { start: contents.start, end } : contents,
  };
}
