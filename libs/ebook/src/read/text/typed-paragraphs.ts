import { splitRuns } from '../../support/statistics';
import { endsSentence } from '../../support/typography';
import { lineJoins, spaceBetween } from '../../support/wrapping/line-joins';
import { isRule, reachOf, splitLines, type Line, type Room } from '../../support/wrapping/lines';
import { plainParagraphReader } from './plain-paragraph';
import {
  isDoubleSpaced,
  isFreeVerse,
  measureWrapping,
  samplePairs,
  type Wrapping,
} from '../../support/wrapping/measure-wrapping';

/** A paragraph with its wrapped lines joined, or a line that was ended on purpose. */
export interface TypedParagraph extends Room {
  text: string;
  centered: boolean;
  /** The character with which a rule under it is typed. */
  underline?: string;
  /** Of its first line, in columns from the text's margin. */
  indent: number;
  /** Of its second line; undefined when it has only one. */
  laterIndent?: number;
}

const UNDERLINE = /^[╔╚┌└+]?[=\-~═─━_*#+]{3,}[╗╝┐┘]?$/;
const CORNERS = /[╔╚┌└╗╝┐┘]/g;
const BLANKS_AT_LINE_END = /(?<![ \t])[ \t]+$/gm;
const FRAME_SIDES = /^([*#|║│=+])\1* +(.*\S) +\1+$/;
const LEAST_FRAME_WIDTH = 20;
const MOST_FRAMED_LINES = 3;
const USUAL_WIDTH = 72;
const LEAST_CENTERING = 6;

export function toTypedParagraphs(typed: string): TypedParagraph[] {
  const hasBlankEnds =
    typed.includes(' \n') || typed.includes('\t\n') || /[ \t]/.test(typed.slice(-1));
  const text = hasBlankEnds ? typed.replace(BLANKS_AT_LINE_END, '') : typed;
  const pairs = samplePairs(text);
  return isDoubleSpaced(pairs)
    ? readSingleSpaced(text.replaceAll('\n\n', '\n'))
    : readSingleSpaced(text, pairs);
}

function readSingleSpaced(text: string, pairs = samplePairs(text)): TypedParagraph[] {
  const wrapping = measureWrapping(pairs);
  const plainParagraph = plainParagraphReader(wrapping);
  const keepsLines = !wrapping && isFreeVerse(pairs);
  const paragraphs: TypedParagraph[] = [];
  const room: Room = { blankBefore: 0, pageBreakBefore: false };
  for (const stretch of text.split('\n\n')) {
    const paragraph = plainParagraph(stretch);
    if (paragraph === undefined) {
      const groups = splitRuns(splitLines(stretch, room), ({ blankBefore }) => blankBefore > 0);
      for (const group of groups) addGroup(paragraphs, group, wrapping, keepsLines);
    } else {
      const { blankBefore, pageBreakBefore } = room;
      const indent = 0 - (wrapping?.margin ?? 0);
      const laterIndent = stretch.includes('\n') ? indent : undefined;
      paragraphs.push({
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
  return paragraphs;
}

function addGroup(
  paragraphs: TypedParagraph[],
  group: Line[],
  wrapping: Wrapping | undefined,
  keepsLines: boolean,
): void {
  const joinsNext = group.length > 1 && !keepsLines ? lineJoins(group, wrapping) : undefined;
  for (let start = 0, end = 1; start < group.length; start = end++) {
    while (end < group.length && joinsNext?.(end - 1)) end++;
    const first = group[start];
    if (closesFrame(first.text, paragraphs, start)) continue;
    if (start > 0 && isUnderline(first.text, paragraphs[paragraphs.length - 1])) {
      paragraphs[paragraphs.length - 1].underline = first.text[0];
      continue;
    }
    const margin = wrapping?.margin ?? 0;
    const isOneLine = end === start + 1;
    paragraphs.push({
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

function isCentered(line: Line, width: number): boolean {
  const centering = (width - (reachOf(line) - line.indent)) / 2;
  return (
    line.indent >= LEAST_CENTERING && line.indent !== 8 && Math.abs(line.indent - centering) <= 5
  );
}

function isUnderline(rule: string, above: TypedParagraph): boolean {
  const { text } = above;
  const fits =
    '=═'.includes(rule[0]) ||
    (rule.length >= text.length * 0.7 && !endsSentence(text) && !/["”]$/.test(text)) ||
    (rule.length === text.length && rule.length > 3);
  return (
    fits && text.length <= USUAL_WIDTH && UNDERLINE.test(rule) && !isRule(text) && !above.underline
  );
}

/** Takes away the two rules round a heading of up to three lines, which then counts as underlined. */
function closesFrame(rule: string, paragraphs: TypedParagraph[], linesAbove: number): boolean {
  if (!UNDERLINE.test(rule)) return false;
  // Short rules with blank lines round them are scene breaks, however brief the scene between.
  const reach = rule.length >= LEAST_FRAME_WIDTH ? Infinity : linesAbove;
  if (reach === 0) return false;
  const near = paragraphs.slice(-Math.min(reach, MOST_FRAMED_LINES + 1));
  const top = near.findLastIndex(
    ({ text }) => text.replace(CORNERS, '') === rule.replace(CORNERS, ''),
  );
  const lines = near.slice(top + 1);
  const isHeadingLine = ({ text }: TypedParagraph): boolean =>
    text.length <= Math.max(USUAL_WIDTH, rule.length) &&
    (!endsSentence(text) || (near.length <= linesAbove && rule.length >= text.length));
  if (top < 0 || lines.length === 0 || !lines.every(isHeadingLine)) return false;
  for (const line of lines) {
    line.underline = rule[1];
    line.text = line.text.replace(FRAME_SIDES, '$2');
  }
  lines[0].blankBefore = near[top].blankBefore;
  lines[0].pageBreakBefore ||= near[top].pageBreakBefore;
  paragraphs.splice(-lines.length - 1, 1);
  return true;
}
