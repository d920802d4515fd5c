import { replaceForbidden } from '../../../support/xml/escape';
import type { Run, TextLanguage } from './print-book';

const ZERO_WIDTH_SPACE = '\u200b';
/** Scripts without spaces break between their characters, so they have no long words. */
const WORD =
  /[^\s\-/—\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u2e80-\ua4cf\uff00-\uffef]+/gu;
const CHARACTER_BEFORE_ANOTHER = /[^]\p{M}*(?=\P{M})/gu;
const LONG_WORD = /\S{24}/;
const BROKEN_ANYWHERE = /(?:.\u200b){12}/u;
/** Longer than the compounds that hyphenation can break. */
const LONG_STRING = 32;

/** In ems, of the body font: Latin prose with its spaces, and other scripts. */
const WIDTHS = { latin: 0.388, capital: 0.68, alphabet: 0.47, ideograph: 1 };

/** Without control characters and line ends, which HTML would show as spaces too. */
export function cleanText(text: string): string {
  return replaceForbidden(text).replace(/[ \t\r\n\u2028\u2029]{2,}|[\t\r\n\u2028\u2029]/g, ' ');
}

/** Roughly, in ems. */
export function textWidth(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 0x2e80) width += WIDTHS.ideograph;
    else if (unit >= 0x370 && unit < 0x2000) width += WIDTHS.alphabet;
    else width += unit >= 0x41 && unit <= 0x5a ? WIDTHS.capital : WIDTHS.latin;
  }
  return width;
}

/** In ems, and on the safe side: a single word may be all wide letters. */
export function wordWidth(word: string): number {
  return textWidth(word) * 1.4;
}

/** Lets a word that may be wider than `ems` break anywhere. Typst would run it into the margin. */
export function breakLongWords(text: string, ems: number): string {
  if (ems >= 24 && !LONG_WORD.test(text)) return text;
  return text.replace(WORD, (word) =>
    wordWidth(word) > ems ? word.replace(CHARACTER_BEFORE_ANOTHER, `$&${ZERO_WIDTH_SPACE}`) : word,
  );
}

/** Of the words that cannot break. */
export function longestWord(text: string): string {
  const words = text.replaceAll(ZERO_WIDTH_SPACE, ' ').match(WORD) ?? [];
  return words.reduce((one, other) => (textWidth(other) > textWidth(one) ? other : one), '');
}

/** Whether it has a string, such as a key or an identifier, that would tear justified lines apart. */
export function hasLongString(text: string): boolean {
  return (
    LONG_WORD.test(text) && (BROKEN_ANYWHERE.test(text) || longestWord(text).length >= LONG_STRING)
  );
}

/** Empty for a run that is no text. */
export function textOf(run: Run): string {
  if (typeof run === 'string') return run;
  if (run.kind === 'ruby') return run.base;
  return run.kind === 'text' ? run.text : '';
}

/** The parts of a BCP 47 tag that Typst takes. */
export function textLanguage(tag: string): TextLanguage {
  const [first, ...rest] = tag.split('-');
  const lang = /^[a-z]{2,3}$/i.test(first) ? first.toLowerCase() : 'und';
  const region = rest.find((part) => /^[a-z]{2}$/i.test(part));
  return region ? { lang, region } : { lang };
}
