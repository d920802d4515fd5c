import type { SourceDocument } from '../../model/source/blocks';
import { parseLabel } from '../../support/language/labels/parse-label';
import type { TextConventions } from '../blocks/conventions';
import type { NormalizedBlock, Passage } from '../paragraphs/passage';
import { findListedHeadings, rowOfHeadings } from './contents/listed-headings';
import { findPrintedContents, type PrintedContents } from './contents/printed-contents';
import { detectHeadings } from './detect-headings';
import { hideDoubledHeadings } from './doubled-headings';
import type { FoundHeading, ParagraphEvidence } from './evidence';
import type { Heading } from './heading';
import { markedHeadings } from './marked-headings';
import { correctLevels, markPartTitles } from './marked-levels';
import { missedHeadings } from './missed-headings';
import { markNumbersAboveHeadings } from './numbers-above';
import { ParagraphIndex } from './paragraph-index';
import { evidenceOf, type KnownNames, toHeading } from './typed-headings';
import { markUntitledPoems } from './untitled-poems';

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
  const evidence = evidenceOf(items, body, usualSpace);
  markUntitledPoems(items, evidence);
  const { headings: marked, contents, book } = markedWithContents(items, evidence, markup);
  if (markup.headingsAreComplete) return { headings: marked, contents, book };
  correctLevels(items, marked, known.title);
  const detect = (): FoundHeading[] =>
    detectHeadings(marked.length > 0 ? new ParagraphIndex(evidence) : book, contents, known);
  const missed = (): Heading[] =>
    markup.onlyMarkedHeadings ? [] : missedHeadings(items, marked, body, contents);
  const typed = typedBeside(items, marked, detect, missed);
  const headings = [...marked, ...typed].sort((a, b) => a.index - b.index);
  if (marked.length > 0) markPartTitles(items, headings);
  return { headings, contents, book };
}

/** The typed list of contents, and the marked headings that are no part of it. */
function markedWithContents(
  items: NormalizedBlock[],
  evidence: ParagraphEvidence[],
  { headingsAreComplete }: Markup,
): Headings {
  const marked = markedHeadings(items);
  const withMarked = evidence.slice();
  for (const { index, span } of marked) {
    for (let at = index; at < index + span; at++)
      withMarked[at] = { text: (items[at] as Passage).text, blankBefore: 3 };
  }
  const book = new ParagraphIndex(withMarked);
  const printed = findPrintedContents(book);
  const start = headingsAreComplete ? undefined : (printed ?? rowOfHeadings(marked));
  const found = start && findListedHeadings(items, book, marked, start);
  if (!found?.listed.size) return { headings: marked, contents: printed, book };
  const { listed, contents } = found;
  return { headings: marked.filter((heading) => !listed.has(heading)), contents, book };
}

/** With chapters that are marked, only the few that were missed. Otherwise all that the detector finds. */
function typedBeside(
  items: NormalizedBlock[],
  marked: Heading[],
  detect: () => FoundHeading[],
  missed: () => Heading[],
): Heading[] {
  const chapters = marked.filter(({ role }) => role === 'chapter');
  const numbered = chapters.filter(({ label }) => label);
  const detected = numbered.length > ENOUGH_MARKED_HEADINGS ? [] : detect();
  const series = detected.filter(({ label, role, minor }) => label && !minor && role === 'chapter');
  const hasChapterWord = series.some(({ label = '' }) => parseLabel(label)?.kind === 'chapter');
  // Beside marked headings, only a numbered series is evidence enough.
  const seriesCounts =
    series.length >= 3 &&
    (hasChapterWord
      ? series.length > numbered.length
      : numbered.length === 0 && chapters.length < ENOUGH_MARKED_HEADINGS);
  const trustsMarks = (chapters.length > 1 || numbered.length > 0) && !seriesCounts;
  return trustsMarks
    ? missed()
    : withLevelsOf(marked, fromDetected(items, detected, marked), seriesCounts);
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
