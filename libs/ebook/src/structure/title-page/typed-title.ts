import { STYLE } from '../../model/source/runs';
import { isPlainlyName } from '../../support/language/labels/bylines';
import { isDate } from '../../support/language/labels/dates';
import { isTheEnd, matterOf } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import {
  endsClause,
  endsSentence,
  isCapitals,
  isTitleCase,
  startsSpeech,
} from '../../support/typography';
import { sizeOf } from '../headings/typed-headings';
import { isClosed } from '../paragraphs/line-kinds';
import {
  hasRole,
  isPassage,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
  textLength,
} from '../paragraphs/passage';
import { isCopyrightLine } from './copyright';
import type { Byline } from './find-byline';
import type { NameEvidence } from './name-evidence';
import {
  hasOnlyDisplayLinesUnder,
  hasProseUnder,
  LONGEST_DISPLAY_LINE,
  namesGenre,
  opensSection,
  sameWords,
} from './neighbours';
import { LARGE, MOST_LINES_ABOVE_BYLINE, type TitleLine } from './title-lines';

const FIRST_LINE_WITHIN = 12;
/** A signature or a date at the very end heads nothing. */
const CLOSING_LINES = 1;
const LONGEST_BLURB = 1200;
const NOT_A_TITLE =
  /^https?:|^[[(]|^(?:draft(?: version)?|version|nanowrimo) ?v?[\d.]*$|^\w+ draft$/i;
const STORY_WITHIN = 40;
const SHORTEST_STORY = 2000;
const FEWEST_PARAGRAPHS_UNDER_PLAIN_TITLE = 8;
/** A dateline has a comma, and a sentence a mark at its end. */
const PLAIN_PHRASE = /^\p{Lu}[\p{L}\p{N}'’ -]{2,58}\p{L}$/u;
/** Speech has a mark before its closing quote. */
const QUOTED_PHRASE = /^["“][^"”,.!?]+\p{L}["”]$/u;
/** "A Pension of Ferries.": no sentence has capitals on all its main words. */
const STOPPED_TITLE = /^(?:The|An?)(?: (?:\p{Lu}[\p{L}'’-]+|of|the|and|in|for)){2,}\.$/u;
const ENDS_IN_GENRE = /: an? \w+\.$/i;

/** Type that is larger than the text's, and than that of the chapters' headings unless a byline follows. */
export function largestLine(
  lines: TitleLine[],
  items: NormalizedBlock[],
  byline: Byline | undefined,
): TitleLine | undefined {
  const large = lines.filter(
    ({ scale, passage }) => scale >= LARGE && passage.role !== 'heading' && !opensSection(passage),
  );
  const onPage = large.filter(({ page }) => page === (byline?.lines[0] ?? large[0]).page);
  const [line] = onPage.toSorted((a, b) => b.scale - a.scale);
  if (!line || byline) return line;
  const isRival = (item: NormalizedBlock): boolean =>
    hasRole(item, 'body') &&
    isShort(item) &&
    sizeOf(item) >= sizeOf(line.passage) &&
    !onPage.some(({ passage }) => passage === item) &&
    !opensSection(item);
  const next = items[line.index + 1];
  const isOverFirstChapter = hasRole(next, 'body') && isRival(next);
  return isOverFirstChapter ||
    !items.slice(line.index + 1).some(isRival) ||
    hasOnlyDisplayLinesUnder(items, line.index)
    ? line
    : undefined;
}

/** The line that reads most as a title, of those just above the byline. */
export function lineAboveByline(
  lines: TitleLine[],
  byline: Byline | undefined,
): TitleLine | undefined {
  if (!byline) return undefined;
  const [credit] = byline.lines;
  const above = lines
    .filter((line) => line.position < credit.position && line.page === credit.page)
    .slice(-MOST_LINES_ABOVE_BYLINE)
    .filter((line) => readsAsTitle(line) && !sameWords(line.text, byline.name));
  return (
    above.find(({ bold, passage }) => bold || passage.underline) ??
    above.find(({ centered }) => centered && credit.centered) ??
    above[0]
  );
}

/** A short first line that is printed as no other is, or that stands on a page before the chapters. */
export function firstLine(
  [line, second]: TitleLine[],
  items: NormalizedBlock[],
  evidence: NameEvidence,
  noticeFollows: boolean,
): TitleLine | undefined {
  if (!line || line.index > FIRST_LINE_WITHIN || line.followsProse || line.passage.role !== 'body')
    return undefined;
  const { text, passage } = line;
  if (/^《.*》$/.test(text)) return line;
  if (!readsAsTitle(line) || opensSection(passage)) return undefined;
  const standsOut =
    line.bold || line.centered || passage.underline !== undefined || line.scale > 1.1;
  const readsAsText = startsSpeech(text) || /^(?:for|to) /i.test(text);
  if (readsAsText && !((line.bold || QUOTED_PHRASE.test(text)) && isTitleCase(text)))
    return undefined;
  const next = items[line.index + 1];
  if (namesGenre(next) || isSignature(second, items, evidence)) return line;
  const isLikeTitle =
    standsOut ||
    isCapitals(text) ||
    (items.length > FEWEST_PARAGRAPHS_UNDER_PLAIN_TITLE && isTitleCase(text)) ||
    (PLAIN_PHRASE.test(text) && isOverStory(items, line));
  const isOpen =
    !/[.,;:…]$/.test(text) || (line.bold && isCapitals(text)) || STOPPED_TITLE.test(text);
  if (
    isLikeTitle &&
    isOpen &&
    (noticeFollows || isOverBlurb(items, line) || !hasLookAlike(items, line))
  )
    return line;
  if (endsSentence(text) && !line.bold && !ENDS_IN_GENRE.test(text)) return undefined;
  if (!standsOut && !/^[\p{Lu}\p{Lo}\p{N}]./u.test(text)) return undefined;
  return standsBeforeChapters(items, line, standsOut) || isOverFirstTitle(items, line)
    ? line
    : undefined;
}

/** A name, in a manuscript that has no names over its other stories or chapters. */
function isSignature(
  line: TitleLine | undefined,
  items: NormalizedBlock[],
  evidence: NameEvidence,
): boolean {
  const name = line?.text.replace(/^[-–—] ?/, '') ?? '';
  if (!isPlainlyName(name) && !evidence.isLikely(name)) return false;
  const isOverText = (item: NormalizedBlock, index: number): boolean =>
    isPassage(item) && isShort(item) && hasProseUnder(items, index) && isPlainlyName(item.text);
  return items.filter(isOverText).length <= 2;
}

/** A few sentences stand between it and the first numbered or named section. */
function isOverBlurb(items: NormalizedBlock[], { text, index }: TitleLine): boolean {
  const below = items.slice(index + 1, index + 7);
  const end = below.findIndex((item) => isPassage(item) && opensSection(item));
  if (end < 1 || /^\P{L}|,/u.test(text) || !hasProseUnder(items, index)) return false;
  const number = parseLabel((below[end] as Passage).text)?.number ?? 1;
  return number <= 1 && textLength(below.slice(0, end)) <= LONGEST_BLURB;
}

function isOverStory(items: NormalizedBlock[], { index }: TitleLine): boolean {
  return hasProseUnder(items, index) && textLength(items.slice(0, STORY_WITHIN)) > SHORTEST_STORY;
}

/** The first chapter's title follows it in bold type, and no later title has such a line above it. */
function isOverFirstTitle(items: NormalizedBlock[], { bold, text, index }: TitleLine): boolean {
  const isTitle = (item: NormalizedBlock | undefined): boolean =>
    hasRole(item, 'body') && isShort(item) && isWhollyIn(item, STYLE.strong);
  const isPhrase = (item: NormalizedBlock): boolean =>
    hasRole(item, 'body') && isShort(item) && PLAIN_PHRASE.test(item.text);
  if (!(bold || (PLAIN_PHRASE.test(text) && isTitleCase(text))) || !isTitle(items[index + 1]))
    return false;
  const isAlike = bold ? isTitle : isPhrase;
  const later = items.flatMap((item, at) => (at > index + 1 && isTitle(item) ? [at] : []));
  return (
    (bold || later.length > 0) && !later.some((at) => at > index + 2 && isAlike(items[at - 1]))
  );
}

function standsBeforeChapters(
  items: NormalizedBlock[],
  line: TitleLine,
  standsOut: boolean,
): boolean {
  const startsSection = (item: Passage): boolean =>
    item.role === 'heading' || opensSection(item) || isCopyrightLine(item.text);
  const below = items.slice(line.index + 1, line.index + 7);
  const end = below.findIndex(
    (item) => isPassage(item) && (item.pageBreakBefore || startsSection(item)),
  );
  const [between, next] = [below.slice(0, end), below[end]];
  if (!isPassage(next)) return false;
  if (
    between.some(
      (item) =>
        isPassage(item) && (item.text.length > LONGEST_DISPLAY_LINE || endsClause(item.text)),
    )
  )
    return false;
  // A poem on the first page also has short lines and a page break under its title.
  if (!startsSection(next)) return standsOut && between.length <= 2;
  return between.length > 0 || parseLabel(next.text)?.number !== 1 || !hasLaterPart(items, line);
}

/** Whether a later line is printed just like this one, which is then the first of several headings. */
export function hasLookAlike(
  items: NormalizedBlock[],
  { passage, index, bold }: TitleLine,
): boolean {
  const isAlike = (other: Passage): boolean =>
    sizeOf(other) >= sizeOf(passage) &&
    (other.align === 'center') === (passage.align === 'center') &&
    other.underline === passage.underline &&
    (!bold || isWhollyIn(other, STYLE.strong)) &&
    (!isCapitals(passage.text) || isCapitals(other.text));
  return items.slice(index + 3, -CLOSING_LINES).some((item) => {
    if (!isPassage(item) || !isShort(item) || item.leftOut || item.role === 'sceneBreak')
      return false;
    return (
      !isClosed(item.text) && !isTheEnd(item.text) && (item.role === 'heading' || isAlike(item))
    );
  });
}

/** Another line that is printed alike stands right above a later chapter, so both name parts. */
function hasLaterPart(items: NormalizedBlock[], { passage, index }: TitleLine): boolean {
  return items.some((item, at) => {
    const next = items[at + 1];
    if (
      at <= index + 1 ||
      !hasRole(item, 'body') ||
      !isShort(item) ||
      isClosed(item.text) ||
      !isPassage(next)
    )
      return false;
    const isAlike =
      isCapitals(item.text) === isCapitals(passage.text) && item.align === passage.align;
    return isAlike && !opensSection(item) && parseLabel(next.text) !== undefined;
  });
}

function isShort({ text }: Passage): boolean {
  return text !== '' && text.length <= LONGEST_DISPLAY_LINE;
}

export function readsAsTitle({ text }: TitleLine): boolean {
  if (
    text.length > LONGEST_DISPLAY_LINE ||
    matterOf(text) ||
    isDate(text) ||
    NOT_A_TITLE.test(text)
  )
    return false;
  return (
    !/[.…。]["”]?$/.test(text) || isCapitals(text) || isTitleCase(text) || ENDS_IN_GENRE.test(text)
  );
}
