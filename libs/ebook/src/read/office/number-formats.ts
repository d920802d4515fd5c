import { spellNumber } from './spelled-numbers';

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const CYRILLIC = 'абвгдежзиклмнопрстуфхцчшщыэюя';
const HEBREW = 'אבגדהוזחטיכלמנסעפצקרשת';
/** Most languages that are not listed write a full stop. */
const ORDINAL_ENDINGS = new Map(
  Object.entries({ es: 'º', it: 'º', pt: 'º', nl: 'e', ru: '-й', uk: '-й', el: 'ο' }),
);
const LARGEST_SPELLED = 999;

const FORMATS = new Map<string, (value: number, language: string) => string>([
  ['decimalZero', (value) => String(value).padStart(2, '0')],
  ['lowerRoman', roman],
  ['upperRoman', (value) => roman(value).toUpperCase()],
  ['lowerLetter', (value) => letters(value, LATIN)],
  ['upperLetter', (value) => letters(value, LATIN).toUpperCase()],
  ['russianLower', (value) => letters(value, CYRILLIC)],
  ['russianUpper', (value) => letters(value, CYRILLIC).toUpperCase()],
  ['ordinal', (value, language) => value + ordinalEnding(value, language)],
  ['cardinalText', (value, language) => capitalize(spellNumber(value, 'toCardinal', language))],
  ['ordinalText', (value, language) => capitalize(spellNumber(value, 'toOrdinal', language))],
  ['decimalFullWidth', (value) => digits(value, '０１２３４５６７８９')],
  ['ideographDigital', (value) => digits(value, '〇一二三四五六七八九')],
  ['thaiNumbers', (value) => digits(value, '๐๑๒๓๔๕๖๗๘๙')],
  ['hindiNumbers', (value) => digits(value, '०१२३४५६७८९')],
  ['hebrew1', hebrew],
  ['hebrew2', (value) => letters(value, HEBREW)],
  ['arabicAlpha', (value) => letters(value, 'أبتثجحخدذرزسشصضطظعغفقكلمنهوي')],
  ['arabicAbjad', (value) => letters(value, 'أبجدهوزحطيكلمنسعفصقرشتثخذضظغ')],
  ['taiwaneseCounting', han],
  ['chineseCounting', han],
  ['chineseCountingThousand', han],
  ['taiwaneseCountingThousand', han],
  ['japaneseCounting', han],
]);

/** A number in one of Word's formats; in digits when the format is not known. */
export function formatNumber(value: number, format: string, language = 'en'): string {
  if (format === 'none' || format === 'bullet') return '';
  const spell = value > 0 && value <= LARGEST_SPELLED ? FORMATS.get(format) : undefined;
  return spell ? spell(value, language) : String(value);
}

function roman(value: number): string {
  const step = ROMAN.find(([, worth]) => worth <= value);
  return step ? step[0] + roman(value - step[1]) : '';
}

/** After z, Word counts aa, bb, cc. */
function letters(value: number, alphabet: string): string {
  return alphabet[(value - 1) % alphabet.length].repeat(Math.ceil(value / alphabet.length));
}

function digits(value: number, set: string): string {
  return String(value).replace(/\d/g, (digit) => set[Number(digit)]);
}

function ordinalEnding(value: number, language: string): string {
  const [code] = language.toLowerCase().split('-');
  if (code === 'en') return spellNumber(value, 'toOrdinal', code).slice(-2);
  if (code === 'fr') return value === 1 ? 'er' : 'e';
  return ORDINAL_ENDINGS.get(code) ?? '.';
}

/** 15 and 16 are written 9 + 6 and 9 + 7. */
function hebrew(value: number): string {
  const letter = (digit: number, first: number): string => (digit ? HEBREW[first + digit - 1] : '');
  const hundreds = Math.floor(value / 100);
  const rest = letter(Math.floor(value / 10) % 10, 9) + letter(value % 10, 0);
  return (
    'ת'.repeat(Math.floor(hundreds / 4)) +
    letter(hundreds % 4, 18) +
    rest.replace('יה', 'טו').replace('יו', 'טז')
  );
}

function han(value: number): string {
  const digit = (place: number): string => '零一二三四五六七八九'[Math.floor(value / place) % 10];
  return `${digit(100)}百${digit(10)}十${digit(1)}`
    .replace(/零[百十]/g, '零')
    .replace(/^零+|零+$/g, '')
    .replace(/^一十/, '十');
}

function capitalize(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
