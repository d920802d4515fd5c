import { addUp, continuesNumber, valueOfWord } from './number-words';

export interface Numeral {
  value: number;
  style: 'digits' | 'roman' | 'words';
  /** How many characters it takes up. */
  length: number;
}

const DIGITS =
  /^([0-9０-９٠-٩۰-۹०-९০-৯๐-๙]{1,4})(?:st|nd|rd|th|[eè]re?|e|[ºª°]|-?[яй])?(?![\p{L}\p{N}])/u;
const DIGIT_ZEROS = [...'０๐০०۰٠0'].map((zero) => zero.charCodeAt(0));
const ROMAN =
  /^(?=[ivxlcdm])(?:m{0,2}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4}))(?![\p{L}\p{N}'’])/iu;
const ROMAN_VALUES: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
const WORD = /^( (?:and |et |y |e |en |und )?)?(\p{L}{2,30}(?:-\p{L}+){0,3})(?![\p{L}'’])/iu;

const HAN_DIGITS = [
  '〇○零Ｏ',
  '一壹',
  '二两兩贰貳',
  '三叁參',
  '四肆',
  '五伍',
  '六陆陸',
  '七柒',
  '八捌',
  '九玖',
];
const HAN_UNITS: Record<string, number> = { 十: 10, 拾: 10, 廿: 20, 卅: 30, 百: 100, 千: 1000 };
export const HAN_NUMERALS = HAN_DIGITS.join('') + Object.keys(HAN_UNITS).join('');

/** The number with which a text starts. */
export function readNumeral(text: string): Numeral | undefined {
  const digits = DIGITS.exec(text);
  if (digits) return { value: valueOfDigits(digits[1]), style: 'digits', length: digits[0].length };
  const words = readWords(text);
  if (words) return words;
  const roman = ROMAN.exec(withLatinLookalikes(text))?.[0];
  return roman ? { value: valueOfRoman(roman), style: 'roman', length: roman.length } : undefined;
}

/** Reads both 二十一 and the positional 二一. */
export function valueOfHan(numeral: string): number {
  if (!HAN_NUMERALS.includes(numeral[0])) return valueOfDigits(numeral);
  let total = 0;
  let pending = 0;
  for (const character of numeral) {
    if (character in HAN_UNITS) {
      total += (pending || 1) * HAN_UNITS[character];
      pending = 0;
    } else {
      pending = pending * 10 + HAN_DIGITS.findIndex((forms) => forms.includes(character));
    }
  }
  return total + pending;
}

function valueOfDigits(digits: string): number {
  return [...digits].reduce((value, digit) => {
    const code = digit.charCodeAt(0);
    return value * 10 + code - (DIGIT_ZEROS.find((zero) => zero <= code) ?? code);
  }, 0);
}

/** Russian and Greek typists write Roman numerals with their own letters. */
function withLatinLookalikes(text: string): string {
  return text.slice(0, 16).replace(/[ХΧІΙ]/g, (letter) => ('ХΧ'.includes(letter) ? 'X' : 'I'));
}

function valueOfRoman(numeral: string): number {
  const values = [...numeral.toLowerCase()].map((letter) => ROMAN_VALUES[letter] ?? 0);
  return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

function readWords(text: string): Numeral | undefined {
  let value = 0;
  let length = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text.slice(length))) {
    const next = valueOfWord(match[2]);
    const linked = match[1]?.length > 1;
    if (next === undefined || (length > 0 && !linked && !continuesNumber(value, next))) break;
    value = addUp(value, next);
    length += match[0].length;
  }
  return length > 0 ? { value, style: 'words', length } : undefined;
}
