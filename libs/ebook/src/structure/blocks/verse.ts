import { startsLowerCase } from '../../support/typography';
import { STYLE } from '../../model/source/runs';
import { median, shareOf } from '../../support/statistics';
import { isClosed, isDialogue } from '../paragraphs/line-kinds';
import {
  isAligned,
  isPlain,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import { areLabels, areOtherLines } from './other-lines';
import { isNextLine, isSetApart, type TextConventions } from './conventions';
import { areFixedWidth } from './text-blocks';

const LONGEST_LINE = 90;
/** Where every line is a paragraph, more is needed to take one for verse. */
const LONGEST_AMONG_PARAGRAPHS = 70;
/** In a section that is one poem, a line may be this long. */
const LONGEST_IN_A_POEM = 160;
const LONGEST_SENTENCE_IN_A_POEM = 110;
const MOST_CLOSED_LINES = 2;
const FEWEST_LINES = 3;
const SHORTEST_IN_RUNNING_TEXT = 10;

/** Marks the lines whose breaks matter. When the evidence is weak, prose stays prose. */
export function markVerse(items: NormalizedBlock[], conventions: TextConventions): void {
  if (conventions.isPoetry && closeUpLines(items.filter(isFree))) return;
  if (isPoem(items, conventions)) {
    for (const item of items) {
      if (
        isFree(item) &&
        linesOf(item).every((line) => line.length <= LONGEST_IN_A_POEM || !isClosed(line))
      )
        setVerse(item);
    }
    return;
  }
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!isFree(item)) continue;
    if (item.text.includes('\n')) {
      if (isStanza(item)) setVerse(item);
    } else if (conventions.inferFromLayout) {
      const end = verseEnd(items, at, conventions);
      if (end === at) continue;
      const lines = items.slice(at, end) as Passage[];
      const texts = lines.map(({ text }) => text);
      if (mayBeVerse(texts) || areFixedWidth(lines)) lines.forEach(setVerse);
      at = end - 1;
    }
  }
}

/** Sets as verse a poem that has a blank line under every line, and two or more under a stanza. */
function closeUpLines(lines: Passage[]): boolean {
  const isLine = ({ text }: Passage): boolean =>
    text.length <= LONGEST_LINE && !text.includes('\n');
  const runsOn = ({ text }: Passage): boolean => startsLowerCase(text) || text.endsWith(',');
  if (lines.length <= FEWEST_LINES || !lines.every(isLine) || shareOf(lines, runsOn) < 0.3)
    return false;
  const gap = lines
    .slice(1)
    .reduce((least, { blankBefore }) => Math.min(least, blankBefore), Infinity);
  for (const line of lines) {
    line.blankBefore = Math.max(0, line.blankBefore - gap);
    setVerse(line);
  }
  return true;
}

function setVerse(passage: Passage): void {
  passage.role = 'verse';
}

/** Body text that no correction has settled. */
function isFree(item: NormalizedBlock | undefined): item is Passage & { role: 'body' } {
  return (
    isPlain(item) && !item.form && (item.align === 'center' || !isAligned(item)) && item.text !== ''
  );
}

function linesOf({ text }: Passage): string[] {
  return text.includes('\n') ? text.split('\n').map((line) => line.trim()) : [text];
}

/** Nearly all of the section is short lines that stand together, and many stop in mid-sentence. */
function isPoem(items: NormalizedBlock[], conventions: TextConventions): boolean {
  let [prose, verse, together] = [0, 0, 0];
  const lines: string[] = [];
  for (const [at, item] of items.entries()) {
    if (!isFree(item)) continue;
    const [own, above] = [linesOf(item), items[at - 1]];
    const isUnderLine =
      conventions.inferFromLayout && isFree(above) && isNextLine(above, item, conventions);
    together += own.length - 1 + Number(isUnderLine);
    for (const line of own) {
      if (line.length > (isClosed(line) ? LONGEST_SENTENCE_IN_A_POEM : LONGEST_IN_A_POEM))
        prose += line.length;
      else verse += line.length;
      if (prose > 600 && prose > verse) return false;
      lines.push(line);
    }
  }
  if (
    together < FEWEST_LINES - 1 ||
    prose > verse / 4 ||
    together < lines.length * 0.45 ||
    areOtherLines(lines)
  )
    return false;
  const open = shareOf(lines.slice(0, -1), (line) => !isClosed(line));
  const dialogue = shareOf(lines, isDialogue);
  // Every line may end in a full stop, if there is nothing but stanzas.
  const isAllStanzas =
    prose === 0 &&
    dialogue === 0 &&
    lines.length >= 8 &&
    lines.length - together >= 2 &&
    together > lines.length * 0.6;
  const isAmongPoems = conventions.isPoetry === true && prose === 0 && dialogue < 0.25;
  return (
    isAllStanzas ||
    isAmongPoems ||
    (open >= (conventions.linesAreParagraphs ? 0.4 : 0.3) && dialogue < 0.25)
  );
}

/** A paragraph with line breaks in it. */
function isStanza(passage: Passage): boolean {
  const lines = linesOf(passage);
  if (lines.some((line) => line.length > (isClosed(line) ? LONGEST_LINE : LONGEST_IN_A_POEM)))
    return false;
  if (lines.length < FEWEST_LINES && lines.some((line) => line.length > LONGEST_AMONG_PARAGRAPHS))
    return false;
  return mayBeVerse(lines) && (readsAsVerse(lines) || isWhollyIn(passage, STYLE.emphasis));
}

function mayBeVerse(lines: string[]): boolean {
  return !areOtherLines(lines) && !areLabels(lines);
}

/** A line that only leads up to a speech is not cut short. */
function readsAsVerse(lines: string[]): boolean {
  const open = lines
    .slice(0, -1)
    .filter((line, at) => !isClosed(line) && !(line.endsWith(',') && isWholeSpeech(lines[at + 1])));
  return open.length >= (lines.length - 1) * 0.3;
}

function isWholeSpeech(line: string): boolean {
  return /^["“][^"”]*[.!?]["”]$/.test(line);
}

/** Where the lines that start at `start` and keep their breaks end; at `start` if there are none. */
function verseEnd(items: NormalizedBlock[], start: number, conventions: TextConventions): number {
  const { linesAreParagraphs } = conventions;
  const longest = linesAreParagraphs ? LONGEST_AMONG_PARAGRAPHS : LONGEST_LINE;
  const lines: Passage[] = [];
  let closed = 0;
  for (
    let item = items[start];
    isFree(item) && isShort(item, longest);
    item = items[start + lines.length]
  ) {
    if (lines.length > 0 && !isNextLine(lines[lines.length - 1], item, conventions)) break;
    closed = isClosed(item.text) ? closed + 1 : 0;
    if (linesAreParagraphs && (closed > MOST_CLOSED_LINES || isDialogue(item.text))) break;
    lines.push(item);
    // A closed line opens no poem in running text, and long rows of them would be read again and again.
    if (
      closed === lines.length &&
      closed > (linesAreParagraphs ? Number(isSetApart(lines[0], conventions)) : 12)
    )
      return start;
  }
  const isCutSentence =
    lines.length === 2 &&
    lines[0].text.length > LONGEST_AMONG_PARAGRAPHS &&
    startsLowerCase(lines[1].text);
  if (lines.length < 2 || isCutSentence) return start;
  const texts = lines.map(({ text }) => text);
  if (!linesAreParagraphs) {
    const isSetIn = lines.every(
      ({ indent = 0, firstLineIndent = 0 }) => indent + firstLineIndent > conventions.body.indent,
    );
    const isVerse =
      readsAsVerse(texts) ||
      (!texts.some(isDialogue) &&
        ((isSetIn && isSetApart(lines[0], conventions)) ||
          lines.every((line) => isWhollyIn(line, STYLE.emphasis))));
    return isVerse ? start + lines.length : start;
  }
  // Speech and short paragraphs end in a full stop; of a poem's lines only some do.
  while (texts.length > 1 && isClosed(texts[texts.length - 1]) && isClosed(texts[texts.length - 2]))
    texts.pop();
  const next = items[start + texts.length];
  const standsAlone =
    isSetApart(lines[0], conventions) && (!isPlain(next) || isSetApart(next, conventions));
  // In running text, a row of single words is a list or a gasp.
  if (!standsAlone && median(texts.map(widthOf)) < SHORTEST_IN_RUNNING_TEXT) return start;
  const open = shareOf(texts, (text) => !isClosed(text));
  return texts.length >= (standsAlone ? 2 : FEWEST_LINES) && open >= 0.5
    ? start + texts.length
    : start;
}

/** A line of verse that was too long for the page hangs, and so may be longer. */
function isShort({ text, underline, firstLineIndent = 0 }: Passage, longest: number): boolean {
  if (text.length > longest * 3 || underline || text.includes('\n')) return false;
  return widthOf(text) <= longest || firstLineIndent < 0;
}

function widthOf(text: string): number {
  const isWide = text.charCodeAt(text.length >> 1) >= 0x2e80;
  return text.length * (isWide ? 2 : 1);
}
