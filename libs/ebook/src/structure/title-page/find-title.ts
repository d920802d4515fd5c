import { STYLE } from '../../model/source/runs';
import { isClosed } from '../paragraphs/line-kinds';
import { authorOfByline, isLoneBy } from '../../support/language/labels/bylines';
import { isDate } from '../../support/language/labels/dates';
import { isTheEnd, kindOfHeading, matterOf } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import {
  comparable,
  endsClause,
  endsSentence,
  isCapitals,
  isTitleCase,
  startsSpeech,
} from '../../support/typography';
import { guessRole } from '../headings/heading-text';
import {
  hasRole,
  isPassage,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import { sizeOf } from '../headings/typed-headings';
import { isCopyrightLine } from './copyright';
import type { TitleLine } from './title-lines';

export interface Byline {
  name: string;
  lines: TitleLine[];
}

const LARGE = 1.25;
const MOST_LINES_ABOVE_BYLINE = 6;
const FEWEST_PARAGRAPHS_UNDER_PLAIN_TITLE = 10;
const MOST_PEERS = 60;
const MOST_TITLE_LINES = 3;
const LONGEST_PLAIN_TITLE = 100;

export function sameWords(a: string | undefined, b: string | undefined): boolean {
  return (
    a !== undefined && b !== undefined && comparable(a) !== '' && comparable(a) === comparable(b)
  );
}

/** The first line that says who wrote the book. */
export function findByline(
  lines: TitleLine[],
  items: NormalizedBlock[],
  known: string | undefined,
): Byline | undefined {
  for (const [at, line] of lines.entries()) {
    const { text, passage } = line;
    const next = lines[at + 1];
    if (isLoneBy(text) && next && next.text.length <= 80)
      return { name: authorOfByline(`by ${next.text}`) ?? next.text, lines: [line, next] };
    const name = authorOfByline(text);
    const isCredit =
      /\b(?:cover|art|illustrat|edit|translat|foreword|publish|design|photo|also|other|books)\w* (?:\w+ )?by/i.test(
        text,
      ) ||
      (/(?:cover|art|illustrat|edit|translat|publish|design)\w*:?$/i.test(
        lines[at - 1]?.text ?? '',
      ) &&
        lines[at - 1].passage === passage);
    if (name && isAnthology(items, line)) return undefined;
    if (
      name &&
      !isCredit &&
      !isChapterHeading(items, line) &&
      !(lines[at - 1]?.text.endsWith(',') && text.endsWith(','))
    )
      return { name, lines: [line] };
    if (passage.role === 'author' || (at > 0 && sameWords(text, known)))
      return { name: text, lines: [line] };
  }
  return undefined;
}

/** Story after story has a byline, and this one has its story straight under it. */
function isAnthology(items: NormalizedBlock[], { index }: TitleLine): boolean {
  const next = items[index + 1];
  if (!isPassage(next) || next.text.length <= LONGEST_PLAIN_TITLE) return false;
  return items.filter((item) => isPassage(item) && authorOfByline(item.text)).length > 2;
}

/** A chapter may be called "By Candlelight". */
function isChapterHeading(items: NormalizedBlock[], { passage, index }: TitleLine): boolean {
  if (passage.role !== 'heading' || !headsText(items, index)) return false;
  const next = items.slice(index + 1).find((item) => hasRole(item, 'heading'));
  return next !== undefined && next.level === passage.level && !opensSection(next);
}

/** Whether any text stands under a heading before the next one of its rank. */
export function headsText(items: NormalizedBlock[], index: number): boolean {
  const level = levelOf(items[index] as Passage);
  for (const item of items.slice(index + 1, index + 50)) {
    if (!isPassage(item)) return true;
    if (item.role === 'heading') {
      if (levelOf(item) <= level) return false;
    } else if (item.role !== 'sceneBreak') return true;
  }
  return false;
}

/** The lines of the title, by the strongest evidence that the opening gives. */
export function findTitle(
  lines: TitleLine[],
  items: NormalizedBlock[],
  byline: Byline | undefined,
  known: string | undefined,
): TitleLine[] {
  const usable = lines.filter(
    (line) =>
      !byline?.lines.includes(line) &&
      !isCopyrightLine(line.text) &&
      /[\p{L}\p{N}]/u.test(line.text),
  );
  const first =
    usable.find(({ passage }) => passage.role === 'title') ??
    usable.find((line, at) =>
      [1, 2, 3].some((count) => sameWords(joined(usable.slice(at, at + count)), known)),
    ) ??
    markedTitle(usable, items, byline) ??
    largestLine(usable, items, byline) ??
    lineAbove(usable, lines, byline) ??
    loneFirstLine(usable, items);
  if (!first) return [];
  const rest = usable.slice(usable.indexOf(first), usable.indexOf(first) + MOST_TITLE_LINES);
  const count = [1, 2, 3].find((length) => sameWords(joined(rest.slice(0, length)), known));
  if (count) return rest.slice(0, count);
  const end = rest.findIndex((line, at) => at > 0 && !continuesTitle(rest[at - 1], line, lines));
  return end < 0 ? rest : rest.slice(0, end);
}

export function joined(lines: TitleLine[]): string {
  return lines.map(({ text }) => text).join(' ');
}

/** A first heading that outranks the others, or that has only a name or nothing under it. */
function markedTitle(
  lines: TitleLine[],
  items: NormalizedBlock[],
  byline: Byline | undefined,
): TitleLine | undefined {
  const line = lines.find(({ passage }) => passage.role === 'heading');
  if (!line || opensSection(line.passage) || items[line.index] !== line.passage) return undefined;
  const [credit] = byline?.lines ?? [];
  const isOutdone = lines.some(
    (other) =>
      other.index < line.index &&
      (other.scale > Math.max(line.scale, LARGE) ||
        (credit && credit.index < line.index && other.index < credit.index)),
  );
  if (isOutdone) return undefined;
  const level = levelOf(line.passage);
  const later = items.slice(line.index + 1).filter((item) => hasRole(item, 'heading'));
  const peers = later.filter(
    (heading) =>
      levelOf(heading) <= level &&
      !lines.some(
        ({ passage, page }) =>
          passage === heading && page === line.page && heading === items[line.index + 1],
      ),
  );
  const chapters = peers.filter(({ text }) => !matterOf(text) && !sameWords(text, line.text));
  if (
    credit &&
    credit.index >= line.index &&
    credit.page === line.page &&
    credit.index - line.index <= MOST_LINES_ABOVE_BYLINE
  )
    return line;
  if (
    chapters.length === 0 &&
    (peers.length === 0 || later.length > peers.length || isBare(items, line.index))
  )
    return line;
  if (
    /^(?:contents|copyright|dedication|colophon|epigraph)$/.test(
      kindOfHeading(later[0]?.text ?? '') ?? '',
    ) &&
    items.indexOf(later[0]) - line.index < 8
  )
    return line;
  const isOverSubtitle =
    later.length > 1 &&
    later[0] === items[line.index + 1] &&
    levelOf(later[0]) > level + 1 &&
    later[1] === items[line.index + 2] &&
    levelOf(later[1]) < levelOf(later[0]);
  const isEmpty = (heading: Passage): boolean => !headsText(items, items.indexOf(heading));
  const isOnlyEmptyOne =
    later.length > 0 &&
    later[0] === items[line.index + 1] &&
    levelOf(later[0]) === level &&
    isFollowedByProse(items, line.index + 1) &&
    !chapters.slice(0, MOST_PEERS).some(isEmpty);
  if (isOverSubtitle || isOnlyEmptyOne) return line;
  // Before "Chapter 1", a heading with a few short lines under it heads no chapter.
  const isNumbered = (heading: Passage): boolean => (parseLabel(heading.text)?.number ?? 9) <= 1;
  const opensBook =
    peers.length > 0 &&
    (opensSection(peers[0]) ||
      !headsText(items, line.index) ||
      later[0].pageBreakBefore ||
      later[0] === peers[0]);
  const isShort =
    isBare(items, line.index) &&
    (later[0] === peers[0] || (opensSection(later[0]) && chapters.some(isNumbered)));
  return opensBook &&
    isShort &&
    (opensSection(peers[0]) || isFollowedByProse(items, items.indexOf(peers[0])))
    ? line
    : undefined;
}

/** No more than a title page's few short lines stand between this heading and the next. */
function isBare(items: NormalizedBlock[], index: number): boolean {
  const end = items.findIndex(
    (item, at) =>
      at > index && isPassage(item) && (item.role === 'heading' || item.pageBreakBefore),
  );
  const between = items.slice(index + 1, end < 0 ? undefined : end);
  return (
    between.length <= 5 &&
    between.every(
      (item) =>
        isPassage(item) &&
        (isCopyrightLine(item.text) ||
          (item.text.length <= LONGEST_PLAIN_TITLE &&
            !item.text.includes('\n') &&
            (!endsSentence(item.text) || item.align === 'center'))),
    )
  );
}

function isFollowedByProse(items: NormalizedBlock[], index: number): boolean {
  return items
    .slice(index + 1, index + 8)
    .some((item) => isPassage(item) && item.text.length > LONGEST_PLAIN_TITLE);
}

/** Type that is larger than the text's, and than that of the chapters' headings unless a byline follows. */
function largestLine(
  lines: TitleLine[],
  items: NormalizedBlock[],
  byline: Byline | undefined,
): TitleLine | undefined {
  const onPage = lines.filter(
    ({ page, passage }) =>
      page === (byline?.lines[0].page ?? lines[0].page) && passage.role !== 'heading',
  );
  const line = onPage.reduce<TitleLine | undefined>(
    (best, other) => (other.scale > (best?.scale ?? LARGE - 0.01) ? other : best),
    undefined,
  );
  if (!line || byline) return line;
  const size = sizeOf(line.passage);
  const rivals = items
    .slice(line.index + 1)
    .filter(
      (item) =>
        hasRole(item, 'body') &&
        item.text !== '' &&
        item.text.length < LONGEST_PLAIN_TITLE &&
        sizeOf(item) >= size &&
        !onPage.some(({ passage }) => passage === item) &&
        !opensSection(item),
    );
  return rivals.length === 0 || isBare(items, line.index) ? line : undefined;
}

/** The first line that reads as a title, of those just above the byline. */
function lineAbove(
  usable: TitleLine[],
  lines: TitleLine[],
  byline: Byline | undefined,
): TitleLine | undefined {
  if (!byline) return undefined;
  const [credit] = byline.lines;
  const end = lines.indexOf(credit);
  const above = lines
    .slice(Math.max(0, end - MOST_LINES_ABOVE_BYLINE), end)
    .filter(
      (line) =>
        usable.includes(line) &&
        line.page === credit.page &&
        readsAsTitle(line) &&
        !sameWords(line.text, byline.name),
    );
  return (
    above.find(({ bold, passage }) => bold || passage.underline) ??
    above.find(({ centered }) => centered && credit.centered) ??
    above[0]
  );
}

/** A short first line with no more than a few others between it and the first chapter's heading. */
function loneFirstLine(lines: TitleLine[], items: NormalizedBlock[]): TitleLine | undefined {
  const [line] = lines;
  if (
    !line ||
    line.index > 12 ||
    line.passage.role !== 'body' ||
    !readsAsTitle(line) ||
    isDate(line.text)
  )
    return undefined;
  if (/^《.*》$/.test(line.text)) return line;
  if (opensSection(line.passage) || /^(?:for|to) /i.test(line.text) || startsSpeech(line.text))
    return undefined;
  const isProminent =
    line.bold || line.centered || line.passage.underline !== undefined || line.scale > 1.1;
  const isLikeTitle =
    isProminent ||
    isCapitals(line.text) ||
    (isTitleCase(line.text) && items.length > FEWEST_PARAGRAPHS_UNDER_PLAIN_TITLE);
  if (isLikeTitle && !/[.,;:…]$/.test(line.text) && !hasLookAlike(items, line)) return line;
  if (endsSentence(line.text) && !line.bold && !/: an? \w+\.$/i.test(line.text)) return undefined;
  const following = items.slice(line.index + 1, line.index + 9);
  const end = following.findIndex(
    (item) =>
      isPassage(item) &&
      (item.role === 'heading' ||
        item.pageBreakBefore ||
        opensSection(item) ||
        isCopyrightLine(item.text)),
  );
  if (end < 0) return undefined;
  const [between, next] = [following.slice(0, end), following[end] as Passage];
  if (!isProminent && !/^[\p{Lu}\p{Lo}\p{N}]./u.test(line.text)) return undefined;
  const isDisplay = between.every(
    (item) =>
      !isPassage(item) || (item.text.length <= LONGEST_PLAIN_TITLE && !endsClause(item.text)),
  );
  // A poem on the first page also has short lines and a page break under its title.
  const isTitlePage =
    opensSection(next) || isCopyrightLine(next.text) || next.role === 'heading'
      ? between.length <= 5
      : between.length <= 2 && isProminent;
  const isPart =
    parseLabel(next.text)?.number === 1 && between.length === 0 && hasLaterPart(items, line);
  return isDisplay && isTitlePage && !isPart ? line : undefined;
}

/** Whether a later line is printed just like this one, and so this one is the first of several headings. */
function hasLookAlike(items: NormalizedBlock[], { passage, index, bold }: TitleLine): boolean {
  return items.some(
    (item, at) =>
      at > index + 2 &&
      isPassage(item) &&
      item.text.length <= LONGEST_PLAIN_TITLE &&
      item.role !== 'sceneBreak' &&
      !isClosed(item.text) &&
      !isTheEnd(item.text) &&
      (item.role === 'heading' ||
        (sizeOf(item) >= sizeOf(passage) &&
          (item.align === 'center') === (passage.align === 'center') &&
          item.underline === passage.underline &&
          (!bold || isWhollyIn(item, STYLE.strong)) &&
          (!isCapitals(passage.text) || isCapitals(item.text)))),
  );
}

/** Another line that is printed alike stands right above a later chapter, so both name parts. */
function hasLaterPart(items: NormalizedBlock[], { passage, index }: TitleLine): boolean {
  return items.some((item, at) => {
    const next = items[at + 1];
    if (
      at <= index + 1 ||
      !hasRole(item, 'body') ||
      item.text.length > 60 ||
      item.text === '' ||
      endsSentence(item.text) ||
      !isPassage(next)
    )
      return false;
    return (
      isCapitals(item.text) === isCapitals(passage.text) &&
      item.align === passage.align &&
      !opensSection(item) &&
      parseLabel(next.text) !== undefined
    );
  });
}

function readsAsTitle({ text }: TitleLine): boolean {
  if (text.length > LONGEST_PLAIN_TITLE || matterOf(text) || /^https?:|^[[(]/.test(text))
    return false;
  return (
    !endsSentence(text) || isCapitals(text) || isTitleCase(text) || /[?!]$|: an? \w+\.$/i.test(text)
  );
}

/** A title on two lines has both in one type, and the second is no subtitle. */
function continuesTitle(above: TitleLine, line: TitleLine, lines: TitleLine[]): boolean {
  const isNext = lines[lines.indexOf(above) + 1] === line && line.page === above.page;
  const { role, level } = above.passage;
  const isAlike =
    line.scale === above.scale &&
    line.bold === above.bold &&
    line.passage.role === role &&
    line.passage.level === level &&
    line.centered === above.centered;
  if (
    !isNext ||
    !isAlike ||
    (/^(?:an? \S+(?: \S+)?|book \S+.*|vol.*)$/i.test(line.text) &&
      !/\b(?:of|and|the|in|to)$/i.test(above.text))
  )
    return false;
  const runsOn =
    /\b(?:of|and|the|in|to|an?|at|for|on)$|[&,]$/i.test(above.text) ||
    /^(?:of|and|&) /i.test(line.text) ||
    /^(?:in|at|on|from|to|with) /.test(line.text);
  if (role === 'heading') return runsOn || line.passage === above.passage;
  return runsOn || ((role === 'title' || above.scale >= LARGE) && !above.text.endsWith(':'));
}

export function opensSection({ text }: Passage): boolean {
  const label = text.length <= LONGEST_PLAIN_TITLE ? parseLabel(text) : undefined;
  const isCounted =
    label !== undefined &&
    !label.doubtful &&
    (label.kind !== 'word' || label.number === 1) &&
    (label.kind !== 'number' ||
      ((label.number ?? 0) <= 1 && (!label.title || /[.:)]$/.test(label.text))));
  return isCounted || guessRole(text) !== 'chapter' || matterOf(text) !== undefined;
}

function levelOf({ level }: Passage): number {
  return level ?? 1;
}
