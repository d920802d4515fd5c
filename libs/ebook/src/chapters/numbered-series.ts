import type { LabelKind } from './labels/keywords';
import type { Label } from './labels/parse-label';
import { groupBy, median, shareOf, splitRuns } from './statistics';
import { LONGEST_TITLE, type Survey } from './survey';
import { endsClause, endsSentence, isCapitals, isTitleCase, startsLowerCase } from './typography';

export interface Member extends Label {
  index: number;
}

/** Headings that count the same thing. A new run starts wherever the count does. */
export interface Series {
  kind: LabelKind;
  members: Member[];
  runs: Member[][];
}

const COST = { skippedNumber: 0.45, lateStart: 1.5, restart: 2.5, restartUnderHeading: 0.4 };
const MOST_SKIPPED = 3;
/** A run whose chapters are this many times shorter than another's only lists or annotates them. */
const DWARF_RATIO = 8;

export function hasKeyword({ kind }: { kind: LabelKind }): boolean {
  return kind !== 'number' && kind !== 'word';
}

export function findSeries(survey: Survey, isExcluded: (index: number) => boolean): Series[] {
  const candidates = [...survey.labels]
    .filter(([index]) => !isExcluded(index))
    .map(([index, label]) => ({ ...label, index, doubtful: isDoubtful(survey, index, label) }))
    .filter((member) => hasKeyword(member) || mayBeHeading(survey, member));
  return [...groupBy(candidates, seriesKey).values()]
    .map((members) => seriesOf(survey, withoutLists(members)))
    .filter((series) => isConvincing(survey, series));
}

function seriesKey({ kind, series, title }: Member): string {
  return kind === 'number' && title ? `${series} with title` : series;
}

function isDoubtful(survey: Survey, index: number, { doubtful, title = '' }: Label): boolean {
  if (doubtful || (startsLowerCase(survey.text(index + 1)) && survey.gap(index + 1) === 0))
    return true;
  const needed = title.length > LONGEST_TITLE && endsSentence(title) ? 2 : 1;
  if (survey.space(index) >= needed || survey.paragraphs[index].bold || isCapitals(title))
    return false;
  if (survey.isCrowded(index) && !survey.labels.has(index - 1)) return true;
  return (
    title.length > LONGEST_TITLE ||
    endsClause(title) ||
    (endsSentence(title) && !isTitleCase(title))
  );
}

function mayBeHeading(survey: Survey, { index, doubtful, title = '' }: Member): boolean {
  if (
    endsClause(title) ||
    (title.length > LONGEST_TITLE && !isCapitals(title) && survey.space(index) < 2)
  )
    return false;
  return !(doubtful && survey.isCrowded(index));
}

/** Numbers that follow one another with nothing between them are a list. */
function withoutLists(members: Member[]): Member[] {
  return splitRuns(
    members,
    (member, previous) =>
      member.index > previous.index + 1 || (member.number ?? Infinity) <= (previous.number ?? 0),
  ).flatMap((row) => (row.length > (hasKeyword(row[0]) ? 2 : 1) ? [] : row));
}

function seriesOf(survey: Survey, candidates: Member[]): Series {
  const kind = candidates[0]?.kind ?? 'number';
  const chain = new Set(
    bestChain(survey, hasKeyword({ kind }) ? candidates : mostSpaced(survey, candidates)),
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
    survey,
    splitRuns(
      members,
      ({ number = Infinity }, previous) => number <= 1 && number <= (previous.number ?? Infinity),
    ),
  );
  return { kind, members: runs.flat(), runs };
}

/** It stands alone where exactly one number is missing. */
function isMisprint(before: Member, after: Member, chain: Set<Member>): boolean {
  return chain.has(before) && chain.has(after) && after.number === (before.number ?? 0) + 2;
}

/** Where chapters and their sections are numbered alike, the chapters have more room above. */
function mostSpaced(survey: Survey, members: Member[]): Member[] {
  const spaced = members.filter(
    ({ index, number }) =>
      survey.space(index) >= 2 ||
      (number === 1 && followsHeading(survey, index, members[0].series)),
  );
  const inOrder = shareOf(
    spaced.slice(1),
    ({ number }, at) => number === (spaced[at].number ?? 0) + 1,
  );
  return spaced.length > 2 && inOrder > 0.75 ? spaced : members;
}

function followsHeading(survey: Survey, index: number, ownSeries: string): boolean {
  const above = survey.text(index - 1);
  if (survey.labels.get(index - 1)?.series === ownSeries) return false;
  return (
    above.length < LONGEST_TITLE &&
    !endsClause(above) &&
    (!endsSentence(above) || isCapitals(above) || survey.labels.has(index - 1))
  );
}

interface Link {
  member: Member;
  score: number;
  previous?: Link;
}

/** The members that count up best, allowing for missing numbers and for fresh starts. */
function bestChain(survey: Survey, members: Member[]): Member[] {
  const bestByNumber = new Map<number, Link>();
  let best: Link | undefined;
  for (const member of members) {
    const { number, index } = member;
    if (number === undefined) continue;
    const link: Link = { member, score: number <= 1 ? 0 : -COST.lateStart };
    const consider = (previous: Link | undefined, cost: number): void => {
      if (previous && previous.score - cost > link.score)
        Object.assign(link, { previous, score: previous.score - cost });
    };
    for (let skipped = 0; skipped <= MOST_SKIPPED; skipped++) {
      consider(bestByNumber.get(number - 1 - skipped), skipped * COST.skippedNumber);
    }
    if (number <= 1)
      consider(
        best,
        followsHeading(survey, index, member.series) ? COST.restartUnderHeading : COST.restart,
      );
    link.score += (member.doubtful ? 0.5 : 1) + survey.space(index) / 10;
    if (link.score >= (bestByNumber.get(number)?.score ?? -Infinity))
      bestByNumber.set(number, link);
    if (link.score > (best?.score ?? 0)) best = link;
  }
  const chain: Member[] = [];
  for (let link = best; link; link = link.previous) chain.push(link.member);
  return chain;
}

/** Days may be skipped at will; a chapter's number seldom is. */
export function skipsIn({ kind, members }: Series): [before: string, after: string][] {
  if (kind !== 'chapter' && kind !== 'number') return [];
  return members.slice(1).flatMap((member, at) => {
    const before = members[at];
    return (member.number ?? 0) > (before.number ?? Infinity) + 1
      ? [[before.text, member.text]]
      : [];
  });
}

/** The typical length of text from one member to the next. */
export function typicalLength(survey: Survey, members: Member[]): number {
  if (members.length === 1) return survey.length(members[0].index);
  return median(members.slice(1).map(({ index }, at) => survey.length(members[at].index, index)));
}

function withoutDwarfs(survey: Survey, runs: Member[][]): Member[][] {
  if (runs.length < 2) return runs;
  const lengths = runs.map((run) => (run.length > 1 ? typicalLength(survey, run) : NaN));
  const isDwarf = (at: number, others: number[]): boolean =>
    lengths[at] * DWARF_RATIO < median(others.filter(Boolean)) && lengths[at] < 1500;
  // A summary of the contents has one run for each of the book's, and stands at either end.
  const largerHalf = lengths
    .filter(Boolean)
    .sort((a, b) => b - a)
    .slice(0, Math.ceil(runs.length / 2));
  let [first, last] = [0, runs.length - 1];
  while (first < last && isDwarf(first, largerHalf)) first++;
  while (last > first && isDwarf(last, largerHalf)) last--;
  return runs.slice(first, last + 1);
}

function isConvincing(survey: Survey, series: Series): boolean {
  const { kind, members, runs } = series;
  if (hasKeyword(series) && members.some(({ doubtful }) => !doubtful)) return true;
  if (members.length < 2 || runs.every((run) => run.length < 2)) return false;
  // Page numbers count up too, but fall in the middle of sentences.
  if (
    shareOf(
      members,
      ({ index }) =>
        startsLowerCase(survey.text(index + 1)) && !endsSentence(survey.text(index - 1)),
    ) > 0.3
  ) {
    return false;
  }
  if (kind === 'part')
    return (
      shareOf(members, ({ index }) => survey.labels.has(index + 1) || survey.space(index) >= 2) >
      0.5
    );
  const readsAsProse =
    shareOf(members, ({ doubtful, title = '' }) => doubtful && endsSentence(title)) > 0.5;
  if (readsAsProse) return typicalLength(survey, members) > (kind === 'number' ? 3000 : 500);
  return true;
}
