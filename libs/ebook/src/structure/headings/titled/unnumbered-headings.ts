import type { Heading } from '../numbered/numbered-headings';
import type { Series } from '../numbered/numbered-series';
import { groupBy } from '../../../support/statistics';
import type { ParagraphIndex } from '../paragraph-index';
import { pageOpeningTest, prominenceTest, recurrenceTest } from './like-the-chapters';
import type { Candidate } from './title-candidates';
import { CLEAR_EVIDENCE } from './title-series';
import { endsSentence, isCapitals } from '../../../support/typography';

/** Less text than this under a line at the front makes it a piece of the title page. */
const SHORTEST_FRONT_SECTION = 400;

export function toHeading(
  { index, span, title }: Candidate,
  role: Heading['role'] = 'chapter',
): Heading {
  return { index, span, title, role };
}

/** Tells whether a paragraph lies between one chapter and the next of the same count. */
export function insideRuns(book: ParagraphIndex, chapters: Series[]): (index: number) => boolean {
  const inside = new Uint8Array(book.count);
  for (const run of chapters.flatMap(({ runs }) => runs))
    inside.fill(1, run[0].index, run[run.length - 1].index);
  return (index) => inside[index] === 1;
}

/** A name such as "Preface" or "Epilogue", printed as a heading and not as a sentence. */
export function isNamedHeading(
  book: ParagraphIndex,
  { matter, title, index, span, space, strength }: Candidate,
): boolean {
  if (!matter || index + span >= book.count) return false;
  const isSentence = endsSentence(title) && /[.:] ./.test(title);
  return space > 0 || strength > 0 || (!isSentence && !/^(?:The |An? |\p{Ll})/u.test(title));
}

/** In a book of numbered chapters: prefaces, interludes, and parts that have only a title. */
export function headingsBeside(
  book: ParagraphIndex,
  candidates: Candidate[],
  chapters: Series[],
  numbered: Heading[],
): Heading[] {
  const members = chapters.flatMap((series) => series.members);
  const isInside = insideRuns(book, chapters);
  const asProminent = prominenceTest(
    book,
    members.map(({ index }) => index),
  );
  const usable = candidates.filter(({ onTitlePage }) => !onTitlePage);
  const parts = new Set(titledParts(usable, chapters, numbered, asProminent));
  const partLooks = new Set(
    [...parts].filter(({ strength }) => strength >= CLEAR_EVIDENCE).map(({ look }) => look),
  );
  const opensPageAlike = pageOpeningTest(
    book,
    members.map(({ index }) => index),
  );
  const first = numbered[0].index;
  const isBonus = (line: Candidate): boolean =>
    (line.listed || opensPageAlike(line)) && asProminent(line);
  const isInLastChapter = recurrenceTest(
    usable.filter((line) => isInside(line.index) && !parts.has(line) && !isBonus(line)),
    asProminent,
  );
  const frontPages = likeNamedPages(book, usable, first);
  const isPeer = (line: Candidate): boolean => asProminent(line) || frontPages.has(line);
  return usable.flatMap((candidate, at) => {
    const { index, span, matter, listed } = candidate;
    if (parts.has(candidate)) return [toHeading(candidate, 'part')];
    if (isInside(index)) {
      const isInterlude =
        matter === 'story' &&
        isNamedHeading(book, candidate) &&
        !/^conclusion/i.test(candidate.title);
      return isInterlude || isBonus(candidate) ? [toHeading(candidate)] : [];
    }
    if (index > first && !listed && isInLastChapter(candidate)) return [];
    if (isNamedHeading(book, candidate)) return [toHeading(candidate)];
    const next = usable.slice(at + 1, at + 10).find(isPeer)?.index ?? book.count;
    const hasText =
      book.length(index + span, index < first ? Math.min(first, next) : next) >
      SHORTEST_FRONT_SECTION;
    return hasText && (listed || partLooks.has(candidate.look) || isPeer(candidate))
      ? [toHeading(candidate)]
      : [];
  });
}

/** Lines before the chapters that are printed as "Preface" is there, unless the chapters' subheadings are too. */
function likeNamedPages(book: ParagraphIndex, lines: Candidate[], first: number): Set<Candidate> {
  const formatted = lines.filter(({ format, title }) => format !== '' && !endsSentence(title));
  const pages = [...groupBy(formatted, ({ look }) => look).values()].flatMap((alike) => {
    const front = alike.filter(({ index }) => index < first);
    const isOwnLook = front.length * 2 >= alike.length;
    return isOwnLook && front.some((line) => isNamedHeading(book, line)) ? front : [];
  });
  return new Set(pages);
}

/** A title right above a chapter heading is a part's, if that happens more than once. */
function titledParts(
  candidates: Candidate[],
  chapters: Series[],
  numbered: Heading[],
  asProminent: (candidate: Candidate) => boolean,
): Candidate[] {
  const starts = new Set(chapters.flatMap(({ members }) => members.map(({ index }) => index)));
  const restarts = new Set(chapters.flatMap(({ runs }) => runs.map(([{ index }]) => index)));
  const ends = new Set(numbered.map(({ index, span }) => index + span));
  const hasNumberedParts = numbered.some(({ role }) => role === 'part');
  const above = candidates.filter(
    ({ index, span }) => starts.has(index + span) && !ends.has(index),
  );
  const parts = above.filter((candidate) => {
    const { index, span, space, strength, matter, listed } = candidate;
    if (matter === 'contents') return false;
    if (restarts.has(index + span)) return index > numbered[0].index || !hasNumberedParts;
    return (
      !hasNumberedParts &&
      (listed || asProminent(candidate) || (space > 0 && strength + space >= CLEAR_EVIDENCE))
    );
  });
  const opensBook = parts.length > 0 && parts[0].index < numbered[0].index;
  if (opensBook ? parts.length > 1 : hasNumberedParts) return parts;
  return opensBook ? [] : parts.filter(({ index, span }) => restarts.has(index + span));
}

/** Larger lines that open a page straight over a title. One alone may be the book's half title, unless it is listed. */
export function partsOverTitles(
  book: ParagraphIndex,
  candidates: Candidate[],
  headings: Heading[],
): Heading[] {
  const titles = new Set(headings.map(({ index }) => index));
  const scaleOf = ({ index }: Candidate): number => book.paragraphs[index].fontScale ?? 1;
  const parts = candidates.filter((line, at) => {
    const title = candidates[at + 1];
    if (titles.has(line.index) || !titles.has(title?.index) || line.onTitlePage || line.matter)
      return false;
    return (
      title.index === line.index + line.span &&
      book.startsPage(line.index) &&
      scaleOf(line) > scaleOf(title)
    );
  });
  return parts.length > 1 || parts[0]?.listed ? parts.map((part) => toHeading(part, 'part')) : [];
}

/** Lines that are clearly headings, but of less rank than the chapters. */
export function subheadings(
  book: ParagraphIndex,
  candidates: Candidate[],
  headings: Heading[],
): Heading[] {
  const taken = new Set(headings.flatMap(({ index, span }) => [index, index + span - 1]));
  const first = headings.find(({ role }) => role === 'chapter')?.index ?? book.count;
  return candidates
    .filter(({ index, span, space, strength, title, onTitlePage }) => {
      const isClear =
        strength + space >= CLEAR_EVIDENCE && (isCapitals(title) || !endsSentence(title));
      return (
        isClear &&
        !onTitlePage &&
        index > first &&
        !taken.has(index) &&
        index + span < book.count &&
        !taken.has(index + span)
      );
    })
    .map((candidate) => ({ ...toHeading(candidate, 'subsection'), minor: true }));
}
