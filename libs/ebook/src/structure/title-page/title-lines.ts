import { USUAL_POINTS } from '../../model/source/blocks';
import { hasWords, sharedStyles, splitLines, STYLE, textOfRuns } from '../../model/source/runs';
import { authorOfByline, isPlainlyName } from '../../support/language/labels/bylines';
import { matterOf } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { endsSentence, withoutOrnaments } from '../../support/typography';
import { sizeOf } from '../headings/typed-headings';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import {
  hasRole,
  isPassage,
  type NormalizedBlock,
  type Passage,
  passagesIn,
  startsPage,
  textLength,
} from '../paragraphs/passage';
import { isCopyrightLine } from './copyright';
import {
  hasOnlyDisplayLinesUnder,
  headingsAfter,
  headsText,
  levelOf,
  LONGEST_DISPLAY_LINE,
  opensSection,
} from './neighbours';

/** One printed line of a manuscript's opening. */
export interface TitleLine {
  text: string;
  passage: Passage;
  /** Of the block that holds it, among the manuscript's blocks. */
  index: number;
  /** Among the lines of the opening. */
  position: number;
  /** Counted from 0, by page breaks. */
  page: number;
  /** Its type size over the body text's. */
  scale: number;
  bold: boolean;
  centered: boolean;
  /** An empty line or a rule stands above it. */
  isSetApart: boolean;
  followsProse: boolean;
  isListed: boolean;
}

/** Type of this scale stands out as a title's does. */
export const LARGE = 1.25;
export const MOST_LINES_ABOVE_BYLINE = 6;

const LONGEST_LINE = 200;
const MOST_LINES = 60;
const MOST_LINES_IN_A_BOX = 16;
const LONGEST_PREAMBLE = 1000;
const PICTURE_NOTE = /^\[(?:Illustration|Picture|Image)/i;

/** Nothing in its type or its place sets it apart from the text. */
export function isPlainLine({ centered, bold, scale, passage }: TitleLine): boolean {
  return !centered && !bold && scale < LARGE && passage.role === 'body';
}

/** The lines before the first paragraph of prose or the first chapter, those in boxes included. */
export function openingLines(
  items: NormalizedBlock[],
  body: BodyFormatting,
  readsBoxes: boolean,
): TitleLine[] {
  const opening = items.slice(0, MOST_LINES);
  const preambleEnd = Math.max(
    endOfPreamble(opening),
    titleAfterContents(items),
    startOfTitlePage(items, body),
  );
  const lines: TitleLine[] = [];
  let page = 0;
  let followsRule = false;
  let followsProse = false;
  for (const [index, item] of opening.entries()) {
    if (startsPage(item) && lines.length > 0) page++;
    const passages = passagesIn([item]);
    if (!isPassage(item)) {
      // A quotation may be an epigraph above the byline, and is never the title.
      const isByline = passages.length === 1 && authorOfByline(passages[0].text) !== undefined;
      if (item.box && !isByline && (item.box === 'quote' || !readsBoxes)) continue;
      if (passages.length > MOST_LINES_IN_A_BOX && index >= preambleEnd) break;
    }
    const isList = !isPassage(item) && item.source.finish(() => []).kind === 'list';
    for (const passage of passages.slice(0, MOST_LINES_IN_A_BOX)) {
      followsRule ||= passage.role === 'sceneBreak';
      if (passage.role === 'sceneBreak' || passage.text === '' || PICTURE_NOTE.test(passage.text))
        continue;
      if (isProse(passage) || startsBody(passage, lines, opening[index + 1])) {
        if (index >= preambleEnd) return lines;
        followsProse = true;
        continue;
      }
      for (const [at, look] of looksOf(passage, body).entries()) {
        const isSetApart = at === 0 && (passage.blankBefore > 0 || followsRule);
        lines.push({
          ...look,
          passage,
          index,
          position: lines.length,
          page,
          isSetApart,
          followsProse,
          isListed: isList,
        });
      }
      followsRule = false;
    }
  }
  return lines;
}

/** A note, a blurb or praise may come before a title that is marked as one. */
function endOfPreamble(opening: NormalizedBlock[]): number {
  const index = opening.findIndex((item) => hasRole(item, 'title') || hasRole(item, 'heading'));
  const first = opening[index];
  if (!isPassage(first) || opensSection(first)) return 0;
  const above = opening.slice(0, index);
  if (above.some((item) => isPassage(item) && opensSection(item) && !matterOf(item.text))) return 0;
  return first.role === 'title' || textLength(above) < LONGEST_PREAMBLE ? index : 0;
}

/** Tools put a list of contents at the very top, ahead of a heading that outranks all others or has a byline. */
function titleAfterContents(items: NormalizedBlock[]): number {
  const [first] = items;
  if (!isPassage(first) || matterOf(first.text) !== 'contents') return 0;
  const [title, ...later] = headingsAfter(items, 0);
  if (later.length === 0 || opensSection(title)) return 0;
  const isBelow = (heading: Passage): boolean => levelOf(heading) > levelOf(title);
  const index = items.indexOf(title);
  return later.every(isBelow) || isOverName(items, index) ? index : 0;
}

/** A byline follows, or a name in a heading with no text of its own. */
function isOverName(items: NormalizedBlock[], index: number): boolean {
  const next = items[index + 1];
  if (!isPassage(next) || (headsText(items, index + 1) && next.role === 'heading')) return false;
  const isCredit = next.role === 'heading' ? isPlainlyName(next.text) : authorOfByline(next.text);
  return !!isCredit && hasOnlyDisplayLinesUnder(items, index);
}

/** Praise or "Also by" may have a page ahead of the one with the book's largest type. */
function startOfTitlePage(items: NormalizedBlock[], body: BodyFormatting): number {
  const sizes = (list: NormalizedBlock[]): number[] =>
    list.map((item) => (isPassage(item) ? sizeOf(item) : 0));
  const early = sizes(items.slice(0, MOST_LINES));
  const largest = Math.max(...early);
  const index = early.indexOf(largest);
  const start = items.slice(0, index + 1).findLastIndex(startsPage);
  if (start <= 0 || index - start > 2 || largest < body.size * LARGE) return 0;
  const isBody = (item: NormalizedBlock): boolean =>
    isPassage(item) && opensSection(item) && (matterOf(item.text) ?? 'story') === 'story';
  if (items.slice(0, index + 1).some(isBody) || !hasOnlyDisplayLinesUnder(items, index)) return 0;
  return sizes(items.slice(index + 3)).includes(largest) ? 0 : start;
}

function looksOf(
  passage: Passage,
  body: BodyFormatting,
): Pick<TitleLine, 'text' | 'scale' | 'bold' | 'centered'>[] {
  return splitLines(passage.runs)
    .slice(0, MOST_LINES)
    .map((runs) => ({
      text: withoutOrnaments(textOfRuns(runs)),
      scale:
        runs.filter(hasWords).reduce((most, { size = USUAL_POINTS }) => Math.max(most, size), 0) /
        body.size,
      bold: !body.bold && (sharedStyles(runs) & STYLE.strong) !== 0,
      centered: passage.align === 'center',
    }))
    .filter(({ text }) => text !== '');
}

function isProse({ text, role, align }: Passage): boolean {
  if (isCopyrightLine(text)) return false;
  if (text.split('\n').some((line) => line.length > LONGEST_LINE)) return true;
  const isLongSentence =
    text.length > LONGEST_DISPLAY_LINE && endsSentence(text) && !text.includes('\n');
  return role === 'body' && align !== 'center' && isLongSentence;
}

function startsBody(passage: Passage, above: TitleLine[], next?: NormalizedBlock): boolean {
  const { text, role, pageBreakBefore } = passage;
  if (role === 'title' || !opensSection(passage) || /^copyright|^title page$/i.test(text))
    return false;
  // "Book One" under a title or over a byline gives its place in a series.
  const isOnTitlePage =
    above.length > 0 ? !pageBreakBefore : isPassage(next) && !!authorOfByline(next.text);
  const namesVolume = isOnTitlePage && /^(?:book|vol)/i.test(text);
  return !namesVolume && parseLabel(text)?.kind !== 'word';
}
