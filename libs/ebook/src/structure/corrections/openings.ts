import type { Passage } from '../paragraphs/passage';

/** Makes of a text what is compared when a correction looks for its paragraph. */
export type KeyOf = (text: string) => string;

export const STEM_LENGTH = 6;
const LONGEST_OPENING = 60;
const PLAIN_ENGLISH = /^[ -~\n–—‘’“”]*$/;
/** As most headings are. */
const ONLY_WORDS = /^[A-Za-z\d]+(?: [A-Za-z\d]+){0,12}$/;
const INVISIBLE = /[\p{Cf}\ufe0f]/gu;
const QUOTES = /['`´‘’‚‛“”„‟«»‹›ʼ′″「」『』]/g;
const DASHES = /[\p{Pd}−](?:\s*[\p{Pd}−])*/gu;
const UNUSUAL_SPACE = /\s{2,}|[^\S ]/g;
/** Only the space between two words of a spaced script tells anything. */
const IDLE_SPACE = / (?:(?<![\p{N}\p{Lu}\p{Ll}] )|(?![\p{N}\p{Lu}\p{Ll}]))/gu;

/** Without case, spacing and the style of quotation marks, dashes and ellipses. */
export const STRICT: KeyOf = (text) =>
  ONLY_WORDS.test(text)
    ? text.toLowerCase()
    : lowerCase(text)
        .replace(INVISIBLE, '')
        .replace(QUOTES, '"')
        .replace(DASHES, '-')
        .replace(UNUSUAL_SPACE, ' ')
        .replace(IDLE_SPACE, '');

/** Letters and digits alone, for an opening copied with its markup or without its quotation mark. */
export const LENIENT: KeyOf = (text) => lowerCase(text).replace(/[^\p{L}\p{N}]+/gu, '');

/** Going through capitals makes "ß" and "SS" alike. */
function lowerCase(text: string): string {
  if (PLAIN_ENGLISH.test(text)) return text.toLowerCase();
  return text.normalize('NFKC').toUpperCase().toLowerCase().replaceAll('ς', 'σ');
}

/** The first character of the lenient key, or nothing for a text that opens with no letter. */
export function firstLetter(text: string): string {
  const first = text.charCodeAt(0);
  const code = text.charCodeAt(isPunctuation(first) ? 1 : 0) | 32;
  if (code >= 97 && code <= 122) return String.fromCharCode(code);
  const letter = /[\p{L}\p{N}]\p{M}*/u.exec(text)?.[0] ?? '';
  return lowerCase(letter).charAt(0);
}

/** The first few characters of the lenient key, found without making all of it. */
export function stemOf(text: string): string {
  let stem = '';
  for (let at = 0; at < text.length && stem.length < STEM_LENGTH; at++) {
    const code = text.charCodeAt(at);
    if (isPunctuation(code)) continue;
    if (
      code > 122 ||
      (text.charCodeAt(at + 1) >= 0x300 && !isPunctuation(text.charCodeAt(at + 1)))
    ) {
      const key = LENIENT(text.slice(0, at + STEM_LENGTH * 4));
      return (key.length > STEM_LENGTH ? key : LENIENT(text.slice(0, 240))).slice(0, STEM_LENGTH);
    }
    stem += text[at];
  }
  return stem.toLowerCase();
}

/** Of ASCII, or a typeset dash or quotation mark. */
function isPunctuation(code: number): boolean {
  if (code > 127) return code >= 0x2010 && code <= 0x201f;
  return code < 48 || (code > 57 && code < 65) || (code > 90 && code < 97) || code > 122;
}

/** A paragraph with no words goes by its picture's description, or by what it is. */
export function nameOf({ text, runs, role }: Passage): string {
  if (text.length > 20 || /[^\s\p{Cf}\ufe0f]/u.test(text)) return text;
  for (const { atom } of runs) {
    if (typeof atom !== 'string' && atom.kind === 'image') return atom.alt.trim() || '[Picture]';
  }
  return role === 'sceneBreak' ? '* * *' : '[Empty]';
}

/** The paragraph's first words: enough to know it by, and few enough to survive a revision. */
export function openingOf(passage: Passage): string {
  const name = nameOf(passage)
    .slice(0, LONGEST_OPENING * 4)
    .replace(UNUSUAL_SPACE, ' ');
  if (name.length <= LONGEST_OPENING) return name.trim();
  const space = name.lastIndexOf(' ', LONGEST_OPENING);
  if (space > LONGEST_OPENING / 3) return name.slice(0, space);
  // The cut must leave no word, and no character, in two halves.
  return /^.{1,60}[\p{N}\p{Lu}\p{Ll}\p{M}]*/su.exec(name)?.[0] ?? name;
}
