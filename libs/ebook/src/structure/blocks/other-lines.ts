import { isDate } from '../../support/language/labels/dates';
import { shareOf } from '../../support/statistics';

const NAMED_LINE = /^[^:：]{1,25}(?:: |：)\S/;
const SIGNATURE = /^[-–—~]? ?\p{Lu}[\p{L}.'’-]*(?: \p{Lu}[\p{L}.'’-]*){0,2}$/u;
const MOST_LINES = 3;
const LONGEST_LINE = 40;

/** Short lines that stand together and are no verse: text messages, scores, a dateline, the close of a letter. */
export function areOtherLines(lines: string[]): boolean {
  if (shareOf(lines, (line) => NAMED_LINE.test(line)) > 0.6) return true;
  if (lines.length > MOST_LINES || lines.some(({ length }) => length > LONGEST_LINE)) return false;
  const isSigned =
    lines.length > 1 &&
    lines[0].endsWith(',') &&
    lines.slice(1).every((line) => SIGNATURE.test(line));
  return isSigned || lines.some((line) => /\d/.test(line) && isDate(line));
}
