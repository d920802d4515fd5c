import { bestChain, mostSpaced, type Member } from './best-chain';
import type { LabelKind } from '../../../support/language/labels/keywords';
import { matterOf } from '../../../support/language/labels/matter';
import type { Label } from '../../../support/language/labels/parse-label';
import { groupBy, median, shareOf, splitRuns } from '../../../support/statistics';
import { LONGEST_TITLE, type ParagraphIndex } from '../paragraph-index';
import {
  endsClause,
  endsSentence,
  isCapitals,
  isTitleCase,
  startsLowerCase,
} from '../../../support/typography';

/** Headings that count the same thing. A new run starts wherever the count does. */
export interface Series {
  kind: LabelKind;
  members: Member[];
  runs: Member[][];
}

/** A run whose chapters are this many times shorter than another's only lists or annotates them. */
const DWARF_RATIO = 8;
const LONGEST_DWARF = 1500;

export function hasKeyword({ kind }: { kind: LabelKind }): boolean {
  return kind !== 'number' && kind !== 'word';
}

export function findSeries(book: ParagraphIndex, isExcluded: (index: number) => boolean): Series[] {
  const candidates = [...book.labels]
    .filter(([index, label]) => !isExcluded(index) && !isExtraChapter(label))
    .map(([index, label]) => ({ ...label, index, doubtful: isDoubtful(book, index, label) }))
    .filter((member) => hasKeyword(member) || mayBeHeading(book, member));
  return [...groupBy(candidates, ({ series }) => series).values()]
    .flatMap(titledApart)
    .map((members) => seriesOf(book, withoutLists(members)))
    .filter((series) => isConvincing(book, series));
}

/** "Interlude 2" and "Extra 1" are known by name, wherever they stand among the chapters. */
function isExtraChapter({ kind, text }: Label): boolean {
  return kind === 'word' && matterOf(text) === 'story';
}

/** "II. The Lamp" and a bare "II." count different things, unless they make one count together. */
function titledApart(members: Member[]): Member[][] {
  if (members[0].kind !== 'number') return [members];
  const countsOn = members.every(({ number }, at) => number === (members[at - 1]?.number ?? 0) + 1);
  const stretches = splitRuns(members, (member, previous) => !member.title !== !previous.title);
  const isCoincidence = stretches.length === 2 && stretches.every(({ length }) => length > 1);
  return countsOn && !isCoincidence
    ? [members]
    : [...groupBy(members, ({ title }) => String(title === undefined)).values()];
}

function isDoubtful(book: ParagraphIndex, index: number, { doubtful, title = '' }: Label): boolean {
  if (!doubtful && book.text(index).startsWith('#')) return false;
  if (doubtful || (startsLowerCase(book.text(index + 1)) && book.gap(index + 1) === 0)) return true;
  const needed = title.length > LONGEST_TITLE && endsSentence(title) ? 2 : 1;
  if (book.space(index) >= needed || book.paragraphs[index].bold || isCapitals(title)) return false;
  if (book.isCrowded(index) && !book.labels.has(index - 1)) return true;
  return (
    title.length > LONGEST_TITLE ||
    endsClause(title) ||
    (endsSentence(title) && !isTitleCase(title))
  );
}

function mayBeHeading(book: ParagraphIndex, { index, doubtful, title = '' }: Member): boolean {
  if (
    endsClause(title) ||
    (title.length > LONGEST_TITLE && !isCapitals(title) && book.space(index) < 2)
  )
    return false;
  if (startsLowerCase(title) && book.space(index) === 0) return false;
  return !(doubtful && book.isCrowded(index)) || (title !== '' && book.followsWithoutGap(index));
}

/** Numbers that follow one another with nothing between them are a list. */
function withoutLists(members: Member[]): Member[] {
  return splitRuns(
    members,
    (member, previous) =>
      member.index > previous.index + 1 || (member.number ?? Infinity) <= (previous.number ?? 0),
  ).flatMap((row) => (row.length > (hasKeyword(row[0]) ? 2 : 1) ? [] : row));
}

function seriesOf(book: ParagraphIndex, candidates: Member[]): Series {
  const kind = candidates[0]?.kind ?? 'number';
  const chain = new Set(
    bestChain(book, hasKeyword({ kind }) ? candidates : mostSpaced(book, candidates)),
  );
  const unnumbered = candidates.filter(({ number }) => number === undefined);
  const numberWordsUnknown =
    new Set(unnumbered.map(({ text }) => text)).size > Math.max(1, chain.size / 4);
  const members = candidates.filter((member, at) => {
    if (chain.has(member) || (hasKeyword(member) && !member.doubtful)) return true;
    if (
      member.number === undefined &&
      (numberWordsUnknown || (at > 0 && at === candidates.length - 1))
    )
      return true;
    return isMisprint(candidates[at - 1], candidates[at + 1], chain);
  });
  const runs = withoutDwarfs(
    book,
    splitRuns(
      withoutRecaps(book, members, chain),
      ({ number = Infinity }, previous) => number <= 1 && number <= (previous.number ?? Infinity),
    ).filter((run) => !isPronoun(run)),
  );
  return { kind, members: runs.flat(), runs };
}

/** "I Remember", with no "II" to follow it. */
function isPronoun([first, second]: Member[]): boolean {
  return !second && first.text === 'I' && first.title !== undefined;
}

/** A review names earlier chapters again, one after another and with a few lines on each. */
function withoutRecaps(book: ParagraphIndex, members: Member[], chain: Set<Member>): Member[] {
  if (members.length === chain.size || chain.size < 3) return members;
  const counted = new Set([...chain].map(({ number }) => number));
  const longest = Math.min(LONGEST_DWARF, typicalLength(book, [...chain].reverse()) / DWARF_RATIO);
  const repeats = (member?: Member): member is Member =>
    member !== undefined && !chain.has(member) && counted.has(member.number);
  const areClose = (first?: Member, second?: Member): boolean =>
    repeats(first) && repeats(second) && book.length(first.index, second.index) < longest;
  return members.filter(
    (member, at) => !areClose(members[at - 1], member) && !areClose(member, members[at + 1]),
  );
}

/** It stands alone where exactly one number is missing. */
function isMisprint(before: Member, after: Member, chain: Set<Member>): boolean {
  return chain.has(before) && chain.has(after) && after.number === (before.number ?? 0) + 2;
}

function countSkips({ members }: Series): number {
  return members.filter(({ number = 0 }, at) => number > (members[at - 1]?.number ?? Infinity) + 1)
    .length;
}

/** The typical length of text from one member to the next. */
export function typicalLength(book: ParagraphIndex, members: Member[]): number {
  if (members.length === 1) return book.length(members[0].index);
  return median(members.slice(1).map(({ index }, at) => book.length(members[at].index, index)));
}

function withoutDwarfs(book: ParagraphIndex, runs: Member[][]): Member[][] {
  if (runs.length < 2) return runs;
  const lengths = runs.map((run) => (run.length > 1 ? typicalLength(book, run) : NaN));
  // A summary of the contents has one run for each of the book's, and stands at either end.
  const largerHalf = lengths
    .filter(Boolean)
    .sort((a, b) => b - a)
    .slice(0, Math.ceil(runs.length / 2));
  const usual = median(largerHalf);
  const isDwarf = (at: number): boolean =>
    lengths[at] * DWARF_RATIO < usual && lengths[at] < LONGEST_DWARF;
  let [first, last] = [0, runs.length - 1];
  while (first < last && isDwarf(first)) first++;
  while (last > first && isDwarf(last)) last--;
  return runs.slice(first, last + 1);
}

function isConvincing(book: ParagraphIndex, series: Series): boolean {
  const { kind, members, runs } = series;
  if (hasKeyword(series) && members.some(({ doubtful }) => !doubtful)) return true;
  if (members.length < 2 || runs.every((run) => run.length < 2)) return false;
  if (kind === 'number' && members[0].number !== 1 && countSkips(series) * 2 >= members.length - 1)
    return false;
  // Page numbers count up too, but fall in the middle of sentences.
  if (
    shareOf(
      members,
      ({ index, title, text }) =>
        !title &&
        !text.endsWith('.') &&
        startsLowerCase(book.text(index + 1)) &&
        !endsSentence(book.text(index - 1)),
    ) > 0.3
  ) {
    return false;
  }
  if (kind === 'part')
    return (
      shareOf(members, ({ index }) => book.labels.has(index + 1) || book.space(index) >= 2) > 0.5
    );
  const readsAsProse =
    shareOf(members, ({ doubtful, title = '' }) => doubtful && endsSentence(title)) > 0.5;
  if (readsAsProse) return typicalLength(book, members) > (kind === 'number' ? 3000 : 500);
  return true;
}
