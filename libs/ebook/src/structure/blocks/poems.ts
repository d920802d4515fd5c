import { shareOf, splitRuns } from '../../support/statistics';
import { isClosed, isDialogue, widthOf } from '../paragraphs/line-kinds';
import { hasRole, isAligned, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { isNextLine, type TextConventions } from './conventions';
import { areOtherLines, shareOfEntries } from './other-lines';

/** A line of a poem may be this long if it stops in mid-sentence. */
export const LONGEST_IN_A_POEM = 160;
const LONGEST_SENTENCE = 110;
const FEWEST_LINES = 3;
const FEWEST_UNDER_A_NOTE = 8;
const FEWEST_DOUBLE_SPACED = 12;
/** Of a long row of poems, a line or two may be wrapped or overlong. */
const MOST_STRAYS = 0.03;
const LEAST_COMMAS = 0.08;
/** In characters. A section that opens with this much prose is read no further. */
const ENOUGH_PROSE = 600;
/** In a book of prose, a section with more entries among its lines is a page of notes. */
const MOST_ENTRIES = 0.2;
/** The share of its sections that must plainly be poems for a book to be one of poetry. */
const LEAST_POEMS = 0.35;

/** The text of a section, line by line. */
interface Lines {
  all: string[];
  /** How many stand close under another. */
  together: number;
  /** The share of the characters that are in lines too long for verse. */
  prose: number;
}

/** Whether the book is a collection of poems. `starts` are the indexes of its headings. */
export function isPoetry(
  items: NormalizedBlock[],
  starts: number[],
  conventions: TextConventions,
): boolean {
  const sections = starts
    .map((start, at) => items.slice(start + 1, starts[at + 1]))
    .filter((section) => section.some(isFree));
  const poems = sections.filter((section) => {
    const lines = readLines(section, conventions);
    return lines && (isPoem(lines, conventions) || isOpenAndDoubleSpaced(lines));
  });
  return poems.length >= Math.max(2, sections.length * LEAST_POEMS);
}

/** Sets a section that is one poem wholly as verse, and says whether it is one. */
export function markPoem(section: NormalizedBlock[], conventions: TextConventions): boolean {
  const items = withoutHeadnote(section);
  const lines = readLines(items, conventions);
  if (!lines || (items.length < section.length && lines.all.length < FEWEST_UNDER_A_NOTE))
    return false;
  const passages = items.filter(isFree);
  if (conventions.isPoetry ? isDoubleSpaced(lines) : isPlainlyDoubleSpaced(lines))
    closeUp(passages);
  else if (!(conventions.isPoetry ? isPoemAmongPoems(lines) : isPoem(lines, conventions)))
    return false;
  const isCentered = passages.every(({ align }) => align === 'center');
  for (const passage of passages) {
    // A line that is indented with spaces may come to stand in the middle by chance.
    if (!isCentered && passage.firstLineIndent) passage.align = undefined;
    if (linesOf(passage).every((line) => line.length <= LONGEST_IN_A_POEM || !isClosed(line)))
      setVerse(passage);
  }
  return true;
}

/** Where most of a section has been found to be verse, its other stanzas need no proof. */
export function completePoems(items: NormalizedBlock[], conventions: TextConventions): void {
  let [verse, prose] = [0, 0];
  for (const item of items) {
    if (hasRole(item, 'verse')) verse += item.text.length;
    else if (isFree(item)) prose += item.text.length;
  }
  if (verse < Math.max(ENOUGH_PROSE / 2, prose)) return;
  const isLine = (item: NormalizedBlock): item is Passage =>
    (hasRole(item, 'verse') || isFree(item)) && !linesOf(item).some(isTooLong);
  const startsStanza = (item: NormalizedBlock, above: NormalizedBlock): boolean =>
    !isLine(item) || !isLine(above) || !isNextLine(above, item, conventions);
  for (const stanza of splitRuns(items, startsStanza)) {
    const free = stanza.filter(isFree);
    const lines = free.flatMap(linesOf);
    const isPart = free.length < stanza.length || lines.length > FEWEST_LINES;
    if (
      isPart &&
      shareOf(lines, isDialogue) < 0.5 &&
      shareOfEntries(stanza.filter(isLine).flatMap(linesOf)) < 0.3
    )
      free.forEach(setVerse);
  }
}

/** A poem may follow a note in prose of any length. */
function withoutHeadnote(section: NormalizedBlock[]): NormalizedBlock[] {
  const isProse = (item: NormalizedBlock): boolean =>
    isFree(item) &&
    item.text.length > LONGEST_IN_A_POEM &&
    !item.text.includes('\n') &&
    isClosed(item.text);
  const start = section.findIndex((item) => !isProse(item));
  return start > 0 ? section.slice(start) : section;
}

export function setVerse(passage: Passage): void {
  passage.role = 'verse';
}

/** Body text that no correction has settled. A picture may stand beside a stanza. */
export function isFree(item: NormalizedBlock | undefined): item is Passage & { role: 'body' } {
  return (
    hasRole(item, 'body') &&
    item.text !== '' &&
    !item.listItem &&
    !item.form &&
    (!item.illustration || item.text.includes('\n')) &&
    (item.align === 'center' || !isAligned(item))
  );
}

export function linesOf({ text }: Passage): string[] {
  return text.includes('\n') ? text.split('\n').map((line) => line.trim()) : [text];
}

/** Undefined as soon as the section is plainly prose. */
function readLines(items: NormalizedBlock[], conventions: TextConventions): Lines | undefined {
  let [prose, verse, together] = [0, 0, 0];
  const all: string[] = [];
  for (const [at, item] of items.entries()) {
    if (!isFree(item)) continue;
    const [own, above] = [linesOf(item), items[at - 1]];
    const isUnderLine =
      isFree(above) &&
      (conventions.inferFromLayout || item.followsLineBreak === true) &&
      isNextLine(above, item, conventions);
    together += own.length - 1 + Number(isUnderLine);
    for (const line of own) {
      if (isTooLong(line)) prose += line.length;
      else verse += line.length;
      if (prose > ENOUGH_PROSE && prose > verse) return undefined;
      all.push(line);
    }
  }
  return all.length > 1 ? { all, together, prose: prose / (prose + verse) } : undefined;
}

/** Chinese and Japanese say in one character what takes about three letters. */
function isTooLong(line: string): boolean {
  const length = widthOf(line) * 2 - line.length;
  return length > LONGEST_IN_A_POEM || (length > LONGEST_SENTENCE && isClosed(line));
}

function shareOpen(lines: string[]): number {
  return shareOf(lines.slice(0, -1), (line) => !isClosed(line));
}

/** Nearly all of it is short lines that stand together, and many stop in mid-sentence. */
function isPoem({ all, together, prose }: Lines, conventions: TextConventions): boolean {
  if (together < Math.max(FEWEST_LINES - 1, all.length * 0.45) || prose > 0.2) return false;
  const dialogue = shareOf(all, isDialogue);
  // Every line may end in a full stop, if there is nothing but stanzas.
  const isAllStanzas =
    prose === 0 &&
    dialogue === 0 &&
    all.length >= 8 &&
    all.length - together >= 2 &&
    together > all.length * 0.6;
  const runsOn = shareOpen(all) >= (conventions.linesAreParagraphs ? 0.4 : 0.3) && dialogue < 0.25;
  return (isAllStanzas || runsOn) && !areOtherLines(all) && shareOfEntries(all) <= MOST_ENTRIES;
}

/** Here a poem may speak, have long lines or be all sentences, though not all three at once. */
function isPoemAmongPoems({ all, together, prose }: Lines): boolean {
  if (together < all.length * 0.3 || areOtherLines(all)) return false;
  if (shareOpen(all) >= 0.3) return prose <= 0.5;
  const isOneStanza =
    together === all.length - 1 &&
    all.length > FEWEST_LINES &&
    all.every(({ length }) => length <= LONGEST_IN_A_POEM);
  return prose <= (isOneStanza ? 0.5 : 0.2) && shareOf(all, isDialogue) < 0.5;
}

/** It has a blank line under every line, and two or more under a stanza. */
function isDoubleSpaced({ all, together, prose }: Lines): boolean {
  if (Math.max(together / all.length, prose) > MOST_STRAYS || shareOfEntries(all) > MOST_ENTRIES)
    return false;
  return shareOpen(all) >= 0.3 || (all.length > FEWEST_LINES && shareOf(all, isDialogue) < 0.25);
}

/** With no poems round it, short paragraphs are verse only if many stop in mid-sentence. */
function isOpenAndDoubleSpaced(lines: Lines): boolean {
  return lines.all.length > FEWEST_LINES && shareOpen(lines.all) >= 0.4 && isDoubleSpaced(lines);
}

/** Among prose, or alone, it must also be long, and have lines that a comma carries on. */
function isPlainlyDoubleSpaced(lines: Lines): boolean {
  const { all } = lines;
  return (
    all.length >= FEWEST_DOUBLE_SPACED &&
    isOpenAndDoubleSpaced(lines) &&
    shareOf(all, (line) => line.endsWith(',')) >= LEAST_COMMAS &&
    shareOf(all, isDialogue) < 0.1
  );
}

function closeUp(lines: Passage[]): void {
  const gap = lines
    .slice(1)
    .reduce((least, { blankBefore }) => Math.min(least, blankBefore), Infinity);
  for (const line of lines) line.blankBefore = Math.max(0, line.blankBefore - gap);
}
