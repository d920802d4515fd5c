import type { ParagraphEvidence } from '../../../structure/headings/evidence';
import { splitRuns } from '../../../support/statistics';
import { endsSentence } from '../../../support/typography';
import { lineJoins } from './line-joins';
import { isRule, reachOf, splitLines, type Line, type Room } from './lines';
import { plainParagraphReader } from './plain-paragraph';
import {
  isDoubleSpaced,
  isUnspaced,
  measureWrapping,
  samplePairs,
  type Wrapping,
} from './wrapping';

/** A paragraph with its wrapped lines joined, or a line that was ended on purpose. */
export interface Passage extends ParagraphEvidence {
  blankBefore: number;
  /** Of its first line, in columns from the text's margin. */
  indent: number;
  /** Of its second line; undefined when it has only one. */
  laterIndent?: number;
}

const UNDERLINE = /^(?:={3,}|-{3,}|~{3,})$/;
const BLANKS_AT_LINE_END = /(?<![ \t])[ \t]+$/gm;
const USUAL_WIDTH = 72;
const LEAST_CENTERING = 6;

export function toPassages(typed: string): Passage[] {
  const text = typed.replace(BLANKS_AT_LINE_END, '');
  const pairs = samplePairs(text);
  return isDoubleSpaced(pairs)
    ? readSingleSpaced(text.replaceAll('\n\n', '\n'))
    : readSingleSpaced(text, pairs);
}

function readSingleSpaced(text: string, pairs = samplePairs(text)): Passage[] {
  const wrapping = measureWrapping(pairs);
  const plainParagraph = plainParagraphReader(wrapping);
  const passages: Passage[] = [];
  const room: Room = { blankBefore: 0, pageBreakBefore: false };
  for (const stretch of text.split('\n\n')) {
    const paragraph = plainParagraph(stretch);
    if (paragraph === undefined) {
      const groups = splitRuns(splitLines(stretch, room), ({ blankBefore }) => blankBefore > 0);
      for (const group of groups) addGroup(passages, group, wrapping);
    } else {
      const { blankBefore, pageBreakBefore } = room;
      const indent = 0 - (wrapping?.margin ?? 0);
      const laterIndent = stretch.includes('\n') ? indent : undefined;
      passages.push({
        text: paragraph,
        blankBefore,
        pageBreakBefore,
        indent,
        laterIndent,
        centered: false,
      });
      room.blankBefore = 0;
      room.pageBreakBefore = false;
    }
    room.blankBefore += 1;
  }
  return passages;
}

function addGroup(passages: Passage[], group: Line[], wrapping: Wrapping | undefined): void {
  const joinsNext = group.length > 1 ? lineJoins(group, wrapping) : undefined;
  for (let start = 0, end = 1; start < group.length; start = end++) {
    while (end < group.length && joinsNext?.(end - 1)) end++;
    const first = group[start];
    if (start > 0 && isUnderline(first.text, passages[passages.length - 1])) {
      underlineLast(passages, first.text);
      continue;
    }
    const margin = wrapping?.margin ?? 0;
    const isOneLine = end === start + 1;
    passages.push({
      text: isOneLine ? first.text : joinLines(group, start, end),
      blankBefore: first.blankBefore,
      pageBreakBefore: first.pageBreakBefore,
      indent: first.indent - margin,
      laterIndent: isOneLine ? undefined : group[start + 1].indent - margin,
      centered: isOneLine && group.length <= 3 && isCentered(first, wrapping?.width ?? USUAL_WIDTH),
    });
  }
}

function joinLines(group: Line[], start: number, end: number): string {
  let text = group[start].text;
  for (let at = start + 1; at < end; at++)
    text += spaceBetween(group[at - 1].text, group[at].text) + group[at].text;
  return text;
}

/** A hyphen at a line's end stays, since nothing tells "sea-chest" from a word cut in two. */
function spaceBetween(line: string, next: string): string {
  const last = line[line.length - 1];
  if (last === '-') return /\p{L}-\p{Ll}/u.test(line.slice(-2) + next[0]) ? '' : ' ';
  return isUnspaced(last) || isUnspaced(next[0]) ? '' : ' ';
}

function isCentered(line: Line, width: number): boolean {
  const centering = (width - (reachOf(line) - line.indent)) / 2;
  return (
    line.indent >= LEAST_CENTERING && line.indent !== 8 && Math.abs(line.indent - centering) <= 5
  );
}

function isUnderline(rule: string, above: Passage): boolean {
  const { text } = above;
  const fits =
    rule[0] === '=' ||
    (rule.length >= text.length * 0.7 && !endsSentence(text)) ||
    rule.length === text.length;
  return (
    fits && text.length <= USUAL_WIDTH && UNDERLINE.test(rule) && !isRule(text) && !above.underline
  );
}

/** A rule above the heading as well is part of it. */
function underlineLast(passages: Passage[], rule: string): void {
  const heading = passages[passages.length - 1];
  heading.underline = rule[0];
  const above = passages.at(-2);
  if (above?.text !== rule || heading.blankBefore > 0) return;
  heading.blankBefore = above.blankBefore;
  passages.splice(-2, 1);
}
