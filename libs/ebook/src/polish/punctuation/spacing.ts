import type { Conventions } from './conventions';
import { type Edit, editsFor, matchesOf } from './edits';

/** Kindle's guidelines allow no narrower space. */
const NO_BREAK_SPACE = '\u00a0';
const WORD_JOINER = '\u2060';

const DASH = / [–—…](?![\p{L}\u2060])|—/gu;
const FRENCH = /« *|(?<! ) *[»:;!?]/g;

/** Keeps a dash on the line of the word that it belongs to. Nothing goes inside a word. */
export function bindDashes(text: string): Edit[] {
  if (!/[–—…]/.test(text)) return [];
  const edits: Edit[] = [];
  for (const { 0: found, index: start } of matchesOf(text, DASH)) {
    const before = text[start - 1] ?? '\n';
    if (found !== '—') {
      if (/\S/.test(before)) edits.push({ start, end: start + 1, text: NO_BREAK_SPACE });
    } else if (/[^\s\u2060\ufeff]/.test(before)) {
      edits.push({ start, end: start + 1, text: WORD_JOINER + found });
    } else if (before === ' ' && /\p{L}/u.test(text[start + 1] ?? '')) {
      edits.push({ start, end: start + 1, text: found + WORD_JOINER });
    }
  }
  return edits;
}

/** French sets a space that cannot break inside guillemets and before some marks. */
export function spaceMarks(text: string, { spaceBefore }: Conventions): Edit[] {
  if (!spaceBefore) return [];
  return editsFor(text, FRENCH, (found, start) => {
    const after = text[start + found.length] ?? '\n';
    if (found[0] === '«') return /\s/.test(after) ? found : `«${NO_BREAK_SPACE}`;
    const mark = found.slice(-1);
    const before = text[start - 1] ?? '\n';
    if (/[\s«]/.test(before)) return found;
    if (mark === '»') return NO_BREAK_SPACE + mark;
    // Not a time such as 10:30, nor the second mark of "?!".
    const isPunctuation = /[\s!?.…»”’)\]]/.test(after) && (mark !== ':' || /[\s»]/.test(after));
    const needsSpace = found !== mark || (spaceBefore.includes(mark) && !/[!?:;([]/.test(before));
    return isPunctuation && needsSpace ? NO_BREAK_SPACE + mark : found;
  });
}
