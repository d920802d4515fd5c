import type { ReadContext } from '../model/reader';
import type { FoundHeading, ParagraphEvidence } from './evidence';
import { headingsOf, type Heading } from './numbered-headings';
import { findSeries, hasKeyword, typicalLength, type Series } from './numbered-series';
import { toOutline, withEmptyTitlesAsParts } from './outline';
import { findPrintedContents, linkContents, type PrintedContents } from './printed-contents';
import { CHAPTER_LENGTH, levelsOf, type Levels } from './series-levels';
import { shareOf } from './statistics';
import { Survey } from './survey';
import { findCandidates, type Candidate } from './title-candidates';
import { CLEAR_EVIDENCE, findTitleSeries, type TitleSeries } from './title-series';
import { headingsBeside, insideRuns, isNamedHeading, subheadings, toHeading } from './unnumbered-headings';

export type { FoundHeading, HeadingText, ParagraphEvidence } from './evidence';
export { guessRole, splitHeading } from './heading-text';

export interface Outline {
  headings: FoundHeading[];
  /** A printed list of contents; `links` leads from an entry's paragraph to its heading's. */
  contents?: PrintedContents & { links: Map<number, number> };
}

type Context = Pick<ReadContext, 'submitted'>;

/** The headings of a manuscript that does not mark them, in order. */
export function findHeadings(paragraphs: ParagraphEvidence[], context: Context): FoundHeading[] {
  return findOutline(paragraphs, context).headings;
}

export function findOutline(paragraphs: ParagraphEvidence[], { submitted }: Context): Outline {
  const survey = new Survey(paragraphs);
  const contents = findPrintedContents(survey);
  const isListed = (index: number): boolean => contents !== undefined && index >= contents.start && index < contents.end;
  const levels = levelsOf(survey, findSeries(survey, isListed));
  const numbered = numberedHeadings(survey, levels);
  const taken = new Set(numbered.flatMap(({ index, span }) => Array.from({ length: span }, (_, at) => index + at)));
  const candidates = findCandidates(survey, (index) => taken.has(index) || isListed(index), contents, submitted);
  const titles = findTitleSeries(survey, candidates);

  const headings =
    levels.chapters.length === 0 || (titles && areStories(survey, titles, levels))
      ? outlineOfTitles(survey, titles, candidates, numbered)
      : outlineOfNumbers(survey, levels.chapters, candidates, numbered);
  return { headings, contents: contents && { ...contents, links: linkContents(survey, contents, headings) } };
}

function numberedHeadings(survey: Survey, { parts, chapters, sections }: Levels): Heading[] {
  const starts = new Set([...parts, ...chapters, ...sections].flatMap(({ members }) => members.map(({ index }) => index)));
  const isHeading = (index: number): boolean => starts.has(index);
  return [
    ...parts.flatMap((series, rank) => headingsOf(survey, series, 'part', isHeading).map((heading) => ({ ...heading, rank }))),
    ...chapters.flatMap((series) => headingsOf(survey, series, 'chapter', isHeading)),
    ...sections.flatMap((series) => headingsOf(survey, series, 'subsection', isHeading)),
  ].sort((a, b) => a.index - b.index);
}

/** Titled stories or poems, some of which are in numbered pieces, unlike a novel in titled parts. */
function areStories(survey: Survey, titles: TitleSeries, { parts, chapters }: Levels): boolean {
  if (titles.evidence < CLEAR_EVIDENCE - 1 || parts.length > 0 || chapters.some(hasKeyword)) return false;
  const isInside = insideRuns(survey, chapters);
  const stories = titles.members.filter(({ matter }) => !matter);
  if (stories.length < 2 || shareOf(stories, ({ index }) => isInside(index)) > 0.2) return false;
  const runStarts = new Set(chapters.flatMap(({ runs }) => runs.map(([{ index }]) => index)));
  if (runStarts.size === 1 && chapters[0].members.length > stories.length * 2) return false;
  const allInPieces = stories.every(({ index, span }) => runStarts.has(index + span));
  return !allInPieces || typicalLength(survey, chapters[0].members) < CHAPTER_LENGTH && stories.length > 4;
}

function outlineOfNumbers(survey: Survey, chapters: Series[], candidates: Candidate[], numbered: Heading[]): FoundHeading[] {
  const major = numbered.filter(({ role }) => role !== 'subsection');
  const body = { first: major[0].index, last: major[major.length - 1].index };
  const found = [...numbered.filter(({ index }) => index >= body.first), ...headingsBeside(survey, candidates, chapters, major)];
  return toOutline(survey, [...found, ...subheadings(survey, candidates, found)], body);
}

function outlineOfTitles(survey: Survey, titles: TitleSeries | undefined, candidates: Candidate[], numbered: Heading[]): FoundHeading[] {
  const members = new Set(titles?.members);
  const chapters = titles?.members.filter(({ matter }) => !matter) ?? [];
  const isAtEdge = ({ index }: Candidate): boolean => !(index > chapters[0]?.index && index < chapters[chapters.length - 1].index);
  const found = withEmptyTitlesAsParts(
    candidates
      .filter((candidate) => members.has(candidate) || (isAtEdge(candidate) && isNamedHeading(survey, candidate)))
      .map((candidate) => toHeading(candidate)),
  );
  const pieces = numbered.map((heading): Heading => ({ ...heading, role: 'subsection', minor: true }));
  return toOutline(survey, [...found, ...pieces, ...subheadings(survey, candidates, [...found, ...pieces])]);
}
