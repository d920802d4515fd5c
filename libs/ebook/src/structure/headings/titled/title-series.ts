import { groupBy, median, shareOf } from '../../../support/statistics';
import type { ParagraphIndex } from '../paragraph-index';
import { peersOf, WIDE_SPACE } from './missed-titles';
import type { Candidate } from './title-candidates';
import { endsSentence, isCapitals, isTitleCase } from '../../../support/typography';

/** Titles that are printed alike, and spread through the book as chapters are. */
export interface TitleSeries {
  members: Candidate[];
  /** How far their look and the room above them set them off from the text. */
  evidence: number;
}

/** From here on a look speaks for itself; below it, the series must also open the book. */
export const CLEAR_EVIDENCE = 3;
const LISTED_EVIDENCE = 10;
const SHORTEST_OPENING_CHAPTER = 400;
/** Any title may end so. */
const OPEN_ENDING = /(?:[?!]|[.…]\.|\b(?:Inc|Ltd|Co|Jr|Sr|St|\p{Lu})\.)$/u;
const MOST_DATELINES = 2;
const LONGEST_SHORT_STORY = 40_000;
const MOST_OPENING_SENTENCES = 4;
const LONGEST_UNTITLED_OPENING = 1000;

export function findTitleSeries(book: ParagraphIndex, all: Candidate[]): TitleSeries | undefined {
  const candidates = all.filter(
    ({ onTitlePage, isCrowded, matter }) => !onTitlePage && !isCrowded && matter !== 'contents',
  );
  const options = [...groupBy(candidates, ({ look }) => look).values()].flatMap((alike) =>
    seriesOfLook(book, alike),
  );
  const listed = candidates.filter((candidate) => candidate.listed);
  if (dividesBook(book, listed, LISTED_EVIDENCE))
    options.push({ members: listed, evidence: LISTED_EVIDENCE });
  options.sort((a, b) => b.evidence - a.evidence || b.members.length - a.members.length);
  if (options.length === 0) return undefined;
  const [best] = options;
  const inner = chaptersUnder(best, options, candidates);
  const chosen = new Set([...best.members, ...inner, ...peersOf(book, best.members, all)]);
  const members = all.filter((candidate) => chosen.has(candidate));
  return { members: withoutImprint(book, members), evidence: best.evidence };
}

/** The lines of a title page can look like chapter titles, but have next to nothing under them. */
function withoutImprint(book: ParagraphIndex, members: Candidate[]): Candidate[] {
  const lengths = members.map(({ index, span }, at) =>
    book.length(index + span, members[at + 1]?.index),
  );
  const least = Math.min(SHORTEST_OPENING_CHAPTER, median(lengths) / 10);
  const first = members.findIndex(
    ({ matter, listed }, at) => matter ?? (listed || lengths[at] >= least),
  );
  const isUnderPart = first > 0 && lengths[first - 1] === 0;
  return members.slice(isUnderPart ? first - 1 : Math.max(first, 0));
}

/** Tries each minimum count of blank lines above a title, since only that may tell a chapter from a subheading. */
function seriesOfLook(book: ParagraphIndex, alike: Candidate[]): TitleSeries[] {
  const { strength, look, format } = alike[0];
  const areDates = look.includes('date');
  if (areDates && areDatelines(book, alike)) return [];
  return [3, 2, 1, 0].flatMap((space) => {
    const spaced = alike.filter((candidate) => candidate.space >= space || candidate.index === 0);
    const members = space < WIDE_SPACE && !areDates ? punctuatedAlike(spaced) : spaced;
    const isSentences =
      shareOf(members, ({ title }) => endsSentence(title) && !isCapitals(title)) > 0.5;
    const evidence = strength + space - (isSentences && !areDates ? 2 : 0);
    // An author who is careless with blank lines gives no rank by them.
    const isCareless =
      space > 0 &&
      strength > 0 &&
      (isUneven(members, alike, space) ||
        (book.isVerse && format !== '') ||
        isPadded(book, members) ||
        areFew(book, members, alike, space));
    // A stanza of one line, or an unfinished sentence, stands as a plain title does, but has few capitals.
    const mayBeText =
      evidence < 1 &&
      shareOf(members, ({ title }) => / \p{Ll}/u.test(title) && !isTitleCase(title)) > 0.5 &&
      (book.isVerse || followsStory(book, members[0].index));
    // A few titles may lack the room that most have.
    const usualRoom = format === '' ? 0 : median(members.map((member) => member.space)) - space;
    return evidence >= 0 &&
      !mayBeText &&
      !isCareless &&
      dividesBook(book, members, evidence + Math.max(0, usualRoom))
      ? [{ members, evidence }]
      : [];
  });
}

/** More than a title page stands above. */
function followsStory(book: ParagraphIndex, index: number): boolean {
  return (
    book.length(0, index) > LONGEST_UNTITLED_OPENING ||
    book.paragraphs.slice(0, index).filter(({ text }) => endsSentence(text)).length >
      MOST_OPENING_SENTENCES
  );
}

/** Two dates in a short story say when its scenes are. A diary has more. */
function areDatelines(book: ParagraphIndex, dates: Candidate[]): boolean {
  return (
    dates.length <= MOST_DATELINES &&
    book.length() < LONGEST_SHORT_STORY &&
    !dates.some(
      ({ index, look }) => look.includes('large') || (index > 0 && book.startsPage(index)),
    )
  );
}

/** A signature in capitals gives itself away by its full stop, when the titles have none. */
function punctuatedAlike(members: Candidate[]): Candidate[] {
  if (members.every(({ format }) => format !== '')) return members;
  const stopped = shareOf(members, ({ title }) => title.endsWith('.'));
  if (stopped > 0.35 && stopped < 0.65) return members;
  return members.filter(
    ({ title }) => OPEN_ENDING.test(title) || title.endsWith('.') === stopped > 0.5,
  );
}

/** A few more titles of the same look, with just one blank line less. */
function isUneven(members: Candidate[], alike: Candidate[], space: number): boolean {
  const justShort = alike.filter(
    (candidate) => candidate.space === space - 1 && !endsSentence(candidate.title),
  );
  const narrower = alike.length - members.length;
  return justShort.length > 0 && justShort.length >= narrower / 3 && narrower <= members.length * 3;
}

/** Two of many that are printed alike have their blank lines by chance, unlike two page breaks. */
function areFew(
  book: ParagraphIndex,
  members: Candidate[],
  alike: Candidate[],
  space: number,
): boolean {
  if (space < WIDE_SPACE && members.length < 3 && alike.length > 6) return true;
  const later = members.filter((member) => member !== alike[0]);
  return (
    later.length < 3 && alike.length > 12 && !later.some(({ index }) => book.startsPage(index))
  );
}

/** Blank lines that push a title to the next page come in any number, and some titles need none. */
function isPadded(book: ParagraphIndex, members: Candidate[]): boolean {
  const typed = members.filter(({ index }) => !book.startsPage(index));
  const gaps = new Set(typed.map(({ index }) => book.gap(index)));
  return typed.length > members.length / 2 && gaps.size > Math.max(3, typed.length / 2);
}

/** Chapters start near the front, have text under them, and none takes up nearly the whole book. */
function dividesBook(book: ParagraphIndex, members: Candidate[], evidence: number): boolean {
  const chapters = members.filter(
    ({ index, span }, at) => index + span < (members[at + 1]?.index ?? book.count),
  );
  if (chapters.length < 2 || chapters.length < members.length / 2) return false;
  const total = book.length();
  const opening = book.length(0, chapters[0].index);
  const lengths = chapters.map(({ index }, at) => book.length(index, chapters[at + 1]?.index));
  const longest = lengths.reduce((a, b) => Math.max(a, b), opening);
  if (longest > total * (chapters.length > 3 ? 0.7 : 0.9)) return false;
  if (evidence >= CLEAR_EVIDENCE) return chapters.length > 3 || opening < total / 2;
  const opensBook = opening < Math.max(100, Math.min(median(lengths) / 2, total / 10));
  const fillsPages = median(lengths) > 3 * median(chapters.map(({ title }) => title.length));
  return opensBook && fillsPages && (evidence > 0 || book.isVerse || !isScattered(lengths));
}

/** Lines that only happen to lack a full stop fall anywhere, so many of them fall close together. */
function isScattered(lengths: number[]): boolean {
  const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
  return lengths.length > 7 && shareOf(lengths, (length) => length < mean * 0.3) > 0.25;
}

/** When the best titles have only other titles under them, they are parts and those are chapters. */
function chaptersUnder(
  best: TitleSeries,
  options: TitleSeries[],
  candidates: Candidate[],
): Candidate[] {
  const ends = new Set(best.members.map(({ index, span }) => index + span));
  const followers = candidates.filter(
    ({ index, title }) => ends.has(index) && (isCapitals(title) || !endsSentence(title)),
  );
  if (followers.length < best.members.length * 0.7) return [];
  // A line under each title and hardly anywhere else is its subtitle or its date.
  const opening = new Set([...best.members, ...followers]);
  const inner = options.find(
    ({ members }) =>
      members.filter((member) => !opening.has(member)).length >= best.members.length / 2 &&
      members.some(({ look }) => look === followers[0].look),
  );
  return inner ? [...inner.members, ...followers] : [];
}
