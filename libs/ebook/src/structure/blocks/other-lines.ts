import { isDate } from '../../support/language/labels/dates';
import { shareOf } from '../../support/statistics';
import { isCapitals } from '../../support/typography';

const NAMED_LINE = /^[^:：]{1,25}(?:: +|：)\S/;
const LONE_LABEL = /^\S+[:：]$/;
const SIGNATURE = /^[-–—~]? ?\p{Lu}[\p{L}.'’-]*(?: \p{Lu}[\p{L}.'’-]*){0,2}$/u;
/** It opens with a bullet, an arrow, a hash or an item's number. */
const NOTE = /^(?:[+•#→✓☐]|[-=]+>|[-*] ?[^\s*-].*[^,;.!?…—-]$|\d{1,2}[.)]\s)/u;
/** Readings, scores, sums and page references. A number at the start alone is a house's, or an ingredient's. */
const FIGURES = /\d ?%|[=→|]|\.{6}|\S\s+[-+]?\d[\d.,:/]*(?:\s|$)/;
const NAMES = /^(?:\p{Lu}[\p{L}'’-]+ ){1,2}\p{Lu}[\p{L}'’-]+$/u;
const MOST_LINES = 3;
const LONGEST_LINE = 40;

/** Short lines that stand together and are no verse: text messages, notes, scores, a dateline, the close of a letter. */
export function areOtherLines(lines: string[]): boolean {
  if (lines.length === 2 && LONE_LABEL.test(lines[0])) return true;
  const isEntry = (line: string): boolean =>
    NAMED_LINE.test(line) || NOTE.test(line) || FIGURES.test(line);
  if (shareOf(lines, isEntry) > 0.6) return true;
  if (lines.length > MOST_LINES || lines.some(({ length }) => length > LONGEST_LINE)) return false;
  const isSigned =
    lines.length > 1 &&
    lines[0].endsWith(',') &&
    lines.slice(1).every((line) => SIGNATURE.test(line));
  return isSigned || lines.some((line) => /\d/.test(line) && isDate(line));
}

/** A sign in capitals or a row of names. A whole poem may be typed so, but seldom one that prose quotes. */
export function areLabels(lines: string[]): boolean {
  const isLabel = (line: string): boolean =>
    line.length <= LONGEST_LINE && !/[,;]$/.test(line) && (isCapitals(line) || NAMES.test(line));
  return lines.every(isLabel);
}
