import { endsClause, startsLowerCase } from '../../support/typography';
import { STYLE } from '../../model/source/runs';
import { median, shareOf } from '../../support/statistics';
import {
  isClosed,
  isDialogue,
  opensSpeech,
  opensWithLeadIn,
  widthOf,
} from '../paragraphs/line-kinds';
import { isPlain, isWhollyIn, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { areNotesInProse } from './other-lines';
import { isNextLine, isSetApart, type TextConventions } from './conventions';
import { completePoems, isFree, linesOf, LONGEST_IN_A_POEM, markPoem, setVerse } from './poems';
import { completeSongs } from './song-edges';
import { areFixedWidth } from './text-blocks';

const LONGEST_LINE = 90;
/** Where every line is a paragraph, more is needed to take one for verse. */
const LONGEST_AMONG_PARAGRAPHS = 70;
const MOST_CLOSED_LINES = 2;
const FEWEST_LINES = 3;
const SHORTEST_IN_RUNNING_TEXT = 10;
/** In lines. It bounds the search, which starts again at each line of a row that is no song. */
const LONGEST_SONG = 100;
/** Shorter lines in italics are a greeting or a signature. */
const SHORTEST_SUNG = 15;
const LONGEST_ENTRY = 20;
const CUT_SHORT = /[\p{L},;]/u;

/** Marks the lines whose breaks matter. When the evidence is weak, prose stays prose. */
export function markVerse(items: NormalizedBlock[], conventions: TextConventions): void {
  if (markPoem(items, conventions)) return;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!isFree(item)) continue;
    if (item.text.includes('\n')) {
      if (isStanza(item, conventions)) setVerse(item);
    } else if (conventions.inferFromLayout) {
      const end = verseEnd(items, at, conventions);
      if (end === at) continue;
      const lines = items.slice(at, end) as Passage[];
      if (opensWithLeadIn(lines.map(({ text }) => text))) lines.shift();
      if (mayBeVerse(lines, conventions) || areFixedWidth(lines)) lines.forEach(setVerse);
      at = end - 1;
    }
  }
  if (conventions.inferFromLayout) completePoems(items, conventions);
  completeSongs(items, conventions);
}

/** A paragraph with line breaks in it. */
function isStanza(passage: Passage, conventions: TextConventions): boolean {
  const lines = linesOf(passage);
  if (lines.some((line) => line.length > (isClosed(line) ? LONGEST_LINE : LONGEST_IN_A_POEM)))
    return false;
  if (lines.length < FEWEST_LINES && lines.some((line) => line.length > LONGEST_AMONG_PARAGRAPHS))
    return false;
  const isWrapped = lines
    .slice(1)
    .every((line, at) => lines[at].length > LONGEST_LINE && startsLowerCase(line));
  return (
    !isWrapped &&
    mayBeVerse([passage], conventions) &&
    (readsAsVerse(lines) || isWhollyIn(passage, STYLE.emphasis))
  );
}

function mayBeVerse(passages: Passage[], conventions: TextConventions): boolean {
  return !areNotesInProse(
    passages.flatMap(linesOf),
    passages.every((passage) => isSetOff(passage, conventions)),
  );
}

function isSetOff(passage: Passage, conventions: TextConventions): boolean {
  return (
    isWhollyIn(passage, STYLE.emphasis) ||
    passage.align === 'center' ||
    isSetIn(passage, conventions)
  );
}

/** Where every line is a paragraph, an indent of the first line is that of any paragraph. */
function isSetIn(
  { indent = 0, firstLineIndent = 0 }: Passage,
  { body, linesAreParagraphs }: TextConventions,
): boolean {
  return indent + (linesAreParagraphs ? 0 : firstLineIndent) > body.indent;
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
  const italic = italicSongEnd(items, start, conventions);
  if (italic > start) return italic;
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
    if (isExchange(texts)) return start;
    const isVerse =
      readsAsVerse(texts) ||
      (!texts.some(isDialogue) &&
        ((lines.every((line) => isSetIn(line, conventions)) && isSetApart(lines[0], conventions)) ||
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
  const isVerse = standsAlone
    ? texts.length >= 2
    : texts.length >= FEWEST_LINES &&
      (runOn(texts) ||
        texts.every(isEntry) ||
        lines.every((line) => isSetOff(line, conventions)) ||
        lines.slice(1, texts.length).every(({ followsLineBreak }) => followsLineBreak) ||
        areFixedWidth(lines));
  return isVerse && open >= 0.5 ? start + texts.length : start;
}

/** Speeches that stand close together, of which one or two lack their stop. */
function isExchange(lines: string[]): boolean {
  return shareOf(lines, isClosed) > 0.6 && shareOf(lines, opensSpeech) > 0.6;
}

/** A line of an address or of a cast list. */
function isEntry(line: string): boolean {
  return widthOf(line) <= LONGEST_ENTRY && !isClosed(line);
}

/** Notes, messages and broken-off thoughts lack a full stop too, but each line starts afresh. */
function runOn(lines: string[]): boolean {
  const carried = shareOf(
    lines.slice(1),
    (line, at) => endsClause(lines[at].replace(/[:：]$/, '')) || startsLowerCase(line),
  );
  return carried >= 0.25;
}

/** Short lines in italics are one song from first to last, whichever of them end in a stop. */
function italicSongEnd(
  items: NormalizedBlock[],
  start: number,
  conventions: TextConventions,
): number {
  const passages: Passage[] = [];
  for (let item = items[start]; isSung(item); item = items[start + passages.length]) {
    const above = passages.at(-1);
    if (passages.length === LONGEST_SONG || (above && !isNextLine(above, item, conventions))) break;
    passages.push(item);
  }
  if (passages.length < 2) return start;
  const lines = passages.flatMap(linesOf);
  const cut = shareOf(lines.slice(0, -1), (line) => CUT_SHORT.test(line.slice(-1)));
  // Messages are cut short too, but their last line ends no sentence either.
  const runsOn = isClosed(lines[lines.length - 1]) ? cut >= 0.3 : cut >= 0.5 && lines.length > 2;
  const isSong = runsOn && median(lines.map(widthOf)) >= SHORTEST_SUNG;
  return isSong ? start + passages.length : start;
}

function isSung(item: NormalizedBlock | undefined): item is Passage {
  return (
    isFree(item) &&
    item.text.length <= LONGEST_LINE * 2 &&
    isWhollyIn(item, STYLE.emphasis) &&
    linesOf(item).every(({ length }) => length <= LONGEST_AMONG_PARAGRAPHS)
  );
}

/** A line of verse that was too long for the page hangs, and so may be longer. */
function isShort({ text, underline, firstLineIndent = 0 }: Passage, longest: number): boolean {
  if (text.length > longest * 3 || underline || text.includes('\n')) return false;
  return widthOf(text) <= longest || firstLineIndent < 0;
}
