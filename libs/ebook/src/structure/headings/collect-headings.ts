import type { SourceDocument } from '../../model/source/blocks';
import { parseLabel } from '../../support/language/labels/parse-label';
import type { TextConventions } from '../blocks/conventions';
import type { NormalizedBlock, Passage } from '../paragraphs/passage';
import { findPrintedContents, type PrintedContents } from './contents/printed-contents';
import { detectHeadings } from './detect-headings';
import { hideDoubledHeadings } from './doubled-headings';
import type { FoundHeading } from './evidence';
import type { Heading } from './heading';
import { markedHeadings } from './marked-headings';
import { missedHeadings } from './missed-headings';
import { markNumbersAboveHeadings } from './numbers-above';
import { ParagraphIndex } from './paragraph-index';
import { evidenceOf, type KnownNames, toHeading } from './typed-headings';

export interface Headings {
  headings: Heading[];
  /** A list of contents that the author typed. */
  contents?: PrintedContents;
  /** The manuscript as the rules about headings see it. */
  book: ParagraphIndex;
}

type Markup = Pick<SourceDocument, 'headingsAreComplete' | 'onlyMarkedHeadings'>;

const ENOUGH_MARKED_HEADINGS = 4;
const SUBHEADING_LEVEL = 3;

/** The headings that the author marked, and the lines that the rest of the manuscript shows to be headings. */
export function collectHeadings(
  items: NormalizedBlock[],
  markup: Markup,
  { body, usualSpace }: TextConventions,
  known: KnownNames,
): Headings {
  hideDoubledHeadings(items);
  if (!markup.headingsAreComplete) markNumbersAboveHeadings(items);
  const marked = markedHeadings(items);
  const evidence = evidenceOf(items, body, usualSpace);
  const withMarked = evidence.slice();
  for (const { index, span } of marked) {
    for (let at = index; at < index + span; at++)
      withMarked[at] = { text: (items[at] as Passage).text, blankBefore: 3 };
  }
  const book = new ParagraphIndex(withMarked);
  const contents = findPrintedContents(book);
  const isListed = (index: number): boolean =>
    contents !== undefined && index >= contents.start && index < contents.end;
  if (markup.headingsAreComplete) return { headings: marked, contents, book };
  levelLoneTopHeading(items, marked);
  if (markup.onlyMarkedHeadings) return { headings: marked, contents, book };

  const chapters = marked.filter(({ role }) => role === 'chapter');
  const numbered = chapters.filter(({ label }) => label);
  const detected =
    numbered.length > ENOUGH_MARKED_HEADINGS
      ? []
      : detectHeadings(marked.length > 0 ? new ParagraphIndex(evidence) : book, contents, known);
  const series = detected.filter(({ label, role, minor }) => label && !minor && role === 'chapter');
  const hasChapterWord = series.some(({ label = '' }) => parseLabel(label)?.kind === 'chapter');
  // Beside marked headings, only a numbered series is evidence enough.
  const seriesCounts =
    series.length >= 3 &&
    (hasChapterWord
      ? series.length > numbered.length
      : numbered.length === 0 && chapters.length < ENOUGH_MARKED_HEADINGS);
  const trustsMarks = (chapters.length > 1 || numbered.length > 0) && !seriesCounts;
  const added = trustsMarks
    ? missedHeadings(items, marked, body, isListed)
    : withLevelsOf(marked, fromDetected(items, detected, marked), seriesCounts);
  return { headings: [...marked, ...added].sort((a, b) => a.index - b.index), contents, book };
}

/** One heading over all the others names the book, so those under it are the chapters. After a title page it names a part. */
function levelLoneTopHeading(items: NormalizedBlock[], [first, ...rest]: Heading[]): void {
  if (rest.length === 0 || first.label || first.role !== 'chapter') return;
  const isOverChapter = rest[0].label && rest[0].index === first.index + first.span;
  if (isOverChapter && items[first.index - 1]?.leftOut === 'repeated') return;
  const chapters = rest.filter(({ role }) => role === 'chapter' || role === 'part');
  const top = (chapters.length > 0 ? chapters : rest).reduce(
    (least, { level }) => Math.min(least, level),
    Infinity,
  );
  first.level = Math.max(first.level, top);
}

/** Headings too slight for the navigation stay in the text, as subheadings. */
function fromDetected(
  items: NormalizedBlock[],
  detected: FoundHeading[],
  marked: Heading[],
): Heading[] {
  const taken = new Set(marked.flatMap(({ index, span }) => [index, index + span - 1]));
  return detected.flatMap((found) => {
    const heading =
      taken.has(found.index) || taken.has(found.index + found.span - 1)
        ? undefined
        : toHeading(items, found);
    if (!heading || !found.minor) return heading ?? [];
    const [first, ...rest] = items.slice(found.index, found.index + found.span) as Passage[];
    Object.assign(first, {
      role: 'heading',
      level: SUBHEADING_LEVEL,
      runs: heading.runs,
      listItem: undefined,
    });
    for (const line of rest) line.leftOut = 'repeated';
    return [];
  });
}

/** Gives detected headings their rank among the marked ones. */
function withLevelsOf(marked: Heading[], typed: Heading[], outranksMarked: boolean): Heading[] {
  if (marked.length === 0) return typed;
  const chapters = marked.filter(({ role }) => role === 'chapter');
  const model = chapters.find(({ label }) => label);
  const parts = marked.filter(({ role }) => role === 'part');
  const top = marked.reduce((least, { level }) => Math.min(least, level), Infinity);
  const depth = typed.find(({ role }) => role === 'chapter')?.level ?? 0;
  // Several marked titles between typed "Chapter" lines are the sections of those chapters.
  const areSections = outranksMarked && !model && chapters.length > typed.length * 1.5;
  const level =
    model?.level ?? (parts.length > 0 ? top + 1 : areSections ? top - 1 : Math.min(top, 1));
  for (const heading of typed) heading.level += level - depth;
  return typed;
}
