import type { ReadContext } from '../../model/reader';
import { chooseOutline, type CandidateSource } from './choose-outline';
import { isListed, type PrintedContents } from './contents/printed-contents';
import type { FoundHeading } from './evidence';
import { findSeries } from './numbered/numbered-series';
import { levelsOf } from './numbered/series-levels';
import type { ParagraphIndex } from './paragraph-index';
import { findCandidates } from './titled/title-candidates';

/** The headings of a manuscript that does not mark them, in order. */
export function detectHeadings(
  book: ParagraphIndex,
  contents: PrintedContents | undefined,
  known: ReadContext['submitted'],
): FoundHeading[] {
  const isEntry = (index: number): boolean => isListed(contents, index);
  const candidatesBeside: CandidateSource = (headings) => {
    const taken = new Set(
      headings.flatMap(({ index, span }) => Array.from({ length: span }, (_, at) => index + at)),
    );
    return findCandidates(book, (index) => taken.has(index) || isEntry(index), contents, known);
  };
  return chooseOutline(book, levelsOf(book, findSeries(book, isEntry)), candidatesBeside);
}
