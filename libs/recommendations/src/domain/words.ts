const UNSPACED =
  '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const SCRIPT_RUNS = new RegExp(`[${UNSPACED}]+|[^${UNSPACED}]+`, 'gu');
const WORDS = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
/** Text of these letters and common punctuation is split several times faster without `\p{…}`. */
const LATIN = '0-9A-Za-zÀ-ÖØ-öø-ɏ';
const LATIN_WORDS = new RegExp(`[${LATIN}]+`, 'g');
const BEYOND_LATIN = new RegExp(`[^${LATIN}\\0-©«-±»¿\\u2000-\\u206f]`);
const NOT_ASCII = /[^ -~\s]/;
/** Accents and vowel points. Other marks, as in kana and Indic scripts, make another letter. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]|\p{Variation_Selector}/gu;
const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_OFFSET = 0x60;
/** Letters that Unicode does not take apart, as people type them on another keyboard. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ς: 'σ',
};
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/** Drops case, accents, width and the difference between the two kinds of kana. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .normalize('NFC')
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter])
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET));
}

/** Whether a word is in a script, such as Chinese, in which spaces do not mark off words. */
export function isUnspaced(word: string): boolean {
  return word.charCodeAt(0) > 0xdff && HAS_UNSPACED.test(word);
}

/** Runs of letters and digits, as written. A run of an unspaced script counts as one word. */
export function splitWords(text: string): string[] {
  if (!BEYOND_LATIN.test(text)) return text.match(LATIN_WORDS) ?? [];
  const words = text.match(WORDS) ?? [];
  return HAS_UNSPACED.test(text) ? words.flatMap((word) => word.match(SCRIPT_RUNS) ?? []) : words;
}

/** Overlapping pairs of characters find the words of an unspaced script with no dictionary. */
export function characterPairs(run: string): string[] {
  const characters = [...run];
  if (characters.length < 2) return characters;
  return characters.slice(1).map((character, index) => characters[index] + character);
}

/** FNV-1a. Stored profiles hold these numbers, so a change needs a new profile format. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash >>> 0;
}

/** The same for texts that differ only in case, accents, spacing and punctuation. */
export function fingerprintOf(text: string): number {
  return hashOf(foldedWords(text).join(''));
}

/** A title of nothing but symbols is one word. */
export function foldedWords(text: string): string[] {
  const words = splitWords(fold(text));
  return words.length > 0 || !text.trim() ? words : [text.trim()];
}
