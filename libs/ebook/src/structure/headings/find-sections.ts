import type { ReadContext } from '../../model/reader';
import { chooseOutline, type CandidateSource } from './choose-outline';
import type { FoundHeading, ParagraphEvidence } from './evidence';
import { linkContents } from './contents/link-contents';
import { findSeries, skipsIn } from './numbered/numbered-series';
import { findPrintedContents, type PrintedContents } from './contents/printed-contents';
import { levelsOf } from './numbered/series-levels';
import { ParagraphIndex } from './survey';
import { findCandidates } from './titled/title-candidates';

export type { FoundHeading, HeadingText, ParagraphEvidence } from './evidence';
export { guessRole, splitHeading } from './heading-text';

export interface Outline {
  headings: FoundHeading[];
  /** Neighbouring chapters whose numbers leave one out. */
  skips: [before: string, after: string][];
  /** A printed list of contents; `links` leads from an entry's paragraph to its heading's. */
  contents?: PrintedContents & { links: Map<number, number> };
}

type Context = Pick<ReadContext, 'submitted'>;

/** The headings of a manuscript that does not mark them, in order. */
export function findHeadings(paragraphs: ParagraphEvidence[], context: Context): FoundHeading[] {
  return findOutline(paragraphs, context).headings;
}

export function findOutline(paragraphs: ParagraphEvidence[], { submitted }: Context): Outline {
  const survey = new ParagraphIndex(paragraphs);
  const contents = findPrintedContents(survey);
  const isListed = (index: number): boolean =>
    contents !== undefined && index >= contents.start && index < contents.end;
  const candidatesBeside: CandidateSource = (headings) => {
    const taken = new Set(
      headings.flatMap(({ index, span }) => Array.from({ length: span }, (_, at) => index + at)),
    );
    return findCandidates(
      survey,
      (index) => taken.has(index) || isListed(index),
      contents,
      submitted,
    );
  };
  const levels = levelsOf(survey, findSeries(survey, isListed));
  const headings = chooseOutline(survey, levels, candidatesBeside);
  return {
    headings,
    skips: levels.chapters.flatMap(skipsIn),
    contents: contents && { ...contents, links: linkContents(survey, contents, headings) },
  };
}
