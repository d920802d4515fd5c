import { median, shareOf } from '../../chapters/statistics';
import { endsSentence, startsLowerCase } from '../../chapters/typography';
import { reachOf, type Line } from './lines';

/** How a file whose lines were broken at a fixed width is laid out. */
export interface Wrapping {
  width: number;
  /** The indent of a paragraph's later lines. */
  margin: number;
  paragraphMark: 'blank' | 'indent' | 'none';
}

type Pair = [line: Line, next: Line];

const SAMPLE = 600;
const NARROWEST = 28;
const WIDEST = 200;
/** Verse is often this narrow too, so narrower prose must show that it was wrapped by a machine. */
const NARROW = 56;
const CASELESS = /^\p{Lo}/u;
const UNSPACED = /[\u2e80-\u9fff\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff9f]/;

/** Undefined when every line ends where its author meant it to. */
export function measureWrapping(lines: Line[]): Wrapping | undefined {
  const pairs = samplePairs(lines);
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
      ? filled.length >= Math.max(3, broken.length * 0.85)
      : filled.length >= broken.length * 0.3;
  const overlong = pairs.reduce(
    (sum, [line]) => sum + (line.text.length > width * 1.5 ? line.text.length : 0),
    0,
  );
  if (!isEven || overlong > filled.length * width * 3) return undefined;
  const margin = median(filled.map(([, next]) => next.indent));
  return { width, margin, paragraphMark: paragraphMark(pairs, width, margin) };
}

/** A blank line after every line, even in the middle of a sentence. */
export function isDoubleSpaced(lines: Line[]): boolean {
  const pairs = samplePairs(lines);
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

function samplePairs(lines: Line[]): Pair[] {
  const count = Math.min(SAMPLE, lines.length - 1);
  return Array.from({ length: count }, (_, at) => {
    // Stepping by the golden ratio keeps the sample out of step with stanzas.
    const place = count < SAMPLE ? at : Math.floor(((at * 0.618034) % 1) * (lines.length - 1));
    return [lines[place], lines[place + 1]];
  });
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

/** Chinese and Japanese put no space between words. */
export function isUnspaced(character: string): boolean {
  return character >= '\u2e80' && UNSPACED.test(character);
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
