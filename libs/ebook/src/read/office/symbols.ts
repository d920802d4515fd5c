import { codePoint } from 'dingbat-to-unicode';

/**
 * E-readers have few of the ornaments that Unicode took over from these fonts in its later planes,
 * so those become the nearest that common fonts hold. Each row is a range and its stand-in.
 */
const STAND_INS: [first: number, last: number, character: string][] = [
  [0x1f57b, 0x1f581, '☎'],
  [0x1f582, 0x1f586, '✉'],
  [0x1f589, 0x1f58d, '✎'],
  [0x1f5f4, 0x1f5f4, '✗'],
  [0x1f5f5, 0x1f5f5, '☒'],
  [0x1f5f6, 0x1f5f6, '✗'],
  [0x1f5f7, 0x1f5f7, '☒'],
  [0x1f5f8, 0x1f5f8, '✓'],
  [0x1f5f9, 0x1f5f9, '☑'],
  [0x1f668, 0x1f66f, '❦'],
  [0x1f780, 0x1f78b, '●'],
  [0x1f78c, 0x1f796, '□'],
  [0x1f797, 0x1f7a0, '◆'],
  [0x1f7a1, 0x1f7ae, '✚'],
  [0x1f7af, 0x1f7bf, '✱'],
  [0x1f7c0, 0x1f7d4, '✦'],
];
const LEAVES = { first: 0x1f650, last: 0x1f667, standIns: '☙☙❧❧' };
const ARROWS = { first: 0x1f800, last: 0x1f887, standIns: '←↑→↓' };
/** Arrows from here on come in sets of eight, with the diagonals. */
const EIGHT_ARROWS = { first: 0x1f850, standIns: '←↑→↓↖↗↘↙' };
const PRIVATE_USE_START = 0xf000;

export function isSymbolFont(font: string | undefined): font is string {
  return font !== undefined && /^(symbol|wingdings( [23])?|webdings)$/i.test(font);
}

/** The Unicode character for a code in a font that has pictures where letters should be. */
export function symbolCharacter(font: string | undefined, code: number): string | undefined {
  const privateUse = code >= PRIVATE_USE_START && code <= PRIVATE_USE_START + 0xff;
  const index = privateUse ? code - PRIVATE_USE_START : code;
  if (!isSymbolFont(font) || index > 0xff) {
    return index >= 0x20 && index <= 0x10ffff ? String.fromCodePoint(index) : undefined;
  }
  if (index === 0x20 || index === 0xa0) return ' ';
  const exact = codePoint(font, index);
  return exact && (standIn(exact.codePoint) ?? exact.string);
}

function standIn(code: number): string | undefined {
  for (const { first, last, standIns } of [LEAVES, ARROWS]) {
    if (code < first || code > last) continue;
    return code >= EIGHT_ARROWS.first ? EIGHT_ARROWS.standIns[code % 8] : standIns[code % 4];
  }
  return STAND_INS.find(([first, last]) => code >= first && code <= last)?.[2];
}
