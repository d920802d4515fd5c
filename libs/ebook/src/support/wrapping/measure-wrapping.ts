import { median, shareOf } from '../statistics';
import { endsSentence, startsLowerCase } from '../typography';
import { isThai, reachOf, splitLines, type Line } from './lines';

/** How a file whose lines were broken at a fixed width is laid out. */
export interface Wrapping {
  width: number;
  /** The indent of a paragraph's later lines. */
  margin: number;
  paragraphMark: 'blank' | 'indent' | 'none';
}

type Pair = [line: Line, next: Line];

const WINDOWS = 20;
const WINDOW_LENGTH = 1500;
const NARROWEST = 28;
const WIDEST = 200;
/** Verse is often this narrow too, so narrower prose must show that it was wrapped by a machine. */
const NARROW = 56;
const FEWEST_IN_A_COLUMN = 40;
const CASELESS = /^\p{Lo}/u;
const UNSPACED = /[\u2e80-\u9fff\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff9f]/;

/** Undefined when every line ends where its author meant it to. */
export function measureWrapping(pairs: Pair[]): Wrapping | undefined {
  const tight = pairs.filter(([, next]) => next.blankBefore === 0);
  const broken = tight.filter(([line, next]) => breaksSentence(line, next));
  const reaches = broken.map(([line]) => reachOf(line)).sort((a, b) => a - b);
  const width = reaches[Math.floor(reaches.length * 0.95)] ?? 0;
  if (width < NARROWEST || width > WIDEST) return undefined;

  const filled = broken.filter(([line, next]) =>
    isFilled(line, next, width < NARROW ? width : width * 0.85),
  );
  const isEven =
    width < NARROW
      ? filled.length >= Math.max(3, broken.length * 0.85) || isNarrowColumn(tight, width)
      : filled.length >= broken.length * 0.3;
  const overlong = pairs.reduce(
    (sum, [line]) => sum + (line.text.length > width * 1.5 ? line.text.length : 0),
    0,
  );
  const isRagged = shareOf(reaches, (reach) => reach < width / 2) > 0.3;
  if (!isEven || isRagged || overlong > filled.length * width * 3) return undefined;
  const margin = median(filled.map(([, next]) => next.indent));
  return { width, margin, paragraphMark: paragraphMark(pairs, width, margin) };
}

/**
 * Prose copied from a narrow page, where letters differ in width. Its lines are only roughly
 * full, but unlike those of verse they end at a mark no more often than chance has it.
 */
function isNarrowColumn(tight: Pair[], width: number): boolean {
  return (
    tight.length >= FEWEST_IN_A_COLUMN &&
    shareOf(tight, ([line, next]) => isFilled(line, next, width * 0.85)) >= 0.8 &&
    shareOf(tight, ([line]) => /\p{P}$/u.test(line.text)) < 0.25 &&
    shareOf(tight, ([, next]) => startsLowerCase(next.text)) > 0.6
  );
}

/** Most lines stop in mid-sentence, and well short of a page's width. */
export function isFreeVerse(pairs: Pair[]): boolean {
  const tight = pairs.filter(([, next]) => next.blankBefore === 0);
  const cut = tight.filter(
    ([line, next]) => !endsSentence(line.text) && startsLowerCase(next.text),
  );
  return (
    cut.length >= Math.max(FEWEST_IN_A_COLUMN, tight.length / 3) &&
    shareOf(cut, ([line]) => line.text.length < NARROW) > 0.6
  );
}

/** A blank line after every line, even in the middle of a sentence. */
export function isDoubleSpaced(pairs: Pair[]): boolean {
  if (pairs.some(([, next]) => next.blankBefore === 0)) return false;
  const broken = shareOf(
    pairs,
    ([line, next]) =>
      line.text.length > NARROW &&
      line.text.length < WIDEST &&
      !endsSentence(line.text) &&
      startsLowerCase(next.text),
  );
  return pairs.length > 3 && broken > 0.3;
}

/** Neighbouring lines from all over the text. */
export function samplePairs(text: string): Pair[] {
  const step = Math.max(WINDOW_LENGTH, text.length / WINDOWS);
  const pairs: Pair[] = [];
  for (let start = 0; start < text.length;) {
    const end =
      text.length < WINDOWS * WINDOW_LENGTH
        ? text.length
        : lineEndAfter(text, start + WINDOW_LENGTH);
    const lines = splitLines(text.slice(start, end));
    for (let at = 1; at < lines.length; at++) pairs.push([lines[at - 1], lines[at]]);
    start = lineEndAfter(text, Math.max(end, Math.floor(start + step))) + 1;
  }
  return pairs;
}

function lineEndAfter(text: string, position: number): number {
  const end = text.indexOf('\n', position);
  return end < 0 ? text.length : end;
}

function breaksSentence(line: Line, next: Line): boolean {
  if (endsSentence(line.text)) return false;
  if (startsLowerCase(next.text) || CASELESS.test(next.text)) return true;
  return line.text.length > 60 && /\p{Ll}$/u.test(line.text.slice(-1));
}

/** Whether the next line's first word would have passed the width. */
export function isFilled(line: Line, next: Line, width: number): boolean {
  const space = next.text.indexOf(' ');
  const word = isUnspaced(next.text[0]) ? 3 : space < 0 ? next.text.length : space;
  return reachOf(line) + 1 + Math.min(word, width / 3) > width;
}

/** Chinese, Japanese and Thai put no space between words. */
export function isUnspaced(character: string): boolean {
  return character >= '\u2e80' ? UNSPACED.test(character) : isThai(character);
}

function paragraphMark(pairs: Pair[], width: number, margin: number): Wrapping['paragraphMark'] {
  const ends = pairs.filter(([line]) => endsSentence(line.text));
  const tight = ends.filter(([, next]) => next.blankBefore === 0);
  const blank = ends.filter(
    ([, next]) => next.blankBefore > 0 && next.text.length > width / 2,
  ).length;
  const indented = tight.filter(([, next]) => next.indent > margin).length;
  const short = tight.filter(([line, next]) => !isFilled(line, next, width * 0.8)).length;
  if (blank >= Math.max(indented, short)) return 'blank';
  return indented >= short / 2 ? 'indent' : 'none';
}
