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
const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const IRREGULAR_ORDINALS = new Map(
  Object.entries({
    one: 'first',
    two: 'second',
    three: 'third',
    five: 'fifth',
    eight: 'eighth',
    nine: 'ninth',
    twelve: 'twelfth',
  }),
);
const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const CYRILLIC = 'абвгдежзиклмнопрстуфхцчшщыэюя';
const LARGEST_SPELLED = 999;

const FORMATS = new Map<string, (value: number) => string>([
  ['decimalZero', (value) => String(value).padStart(2, '0')],
  ['lowerRoman', roman],
  ['upperRoman', (value) => roman(value).toUpperCase()],
  ['lowerLetter', (value) => letters(value, LATIN)],
  ['upperLetter', (value) => letters(value, LATIN).toUpperCase()],
  ['russianLower', (value) => letters(value, CYRILLIC)],
  ['russianUpper', (value) => letters(value, CYRILLIC).toUpperCase()],
  ['ordinal', (value) => `${value}${ordinalWords(value).slice(-2)}`],
  ['cardinalText', (value) => capitalize(words(value))],
  ['ordinalText', (value) => capitalize(ordinalWords(value))],
  ['chineseCounting', han],
  ['chineseCountingThousand', han],
  ['taiwaneseCountingThousand', han],
  ['japaneseCounting', han],
]);

/** A number in one of Word's formats; in digits when the format is not known. */
export function formatNumber(value: number, format: string): string {
  if (format === 'none' || format === 'bullet') return '';
  const spell = value > 0 && value <= LARGEST_SPELLED ? FORMATS.get(format) : undefined;
  return spell ? spell(value) : String(value);
}

function roman(value: number): string {
  const step = ROMAN.find(([, worth]) => worth <= value);
  return step ? step[0] + roman(value - step[1]) : '';
}

/** After z, Word counts aa, bb, cc. */
function letters(value: number, alphabet: string): string {
  return alphabet[(value - 1) % alphabet.length].repeat(Math.ceil(value / alphabet.length));
}

function words(value: number): string {
  if (value < 20) return SMALL[value];
  const [head, rest] =
    value < 100
      ? [`${TENS[Math.floor(value / 10) - 2]}-`, value % 10]
      : [`${SMALL[Math.floor(value / 100)]} hundred `, value % 100];
  return rest === 0 ? head.slice(0, -1) : head + words(rest);
}

function ordinalWords(value: number): string {
  return words(value).replace(
    /[a-z]+$/,
    (last) => IRREGULAR_ORDINALS.get(last) ?? `${last.replace(/y$/, 'ie')}th`,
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
