import { shareOf } from '../../../support/statistics';
import { endsSentence, isCapitals } from '../../../support/typography';
import type { Block } from '../../../model/document';
import { isRule, reachOf } from '../layout/lines';
import type { Passage } from '../layout/passages';
import { inlinesOfLines } from './inline-marks';

const LONGEST_LINE = 90;
/** Where every line is a paragraph, more is needed to take one for verse. */
const LONGEST_AMONG_PARAGRAPHS = 64;
const SAMPLE = 1000;
const ENOUGH_PARAGRAPHS = 5;
const MOST_CLOSED_LINES = 2;
const COLUMNS_PER_STEP = 2;
const TABLE_ROW = /\S {3,}\S|^[|+].*[|+]$/;

/** True for a file with no blank lines between its paragraphs. */
export function linesAreParagraphs(passages: Passage[]): boolean {
  const step = Math.ceil(passages.length / SAMPLE) | 1;
  const pairs: [above: Passage, below: Passage][] = [];
  for (let at = 1; at < passages.length; at += step) pairs.push([passages[at - 1], passages[at]]);
  const isTight = ([, below]: Passage[]): boolean => below.blankBefore === 0;
  const long = pairs.filter((pair) =>
    pair.every((passage) => !isShort(passage, LONGEST_LINE) && isClosed(passage)),
  );
  if (long.length >= ENOUGH_PARAGRAPHS) return shareOf(long, isTight) > 0.5;
  const sentences = pairs.filter((pair) => pair.every(isClosed));
  const tightSentences = sentences.filter(isTight).length;
  return (
    tightSentences > sentences.length / 2 && tightSentences > pairs.filter(isTight).length * 0.3
  );
}

/** Where the lines that start at `start` and keep their breaks end; at `start` if there are none. */
export function verseEnd(passages: Passage[], start: number, amongParagraphs: boolean): number {
  if (passages[start + 1]?.blankBefore !== 0) return start;
  const longest = amongParagraphs ? LONGEST_AMONG_PARAGRAPHS : LONGEST_LINE;
  const isLine = (at: number): boolean =>
    at < passages.length &&
    (at === start || passages[at].blankBefore === 0) &&
    isShort(passages[at], longest);
  let end = start;
  if (!amongParagraphs) {
    while (isLine(end)) end++;
  } else {
    // Speech and short paragraphs end in a full stop; of a poem's lines only some do.
    const opens =
      !isClosed(passages[start]) ||
      (isLine(start + 1) && passages[start].blankBefore > 0 && !isClosed(passages[start + 1]));
    for (let at = start, closed = 0; opens && isLine(at) && closed <= MOST_CLOSED_LINES; at++) {
      closed = isClosed(passages[at]) ? closed + 1 : 0;
      if (closed <= 1) end = at + 1;
    }
  }
  return end - start > 1 ? end : start;
}

export function verseBlock(lines: Passage[]): Block {
  const margin = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  if (lines.length > 2 && shareOf(lines, ({ text }) => TABLE_ROW.test(text)) > 0.7) {
    return {
      kind: 'code',
      text: lines.map(({ text, indent }) => ' '.repeat(indent - margin) + text).join('\n'),
    };
  }
  const contents = inlinesOfLines(lines.map(({ text }) => text));
  if (
    lines.every(({ centered }) => centered) &&
    lines.some(({ indent, text }) => indent > margin + 4 || isCapitals(text))
  ) {
    const content = contents.flatMap((line, at) =>
      at > 0 ? [{ kind: 'lineBreak' as const }, ...line] : line,
    );
    return { kind: 'paragraph', align: 'center', content };
  }
  return {
    kind: 'verse',
    lines: lines.map(({ indent }, at) => ({
      content: contents[at],
      indent: Math.floor((indent - margin) / COLUMNS_PER_STEP),
    })),
  };
}

function isShort({ text, indent, laterIndent, underline }: Passage, longest: number): boolean {
  if (laterIndent !== undefined) return laterIndent > indent && text.length < longest * 3;
  return (
    text.length <= longest && reachOf({ text, indent: 0 }) <= longest && !isRule(text) && !underline
  );
}

function isClosed({ text }: Passage): boolean {
  return endsSentence(text) || /[:："”»]$|:[-—]+$/.test(text.slice(-3));
}
