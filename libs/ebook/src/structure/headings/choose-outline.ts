import type { FoundHeading } from './evidence';
import { matterOf } from '../../support/language/labels/matter';
import { headingsOf, type Heading } from './numbered/numbered-headings';
import { hasKeyword, typicalLength, type Series } from './numbered/numbered-series';
import { toOutline, withEmptyTitlesAsParts } from './outline';
import { CHAPTER_LENGTH, type Levels } from './numbered/series-levels';
import { shareOf } from '../../support/statistics';
import { startsSpeech } from '../../support/typography';
import type { ParagraphIndex } from './paragraph-index';
import type { Candidate } from './titled/title-candidates';
import { CLEAR_EVIDENCE, findTitleSeries, type TitleSeries } from './titled/title-series';
import {
  headingsBeside,
  insideRuns,
  isNamedHeading,
  partsOverTitles,
  subheadings,
  toHeading,
} from './titled/unnumbered-headings';

const DIALOGUE_SHARE = 0.2;

/** The paragraphs that could be titles, other than these headings. */
export type CandidateSource = (headings: Heading[]) => Candidate[];

/** Weighs the numbered series against the titles, and makes one outline of both. */
export function chooseOutline(
  book: ParagraphIndex,
  levels: Levels,
  candidatesBeside: CandidateSource,
): FoundHeading[] {
  const inParts = outlineOfTitledChapters(book, levels, candidatesBeside);
  if (inParts) return inParts;
  const numbered = numberedHeadings(book, levels);
  const candidates = candidatesBeside(numbered);
  const titles = findTitleSeries(book, candidates);
  return levels.chapters.length === 0 || (titles && areStories(book, titles, levels))
    ? outlineOfTitles(book, titles, candidates, numbered.map(asSubheading))
    : outlineOfNumbers(book, levels.chapters, candidates, numbered);
}

/** Numbered parts whose chapters have only titles. With no such titles, each part is a chapter. */
function outlineOfTitledChapters(
  book: ParagraphIndex,
  levels: Levels,
  candidatesBeside: CandidateSource,
): FoundHeading[] | undefined {
  const [books] = levels.chapters;
  if (books?.kind !== 'part') return undefined;
  const candidates = candidatesBeside(
    numberedHeadings(book, levels).map((heading) => ({ ...heading, span: 1 })),
  );
  const titles = findTitleSeries(book, candidates);
  if (!titles) return undefined;
  const members = titlesInParts(titles, books, candidates);
  const starts = new Set(members.map(({ index }) => index));
  const opened = shareOf(books.members, ({ index }) =>
    [1, 2, 3, 4].some((ahead) => starts.has(index + ahead)),
  );
  if (members.length < books.members.length * 1.5 || opened < 0.6) return undefined;
  const numbered = numberedHeadings(
    book,
    { ...levels, parts: [...levels.parts, books], chapters: [] },
    starts,
  );
  const free = new Set(candidatesBeside(numbered).map(({ index }) => index));
  return outlineOfTitles(
    book,
    { ...titles, members },
    candidates.filter(({ index }) => free.has(index) || starts.has(index)),
    numbered,
  );
}

/** The first chapter of a part often has less room above it than the others, and is added. */
function titlesInParts(titles: TitleSeries, books: Series, candidates: Candidate[]): Candidate[] {
  const { look } = titles.members[titles.members.length - 1];
  const chosen = new Set(titles.members);
  const underPart = new Set(books.members.flatMap(({ index }) => [index + 1, index + 2]));
  return candidates
    .filter(
      (candidate) =>
        chosen.has(candidate) || (candidate.look === look && underPart.has(candidate.index)),
    )
    .filter(({ index, span }, at, all) => all[at + 1]?.index !== index + span);
}

function asSubheading(heading: Heading): Heading {
  return { ...heading, role: 'subsection', minor: true };
}

function numberedHeadings(
  book: ParagraphIndex,
  { parts, chapters, sections }: Levels,
  titles = new Set<number>(),
): Heading[] {
  const starts = new Set(
    [...parts, ...chapters, ...sections].flatMap(({ members }) =>
      members.map(({ index }) => index),
    ),
  );
  const isHeading = (index: number): boolean => starts.has(index) || titles.has(index);
  return [
    ...parts.flatMap((series, rank) =>
      headingsOf(book, series, 'part', isHeading).map((heading) => ({ ...heading, rank })),
    ),
    ...chapters.flatMap((series) => headingsOf(book, series, 'chapter', isHeading)),
    ...sections.flatMap((series) => headingsOf(book, series, 'subsection', isHeading)),
  ].sort((a, b) => a.index - b.index);
}

/** Titled stories or poems, some of which are in numbered pieces, unlike a novel in titled parts. */
function areStories(
  book: ParagraphIndex,
  titles: TitleSeries,
  { parts, chapters }: Levels,
): boolean {
  // One chapter among very many may be in acts or letters, and a note may name a later chapter.
  const outranksTitles = (series: Series): boolean =>
    (series.kind === 'chapter' && (series.members[0].number ?? 0) <= 2) ||
    (hasKeyword(series) && series.members.length * 3 > titles.members.length);
  if (titles.evidence < CLEAR_EVIDENCE - 1 || parts.length > 0 || chapters.some(outranksTitles))
    return false;
  const isInside = insideRuns(book, chapters);
  const stories = titles.members.filter(({ matter }) => !matter);
  if (stories.length < 2 || shareOf(stories, ({ index }) => isInside(index)) > 0.2) return false;
  const runStarts = new Set(chapters.flatMap(({ runs }) => runs.map(([{ index }]) => index)));
  if (runStarts.size === 1 && chapters[0].members.length > stories.length * 2) return false;
  const allInPieces = stories.every(({ index, span }) => runStarts.has(index + span));
  return (
    !allInPieces ||
    (typicalLength(book, chapters[0].members) < CHAPTER_LENGTH && stories.length > 4)
  );
}

function outlineOfNumbers(
  book: ParagraphIndex,
  chapters: Series[],
  candidates: Candidate[],
  numbered: Heading[],
): FoundHeading[] {
  const major = numbered.filter(({ role }) => role !== 'subsection');
  const beside = headingsBeside(book, candidates, chapters, major);
  const body = {
    first: firstOfBody(book, major[0].index, beside),
    last: lastOfBody(book, major[major.length - 1].index, beside),
  };
  const found = [...numbered.filter(({ index }) => index >= body.first), ...beside];
  return toOutline(book, [...found, ...subheadings(book, candidates, found)], body);
}

/** A prologue may have a title of its own. Unlike a preface, it has dialogue. */
function firstOfBody(book: ParagraphIndex, firstNumbered: number, beside: Heading[]): number {
  const opening = beside.findLast(({ index }) => index < firstNumbered);
  if (!opening || opening.role === 'part' || matterOf(opening.title ?? '')) return firstNumbered;
  const text = book.paragraphs.slice(opening.index + opening.span, firstNumbered);
  const isStory =
    book.startsPage(opening.index) &&
    book.length(opening.index, firstNumbered) >= CHAPTER_LENGTH &&
    shareOf(text, (line) => startsSpeech(line.text)) > DIALOGUE_SHARE;
  return isStory ? opening.index : firstNumbered;
}

/** Whole stories that follow the numbered chapters are no back matter. */
function lastOfBody(book: ParagraphIndex, lastNumbered: number, beside: Heading[]): number {
  const after = beside.filter(({ index }) => index > lastNumbered);
  let last = lastNumbered;
  for (const [at, { index, title = '' }] of after.entries()) {
    if (matterOf(title) || book.length(index, after[at + 1]?.index) < CHAPTER_LENGTH) break;
    last = index;
  }
  return last;
}

function outlineOfTitles(
  book: ParagraphIndex,
  titles: TitleSeries | undefined,
  candidates: Candidate[],
  numbered: Heading[],
): FoundHeading[] {
  const members = new Set(titles?.members);
  const chapters = titles?.members.filter(({ matter }) => !matter) ?? [];
  const isAtEdge = ({ index }: Candidate): boolean =>
    !(index > chapters[0]?.index && index < chapters[chapters.length - 1].index);
  const found = withEmptyTitlesAsParts(
    candidates
      .filter(
        (candidate) =>
          members.has(candidate) || (isAtEdge(candidate) && isNamedHeading(book, candidate)),
      )
      .map((candidate) => toHeading(candidate)),
  );
  found.push(...partsOverTitles(book, candidates, found));
  found.sort((a, b) => a.index - b.index);

  return toOutline(book, [
    ...found,
    ...numbered,
    ...subheadings(book, candidates, [...found, ...numbered]),
  ]);
}
