import type { OpenedEpub } from './open-epub';
import { wordsOf } from './words';

export interface ChapterScore {
  labelled: number;
  /** The labelled chapters that a contents entry leads to. */
  found: number;
  /** The entries that lead elsewhere, front and back matter aside. */
  stray: number;
  isRight: boolean;
}

const MOST_WORDS_BEFORE = 200;
const STRAYS_ALLOWED = 3;
const STRAY_SHARE_ALLOWED = 0.05;

export function scoreChapters({ words, entries }: OpenedEpub, openings: string[]): ChapterScore {
  const starts = findOpenings(words, openings);
  const leadsTo = (position: number, start: number): boolean =>
    position <= start && start - position <= MOST_WORDS_BEFORE;
  const found = starts.filter((start) =>
    entries.some(({ position }) => leadsTo(position, start)),
  ).length;
  const stray = entries.filter(({ position, isBackMatter }) => {
    const isMatter = position < starts[0] || (isBackMatter && position > starts[starts.length - 1]);
    return !isMatter && !starts.some((start) => leadsTo(position, start));
  }).length;
  const allowed = Math.max(STRAYS_ALLOWED, entries.length * STRAY_SHARE_ALLOWED);
  return {
    labelled: openings.length,
    found,
    stray,
    isRight: found === openings.length && stray <= allowed,
  };
}

/** The position of each opening that the book has, searched for in order. */
function findOpenings(words: string[], openings: string[]): number[] {
  const starts: number[] = [];
  for (const opening of openings.map(wordsOf)) {
    let start = words.indexOf(opening[0], (starts.at(-1) ?? -1) + 1);
    while (start >= 0 && !opening.every((word, at) => words[start + at] === word)) {
      start = words.indexOf(opening[0], start + 1);
    }
    if (start >= 0) starts.push(start);
  }
  return starts;
}
