import { isDate } from '../../support/language/labels/dates';
import { median, shareOf } from '../../support/statistics';
import { endsSentence, isCapitals } from '../../support/typography';

const NAMED_LINE = /^[^:：]{1,25}(?::\s+|：)\S/;
const LONE_LABEL = /^\S+[:：]$/;
const LEAD_IN = /:$/;
const SIGNATURE = /^(?:[-–—~]? ?\p{Lu}[\p{L}.'’-]*(?: \p{Lu}[\p{L}.'’-]*){0,2}|\[.*\])["”»]?$/u;
/** It opens with a bullet, a box, an arrow, a hash or an item's number or letter. */
const NOTE =
  /^(?:[+•#%→✓✔☐☑☒□■▪★]|[-=]+>|[-*] ?[^\s*-].*[^,;.!?…—-]$|(?:\d{1,2}|[a-h]|[ivx]{1,4})[.)]\s|[A-H]\)\s)/u;
/** An address on the web, a tag, a command or a line of a program. */
const MARKUP = /https?:|www\.|\w\.(?:com|org|net)\b|<\/?\w+[ />]|\\\w|[{}]|\w_\w|\w\((?:\S*\)|')/;
/** Readings, scores, sums and page references. A number at the start alone is a house's, or an ingredient's. */
const FIGURES = /\d ?%|[=→|]|\.{6}|…{3}|^\P{L}{20,}$|\S\s+[-+]?\d[\d.,:/]*(?:\s|$)/u;
const NAMES = /^(?:\p{Lu}[\p{L}'’-]+ ){1,2}\p{Lu}[\p{L}'’-]+$/u;
const NO_TITLE = /[,;]$| (?!from |with |into )\p{Ll}{4}/u;
const ENTRIES = [NAMED_LINE, NOTE, FIGURES, MARKUP, LEAD_IN];
const MOST_LINES = 3;
const LONGEST_LINE = 40;

/** Short lines that stand together and are no verse: text messages, notes, scores, a dateline, the close of a letter. */
export function areOtherLines(lines: string[]): boolean {
  if (lines.length === 2 && LONE_LABEL.test(lines[0])) return true;
  if (shareOfEntries(lines) > 0.6) return true;
  if (lines.length > MOST_LINES || lines.some(({ length }) => length > LONGEST_LINE)) return false;
  const close = lines.findIndex((line) => line.endsWith(','));
  const isSigned =
    close >= 0 &&
    close < lines.length - 1 &&
    lines.slice(0, close).every(endsSentence) &&
    lines.slice(close + 1).every((line) => SIGNATURE.test(line));
  return isSigned || lines.some((line) => /\d/.test(line) && isDate(line));
}

/** The share of the lines that belong in a list, a form or a listing. */
export function shareOfEntries(lines: string[]): number {
  return shareOf(lines, (line) => ENTRIES.some((entry) => entry.test(line)));
}

/**
 * Prose has more rows of notes than it has poems, so less is needed there to rule verse out.
 * `isSetOff` says that the lines are indented, centred or in italics, as quoted verse is.
 */
export function areNotesInProse(lines: string[], isSetOff: boolean): boolean {
  if (areOtherLines(lines) || lines.every(isLabel)) return true;
  if (isSetOff) return false;
  const isLedIn = lines.length > 2 && LEAD_IN.test(lines[0]);
  return (
    shareOfEntries(lines.slice(Number(isLedIn))) >= 0.4 || isUnevenPair(lines) || areJottings(lines)
  );
}

/** Most of the lines give every word of weight a capital, as a list of the author's books does. */
export function areTitles(lines: string[]): boolean {
  const isTitle = (line: string): boolean => /^\p{Lu}/u.test(line) && !NO_TITLE.test(line);
  return shareOf(lines, isTitle) >= 0.6;
}

/** A sign in capitals or a name. A whole poem may be typed so, but seldom one that prose quotes. */
function isLabel(line: string): boolean {
  return (
    line.length <= LONGEST_LINE && !/[,;]$/.test(line) && (isCapitals(line) || NAMES.test(line))
  );
}

/** A sentence with a stray break in it, or a line under its label. A couplet's lines match. */
function isUnevenPair(lines: string[]): boolean {
  const lengths = lines.map(({ length }) => length);
  const longer = Math.max(...lengths.slice(0, 2));
  return lines.length === 2 && longer > LONGEST_LINE && Math.min(...lengths) < longer * 0.55;
}

/** Long lines that each start afresh and end with no mark. */
function areJottings(lines: string[]): boolean {
  return (
    median(lines.map(({ length }) => length)) > LONGEST_LINE &&
    lines.every((line) => /^\p{Lu}.*[\p{L}\p{N})]$/u.test(line))
  );
}
