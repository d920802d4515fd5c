import { kindOfHeading, matterOf } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { comparable, endsSentence } from '../../support/typography';
import { hasRole, isPassage, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { isShortPage } from '../sections/page-kinds';
import { isCopyrightLine } from './copyright';

/** A longer line is prose. */
export const LONGEST_DISPLAY_LINE = 100;
const MOST_DISPLAY_LINES = 5;
const LOOKAHEAD = 50;
const HIGHEST_CHAPTER_NUMBER = 200;
const GENRE =
  /^an? (?:[\p{L}-]+ ){0,3}(?:novel|novella|novelette|story|memoir|play|screenplay|fan ?fic(?:tion)?|creepypasta)(?: in \S+ (?:acts?|parts|verse))?$|^a (?:novel|novella|memoir) (?:of|about) .{3,50}$|^(?:roman|romanzo|novela|romance|роман|повесть|рассказ)$/iu;
const PLACE_IN_SERIES =
  /^(?:book|vol(?:ume|\.)?) \S+ (?:of|in) .*\b(?:series|trilogy|duology|quartet|saga|cycle|chronicles)\b/i;
const GREETING = /^(?:dear(?:est)?|hey|hi|hello) /i;
const LEADS_ON = /\b(?:of|and|the|in|to|an?|at|for|on|or)$|[&,]$/i;
const ENCLOSED = /^《(.*)》$|^["“„«]([^"”»]*)["”“»]$|[;,:]$/;

export function sameWords(a: string | undefined, b: string | undefined): boolean {
  return (
    a !== undefined && b !== undefined && comparable(a) !== '' && comparable(a) === comparable(b)
  );
}

export function levelOf({ level }: Passage): number {
  return level ?? 1;
}

/** "Chapter 1", "Day 1" and "Preface" do. "1984", "Apollo 13" and "One Summer" are titles. */
export function opensSection({ text, role }: Passage): boolean {
  if (matterOf(text)) return true;
  const label = text.length <= LONGEST_DISPLAY_LINE ? parseLabel(text) : undefined;
  if (!label || label.doubtful) return false;
  const { kind, number = 0, title } = label;
  if (kind === 'word') return number === 1;
  if (kind !== 'number') return true;
  return title
    ? number <= 1 && /[.:)]$/.test(label.text)
    : number <= (role === 'heading' ? HIGHEST_CHAPTER_NUMBER : 1);
}

export function headingsAfter(items: NormalizedBlock[], index: number): Passage[] {
  return items.slice(index + 1).filter((item) => hasRole(item, 'heading'));
}

/** Whether any text stands under a heading before the next one of its rank. */
export function headsText(items: NormalizedBlock[], index: number): boolean {
  const level = levelOf(items[index] as Passage);
  for (const item of items.slice(index + 1, index + LOOKAHEAD)) {
    if (!isPassage(item)) return true;
    if (item.role === 'heading') {
      if (levelOf(item) <= level || opensSection(item)) return false;
    } else if (item.role !== 'sceneBreak') return true;
  }
  return false;
}

/** No more than a title page's few short lines stand between this block and the next heading or page. */
export function hasOnlyDisplayLinesUnder(items: NormalizedBlock[], index: number): boolean {
  const below = items.slice(index + 1, index + MOST_DISPLAY_LINES + 2);
  const end = below.findIndex(
    (item) => isPassage(item) && (item.role === 'heading' || item.pageBreakBefore),
  );
  const isDisplayLine = (item: NormalizedBlock): boolean => {
    if (!isPassage(item)) return false;
    const { text, align } = item;
    const isShort = text.length <= LONGEST_DISPLAY_LINE && !text.includes('\n');
    return isCopyrightLine(text) || (isShort && (!endsSentence(text) || align === 'center'));
  };
  return end >= 0 && below.slice(0, end).every(isDisplayLine);
}

export function hasProseUnder(items: NormalizedBlock[], index: number): boolean {
  const next = items[index + 1];
  return isPassage(next) && next.text.length > LONGEST_DISPLAY_LINE;
}

/** "Dear Ann" or "Ann Lee," straight over a letter. */
export function isGreeting(items: NormalizedBlock[], index: number): boolean {
  const line = items[index];
  if (!isPassage(line)) return false;
  return GREETING.test(line.text) || (line.text.endsWith(',') && hasProseUnder(items, index));
}

export function isFollowedByProse(items: NormalizedBlock[], index: number): boolean {
  return items
    .slice(index + 1, index + 8)
    .some((item) => isPassage(item) && item.text.length > LONGEST_DISPLAY_LINE);
}

/** Whether text follows a line at once, so that the line may head the first chapter. */
export function opensText(items: NormalizedBlock[], index: number): boolean {
  const next = items[index + 1];
  if (!isPassage(next)) return next !== undefined;
  if (next.role === 'heading' || next.role === 'sceneBreak' || next.pageBreakBefore) return false;
  if (opensSection(next) || isCopyrightLine(next.text)) return false;
  return next.align !== 'center' || next.text.length > LONGEST_DISPLAY_LINE;
}

/** "Book Two of the Ferry Trilogy", or "Volume One" ahead of the copyright page, opens no part. */
export function namesVolume(items: NormalizedBlock[], index: number): boolean {
  const [line, next] = items.slice(index, index + 3).filter((item) => !hasRole(item, 'sceneBreak'));
  if (isPassage(line) && PLACE_IN_SERIES.test(line.text)) return true;
  if (!isPassage(line) || !isPassage(next) || parseLabel(line.text)?.kind !== 'part') return false;
  return isCopyrightLine(next.text) || isShortPage(kindOfHeading(next.text));
}

/** "A ghost story" is a subtitle, so the line above it names the work, however the chapters are printed. */
export function namesGenre(item: NormalizedBlock | undefined): boolean {
  return isPassage(item) && GENRE.test(item.text);
}

/** The line stops at a word such as "of", so the next one completes it. */
export function leadsOn(text: string): boolean {
  return LEADS_ON.test(text);
}

export function withoutQuotes(title: string): string {
  return title.replace(ENCLOSED, '$1$2');
}
