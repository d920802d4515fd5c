import { hasKeyword, typicalLength, type Series } from './numbered-series';
import { shareOf } from '../../../support/statistics';
import type { ParagraphIndex } from '../paragraph-index';

/** What each numbered series is to the book. Parts come outermost first. */
export interface Levels {
  parts: Series[];
  /** Several when one follows another, as chapters may follow letters. */
  chapters: Series[];
  sections: Series[];
}

/** Numbered pieces of this length are chapters, even with other numbers above them. */
export const CHAPTER_LENGTH = 4000;
const STANZA_LENGTH = 700;
const MANY_STANZAS = 60;
const CHAPTER_TO_CLAUSE = 4;
const MOST_SERIES = 12;

export function levelsOf(book: ParagraphIndex, found: Series[]): Levels {
  const all = found
    .toSorted((a, b) => b.members.length - a.members.length)
    .slice(0, MOST_SERIES)
    .sort(outermostFirst);
  let others = all.filter(({ kind }) => kind !== 'part');
  const named = others.findLast(({ kind, members }) => kind === 'chapter' && members.length > 2);
  const parts = all.filter((series) => series.kind === 'part' && !isOverview(series, named));
  const outermost = topLevel(book, others);
  const dividers = others.filter(
    (outer) =>
      (hasKeyword(outer) || outermost.includes(outer)) &&
      others.some((inner) => divides(book, outer, inner)),
  );
  others = others.filter((series) => !dividers.includes(series));
  const chapters = topLevel(book, others).filter(
    (series) => !areStanzas(book, series, parts) && !areClauses(book, series, named),
  );
  const sections = others.filter((series) => !chapters.includes(series));
  if (!fillsBook(book, chapters)) {
    const innermost = parts.filter(({ members }) => members.length > 1).slice(-1);
    if (innermost.length > 0) {
      return {
        parts: parts.slice(0, parts.indexOf(innermost[0])),
        chapters: innermost,
        sections: others,
      };
    }
    if (!chapters.some(({ kind }) => kind === 'chapter'))
      return { parts: [], chapters: [], sections: others };
  }
  const withinChapters = parts.filter((part) =>
    chapters.every(({ runs }) => part.runs.length > Math.max(2, runs.length)),
  );
  return {
    parts: [...parts.filter((part) => !withinChapters.includes(part)), ...dividers].sort(
      outermostFirst,
    ),
    chapters,
    sections: [...sections, ...withinChapters],
  };
}

/** An introduction describes each part, all before the first chapter. */
function isOverview({ members }: Series, chapters: Series | undefined): boolean {
  return (
    members.length > 2 && members[members.length - 1].index < (chapters?.members[0].index ?? 0)
  );
}

/** Short numbered items before or after the chapters, such as those of a licence. */
function areClauses(book: ParagraphIndex, series: Series, chapters: Series | undefined): boolean {
  if (!chapters || hasKeyword(series) || takesOver(series, chapters)) return false;
  return (
    typicalLength(book, series.members) * CHAPTER_TO_CLAUSE < typicalLength(book, chapters.members)
  );
}

/** An inner series starts its count again, or at least has more members. */
function outermostFirst(a: Series, b: Series): number {
  return a.runs.length - b.runs.length || a.members.length - b.members.length;
}

function topLevel(book: ParagraphIndex, all: Series[]): Series[] {
  return all.filter(
    (inner) => !all.some((outer) => outer !== inner && contains(book, outer, inner)),
  );
}

function contains(book: ParagraphIndex, outer: Series, inner: Series): boolean {
  if (takesOver(inner, outer) || !liesWithin(book, inner, outer)) return false;
  if (inner.kind === 'chapter' && !hasKeyword(outer)) return divides(book, outer, inner);
  if (!liesWithin(book, outer, inner)) return true;
  // Each runs through the other, so it is a matter of rank.
  if (divides(book, outer, inner) || divides(book, inner, outer))
    return outer.members.length < inner.members.length;
  const byName = Number(inner.kind === 'chapter') - Number(outer.kind === 'chapter');
  return (
    (byName ||
      outer.runs.length - inner.runs.length ||
      outer.members[0].index - inner.members[0].index) < 0
  );
}

/** It starts after the other has ended, and goes on with its count or counts chapters. */
function takesOver({ kind, members: [first] }: Series, { members }: Series): boolean {
  const last = members[members.length - 1];
  return (
    first.index > last.index && (kind === 'chapter' || first.number === (last.number ?? 0) + 1)
  );
}

function liesWithin(book: ParagraphIndex, inner: Series, outer: Series): boolean {
  const { start, end } = extentOf(book, outer);
  const isWithin = (index: number): boolean =>
    book.length(0, index + 2) >= start && book.length(0, index) < end;
  return shareOf(inner.members, ({ index }) => isWithin(index)) > 0.6;
}

/** In characters. The last member is taken to be about as long as the others. */
function extentOf(book: ParagraphIndex, { members }: Series): { start: number; end: number } {
  const last = book.length(0, members[members.length - 1].index);
  return {
    start: book.length(0, members[0].index),
    end: last + 1.5 * typicalLength(book, members),
  };
}

/** The outer headings have no text of their own, and stand over what must be chapters. */
function divides(book: ParagraphIndex, outer: Series, inner: Series): boolean {
  if (outer.kind === 'chapter' || inner.members.length <= outer.members.length) return false;
  const isChapterSized = !hasKeyword(outer) && typicalLength(book, inner.members) > CHAPTER_LENGTH;
  if (inner.kind !== 'chapter' && !isChapterSized) return false;
  const starts = new Set(inner.members.map(({ index }) => index));
  return (
    shareOf(outer.members, ({ index }) => starts.has(index + 1) || starts.has(index + 2)) > 0.7
  );
}

function areStanzas(book: ParagraphIndex, series: Series, parts: Series[]): boolean {
  if (series.kind !== 'number' || series.members.length < MANY_STANZAS) return false;
  const isUntitled = !series.members[0].title;
  return (
    isUntitled &&
    parts.some(({ members }) => members.length > 1) &&
    typicalLength(book, series.members) < STANZA_LENGTH
  );
}

/** A few numbered items in one corner of a long text do not divide it. */
function fillsBook(book: ParagraphIndex, chapters: Series[]): boolean {
  let covered = 0;
  for (const series of chapters) {
    for (const members of series.runs) {
      const { start, end } = extentOf(book, { ...series, members });
      covered += end - start;
    }
  }
  const named = chapters.some(
    ({ kind, members }) => kind === 'chapter' || (kind === 'division' && members.length > 1),
  );
  return covered > book.length() * (named ? 0.1 : 0.4);
}
