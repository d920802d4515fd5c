import { textOfRuns } from '../../model/source/runs';
import { kindOfHeading, matterOf } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { comparable } from '../../support/typography';
import { type NormalizedBlock, textLength } from '../paragraphs/passage';
import type { Heading } from './heading';

/** Less than this between two headings is a motto or a date, and no chapter's text. */
const LONGEST_MOTTO = 400;
const MOST_MOTTO_LINES = 6;
const LONGEST_CHAPTER = 40_000;
const CLOSING_KINDS = new Set(['afterword', 'acknowledgments', 'aboutAuthor', 'alsoBy']);

const nameOf = ({ runs }: Heading): string => textOfRuns(runs);
const topLevelOf = (headings: Heading[]): number =>
  headings.reduce((least, { level }) => Math.min(least, level), Infinity);
const isBody = (heading: Heading): boolean =>
  heading.role === 'part' || (heading.role === 'chapter' && !matterOf(nameOf(heading)));

/** Authors choose a heading's level by its size as often as by its rank. */
export function correctLevels(items: NormalizedBlock[], marked: Heading[], title = ''): void {
  levelLoneTopHeading(items, marked, title);
  levelMatterOverChapters(marked);
  raiseClosingSections(marked);
  unnumberOwnSections(marked);
  lowerDottedSections(marked);
}

/**
 * One heading over all the others names the book, so those under it are the chapters.
 * After a title page it names a part, or the only chapter.
 */
function levelLoneTopHeading(
  items: NormalizedBlock[],
  [first, ...rest]: Heading[],
  title: string,
): void {
  if (rest.length === 0 || first.label || first.role !== 'chapter') return;
  const own = items.slice(first.index + first.span, rest[0].index);
  const isPart = rest[0].label !== undefined && own.length === 0;
  const isOnlyChapter = (): boolean =>
    !rest[0].label &&
    !comparable(nameOf(first)).includes(comparable(title)) &&
    textLength(own) > LONGEST_MOTTO &&
    textLength(items) < LONGEST_CHAPTER;
  if (items[first.index - 1]?.leftOut === 'repeated' && (isPart || isOnlyChapter())) return;
  const chapters = rest.filter(({ role }) => role === 'chapter' || role === 'part');
  first.level = Math.max(first.level, topLevelOf(chapters.length > 0 ? chapters : rest));
}

/** Where only "Prologue", "Introduction" and the like have the highest level, the chapters are not their sections. */
function levelMatterOverChapters(marked: Heading[]): void {
  const body = marked.filter(isBody);
  const level = topLevelOf(body);
  if (body.filter((heading) => heading.level === level).length < 3) return;
  for (const heading of marked) heading.level = Math.max(heading.level, level);
}

/** An epilogue in a smaller heading is no section of the last chapter, unless the other chapters have one too. */
function raiseClosingSections(marked: Heading[]): void {
  const body = marked.filter((heading) => heading.role === 'chapter' && isBody(heading));
  const numbered = body.find(({ label }) => label);
  const level = numbered?.level ?? topLevelOf(body);
  const last = marked.findLastIndex((heading) => heading.level <= level);
  if (last < 1 || marked[last].role !== 'chapter') return;
  const kinds = marked.map((heading) => kindOfHeading(nameOf(heading)));
  for (let at = last + 1; at < marked.length; at++) {
    // The last story of a collection may have an epilogue of its own.
    const closesBook = kinds[at] === 'epilogue' ? numbered : CLOSING_KINDS.has(kinds[at] ?? '');
    if (closesBook && kinds.indexOf(kinds[at]) === at) marked[at].level = level;
  }
}

/** "Chapter 4 Summary" or "Chapter 3, continued" in a smaller heading is a section of chapter 4. */
function unnumberOwnSections(marked: Heading[]): void {
  let chapter: { level: number; number: number } | undefined;
  for (const heading of marked) {
    const label = heading.label ? parseLabel(heading.label) : undefined;
    if (label?.kind !== 'chapter') continue;
    const { number = NaN } = label;
    const looksBack = number === chapter?.number || (number > 1 && number < (chapter?.number ?? 0));
    if (looksBack && heading.level > (chapter?.level ?? Infinity)) heading.label = undefined;
    else chapter = { level: heading.level, number };
  }
}

/** "2.1" is a section of "Chapter 2", though it has the same style. */
function lowerDottedSections(marked: Heading[]): void {
  let chapter: { level: number; number?: number } | undefined;
  for (const heading of marked) {
    const label = heading.label ? parseLabel(nameOf(heading)) : undefined;
    if (label?.kind === 'chapter') chapter = { level: heading.level, number: label.number };
    else if (chapter && label?.kind === 'section' && label.text.startsWith(`${chapter.number}.`))
      heading.level = Math.max(heading.level, chapter.level + 1);
  }
}

/** Titles of the chapters' own level are parts if they have no text, each leads chapters, and one leads them all. */
export function markPartTitles(items: NormalizedBlock[], headings: Heading[]): void {
  if (headings.some(({ role }) => role === 'part')) return;
  const level = topLevelOf(headings.filter(isBody));
  const body = headings.filter((heading) => heading.level === level && isBody(heading));
  const isNumbered = ({ label }: Heading): boolean =>
    label !== undefined && parseLabel(label)?.kind !== 'division';
  const leads = body.map((heading, at) => {
    const next = body[at + 1] as Heading | undefined;
    const start = heading.index + heading.span;
    if (!next || isNumbered(heading) || next.index - start > MOST_MOTTO_LINES) return false;
    return textLength(items.slice(start, next.index)) <= (isNumbered(next) ? LONGEST_MOTTO : 0);
  });
  const parts = body.filter((_, at) => leads[at]);
  const isStub = leads.some((isLead, at) => isLead && leads[at + 1]);
  if (!leads[0] || isStub || parts.length < 2 || body.length < parts.length * 2.5) return;
  for (const part of parts) Object.assign(part, { role: 'part', hasFirmRole: false });
}
