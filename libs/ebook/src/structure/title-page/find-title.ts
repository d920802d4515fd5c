import type { NormalizedBlock } from '../paragraphs/passage';
import { isCopyrightLine } from './copyright';
import type { Byline } from './find-byline';
import { markedTitle } from './marked-title';
import { sameWords } from './neighbours';
import { LARGE, type TitleLine } from './title-lines';
import { firstLine, largestLine, lineAboveByline } from './typed-title';

const LINE_COUNTS = [1, 2, 3];
const LEADS_ON = /\b(?:of|and|the|in|to|an?|at|for|on)$|[&,]$/i;
const GOES_ON = /^(?:[Oo]f|OF|[Aa]nd|AND|&|in|at|on|from|to|with) /;
const GENRE_OR_VOLUME = /^(?:an? \S+(?: \S+)?|book \S+.*|vol.*)$/i;

/** The lines of the title, by the strongest evidence that the opening gives. */
export function findTitle(
  opening: TitleLine[],
  items: NormalizedBlock[],
  byline: Byline | undefined,
  known: string | undefined,
): TitleLine[] {
  const lines = opening.filter(
    (line) =>
      !byline?.lines.includes(line) &&
      !isCopyrightLine(line.text) &&
      /[\p{L}\p{N}]/u.test(line.text),
  );
  const linesOfKnown = (start: number): number | undefined =>
    LINE_COUNTS.find((count) => sameWords(joined(lines.slice(start, start + count)), known));
  const printings = lines.filter((_, at) => linesOfKnown(at));
  const first =
    lines.find(({ passage }) => passage.role === 'title') ??
    printings.find(({ page }) => page === byline?.lines[0].page) ??
    printings.at(0) ??
    markedTitle(lines, items, byline) ??
    largestLine(lines, items, byline) ??
    lineAboveByline(lines, byline) ??
    firstLine(lines, items);
  if (!first) return [];
  const start = lines.indexOf(first);
  const run = lines.slice(start, start + LINE_COUNTS.length);
  const end =
    linesOfKnown(start) ??
    run.findIndex((line, at) => at > 0 && !continuesTitle(run[at - 1], line));
  return end < 0 ? run : run.slice(0, end);
}

export function joined(lines: TitleLine[]): string {
  return lines.map(({ text }) => text).join(' ');
}

/** A title on two lines has both in one type, and the second is no subtitle. */
function continuesTitle(above: TitleLine, line: TitleLine): boolean {
  const { role, level } = above.passage;
  const isNext = line.position === above.position + 1 && line.page === above.page;
  const isAlike =
    line.scale === above.scale &&
    line.bold === above.bold &&
    line.centered === above.centered &&
    line.passage.role === role &&
    line.passage.level === level;
  if (!isNext || !isAlike) return false;
  if (LEADS_ON.test(above.text) || GOES_ON.test(line.text)) return true;
  if (GENRE_OR_VOLUME.test(line.text) || above.text.endsWith(':')) return false;
  if (role === 'heading') return line.passage === above.passage;
  return role === 'title' || above.scale >= LARGE;
}
