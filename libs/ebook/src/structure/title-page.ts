import { guessRole, splitHeading } from './headings/find-sections';
import type { BookMetadata } from '../model/document';
import type { ReadContext } from '../model/reader';
import { authorIn, isByline, isLoneBy, oneLine } from './bylines';
import { append, hasRole, type Passage, type NormalizedBlock } from '../model/source/blocks';
import { isAnchor, isOnlyText, sharedStyles, STYLE } from '../model/source/runs';

type Named = Pick<Partial<BookMetadata>, 'title' | 'subtitle' | 'author'>;

const TITLE_PREFIX = /^title:\s*/i;
const LONGEST_TITLE = 200;
const LONGEST_LINE = 100;
const MOST_LINES = 30;

/**
 * Reads the title and author from the opening, and keeps its lines out of the navigation. Lines
 * that the book's own title page will repeat are taken out.
 */
export function readTitlePage(
  items: NormalizedBlock[],
  known: ReadContext['submitted'],
): { named: Named; items: NormalizedBlock[] } {
  demoteRepeatedTitles(items);
  const start = findTitle(items, known.title);
  const title = items[start];
  if (title?.kind !== 'paragraph') return { named: {}, items };

  const lines = linesAfter(items, start, known.author);
  const named: Named = { title: oneLine(title.text).replace(TITLE_PREFIX, '') };
  lines.forEach((line, index) => {
    const author = authorIn(line, lines[index - 1]);
    if (author) named.author ??= author;
    else if (line.role === 'subtitle') named.subtitle ??= oneLine(line.text);
    if (line.role === 'heading') line.role = 'subtitle';
  });

  const next = items[start + 1 + lines.length];
  const opensText = title.role === 'heading' && lines.length === 0 && !hasRole(next, 'heading');
  if (opensText) return { named, items };
  title.role = 'title';
  // With nothing after them, these lines are all the text that there is.
  if (!next) return { named, items };
  const repeated = lines.filter((line) =>
    sameWords(authorIn(line) ?? line.text, known.author ?? named.author),
  );
  if (repeated.length > 0) append(repeated, lines.filter(isLoneBy));
  if (sameWords(named.title, known.title ?? named.title)) {
    append(repeated, [title, ...lines.filter(({ text }) => sameWords(text, named.subtitle))]);
  }
  return {
    named,
    items: without(
      items,
      repeated.filter(({ runs }) => isOnlyText(runs)),
    ),
  };
}

/** Some authors set every chapter's heading in the Title style. */
function demoteRepeatedTitles(items: NormalizedBlock[]): void {
  const titles = items.filter(
    (item, index): item is Passage => hasRole(item, 'title') && !hasRole(items[index - 1], 'title'),
  );
  if (titles.length < 2) return;
  for (const title of titles) Object.assign(title, { role: 'heading', level: 0 });
}

function findTitle(items: NormalizedBlock[], knownTitle: string | undefined): number {
  const index = items.findIndex((item) => hasRole(item, 'title') || hasRole(item, 'heading'));
  const first = items[index];
  if (first?.kind !== 'paragraph') return findTypedTitle(items, knownTitle);
  if (first.text === '' || first.text.length > LONGEST_TITLE) return -1;
  if (first.role === 'title') return index;
  if (sameWords(first.text, knownTitle)) return index;
  const rest = items.slice(index + 1);
  const outranksTheRest = levelOf(first) < (topLevel(rest) ?? Infinity);
  const overByline = rest[0]?.kind === 'paragraph' && isByline(rest[0]);
  if ((outranksTheRest || overByline) && !opensSection(first)) return index;
  return findTypedTitle(items, knownTitle);
}

/** A first line that is the known title, or that stands out over a byline. */
function findTypedTitle(
  [first, second]: NormalizedBlock[],
  knownTitle: string | undefined,
): number {
  if (!hasRole(first, 'body') || first.text === '' || first.text.length > LONGEST_LINE) return -1;
  if (sameWords(first.text, knownTitle)) return 0;
  const standsOut = first.align === 'center' || sharedStyles(first.runs) & STYLE.strong;
  const overByline = second?.kind === 'paragraph' && isByline(second);
  return standsOut && overByline && !opensSection(first) ? 0 : -1;
}

/** The bylines, subtitles and imprint under the title, up to the first real text or section. */
function linesAfter(
  items: NormalizedBlock[],
  start: number,
  knownAuthor: string | undefined,
): Passage[] {
  const lines: Passage[] = [];
  for (let index = start + 1; index < Math.min(items.length, start + MOST_LINES); index++) {
    const item = items[index];
    if (item.kind !== 'paragraph') break;
    const credit =
      sameWords(authorIn(item) ?? item.text, knownAuthor) ||
      isLoneBy(lines.at(-1)) ||
      (isByline(item) && !isOneOfTheChapters(items, index));
    const idleHeading = (): boolean =>
      item.role === 'heading' && !opensSection(item) && !headsText(items, index);
    if (!credit && !isDisplayLine(item) && !idleHeading()) break;
    lines.push(item);
  }
  return lines;
}

function isDisplayLine(passage: Passage): boolean {
  const { role, align, text, pageBreakBefore } = passage;
  if (role === 'body') {
    const short = text.length <= LONGEST_LINE;
    return align === 'center' && short && !pageBreakBefore && !opensSection(passage);
  }
  return role === 'subtitle' || role === 'title' || role === 'sceneBreak';
}

/** A chapter may be called "By Candlelight". */
function isOneOfTheChapters(items: NormalizedBlock[], index: number): boolean {
  const line = items[index];
  if (!hasRole(line, 'heading') || !headsText(items, index)) return false;
  const next = items.slice(index + 1).find((item) => hasRole(item, 'heading'));
  return next !== undefined && next.level === line.level && !opensSection(next);
}

function headsText(items: NormalizedBlock[], index: number): boolean {
  const level = levelOf(items[index] as Passage);
  for (const item of items.slice(index + 1)) {
    if (item.kind === 'container') return true;
    if (item.role === 'heading') {
      if (levelOf(item) <= level) return false;
    } else if (item.role !== 'sceneBreak') return true;
  }
  return false;
}

function opensSection({ text }: Passage): boolean {
  return splitHeading(text).label !== undefined || guessRole(text) !== 'chapter';
}

/** Links to the lines that go lead to the first paragraph that stays. */
function without(items: NormalizedBlock[], lines: Passage[]): NormalizedBlock[] {
  const kept = items.filter((item) => !lines.includes(item as Passage));
  const first = kept.find(
    (item): item is Passage => item.kind === 'paragraph' && item.role !== 'sceneBreak',
  );
  if (first) first.runs = [...lines.flatMap(({ runs }) => runs.filter(isAnchor)), ...first.runs];
  return kept;
}

function levelOf({ level }: Passage): number {
  return level ?? 1;
}

function topLevel(items: NormalizedBlock[]): number | undefined {
  const levels = items.flatMap((item) => (hasRole(item, 'heading') ? [levelOf(item)] : []));
  return levels.length > 0 ? levels.reduce((a, b) => Math.min(a, b)) : undefined;
}

function sameWords(a: string | undefined, b: string | undefined): boolean {
  const letters = (text = ''): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return letters(a) !== '' && letters(a) === letters(b);
}
