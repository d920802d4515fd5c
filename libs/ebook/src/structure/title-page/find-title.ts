import type { NormalizedBlock } from '../paragraphs/passage';
import { isCopyrightLine } from './copyright';
import { withoutLabel } from './fields';
import type { Byline } from './find-byline';
import { markedTitle } from './marked-title';
import type { NameEvidence } from './name-evidence';
import { leadsOn, sameWords } from './neighbours';
import { LARGE, type TitleLine } from './title-lines';
import { firstLine, largestLine, lineAboveByline } from './typed-title';

const LINE_COUNTS = [1, 2, 3];
const FAR_LARGER = 1.9;
const GOES_ON = /^(?:[Oo]f|OF|[Aa]nd|AND|&|in|at|on|from|to|with) |^or,?$|^O[rR],?$/;
const GENRE_OR_VOLUME = /^(?:an? \S+(?: \S+)?|book \S+.*|vol.*)$/i;

/** The lines of the title, by the strongest evidence that the opening gives. */
export function findTitle(
  opening: TitleLine[],
  items: NormalizedBlock[],
  byline: Byline | undefined,
  known: string | undefined,
  evidence: NameEvidence,
): TitleLine[] {
  const lines = opening.filter(
    (line) =>
      !byline?.lines.includes(line) &&
      !isCopyrightLine(line.text) &&
      (!line.isListed || withoutLabel(line.text) !== line.text) &&
      /[\p{L}\p{N}]/u.test(line.text),
  );
  const linesOfKnown = (start: number): number | undefined =>
    LINE_COUNTS.find((count) => sameWords(joined(lines.slice(start, start + count)), known));
  const printings = lines.filter((_, at) => linesOfKnown(at));
  const first =
    styledTitle(lines) ??
    printings.find(({ page }) => page === byline?.lines[0].page) ??
    printings.at(0) ??
    markedTitle(lines, items, byline) ??
    largestLine(lines, items, byline) ??
    lineAboveByline(lines, byline) ??
    firstLine(
      lines,
      items,
      evidence,
      opening.some(({ text }) => isCopyrightLine(text)),
    );
  if (!first) return [];
  const start = lines.indexOf(first);
  const count = linesOfKnown(start);
  return count ? lines.slice(start, start + count) : titleFrom(lines, first, evidence);
}

/** The title's first line, and those over which it runs on. */
export function titleFrom(
  lines: TitleLine[],
  first: TitleLine,
  evidence: NameEvidence,
): TitleLine[] {
  const start = lines.indexOf(first);
  const run = lines.slice(start, start + LINE_COUNTS.length);
  const end = run.findIndex((line, at) => at > 0 && !continuesTitle(run[at - 1], line, evidence));
  return end < 0 ? run : run.slice(0, end);
}

/** The Title style, unless a cover in far larger type comes first. */
function styledTitle(lines: TitleLine[]): TitleLine | undefined {
  const at = lines.findIndex(({ passage }) => passage.role === 'title');
  if (at < 0) return undefined;
  const least = Math.max(lines[at].scale, LARGE) * FAR_LARGER;
  return lines.slice(0, at).some(({ scale }) => scale >= least) ? undefined : lines[at];
}

export function joined(lines: TitleLine[]): string {
  return lines.map(({ text }) => text).join(' ');
}

/** A title on two lines has both in one type, and the second is neither a subtitle nor the author. */
function continuesTitle(above: TitleLine, line: TitleLine, evidence: NameEvidence): boolean {
  const { role, level } = above.passage;
  const isNext = line.position === above.position + 1 && line.page === above.page;
  const isAlike =
    line.scale === above.scale &&
    line.bold === above.bold &&
    line.centered === above.centered &&
    line.passage.role === role &&
    line.passage.level === level;
  if (!isNext || !isAlike) return false;
  if (leadsOn(above.text) || GOES_ON.test(line.text)) return true;
  if (GENRE_OR_VOLUME.test(line.text) || above.text.endsWith(':')) return false;
  if (evidence.isLikely(line.text)) return false;
  if (role === 'heading') return line.passage === above.passage;
  return role === 'title' || above.scale >= LARGE;
}
