/** Adobe's Symbol encoding from 0x20 to 0x7E, and from 0xA0. U+FFFD marks a gap. */
const SYMBOL_LOW =
  ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼';
const SYMBOL_HIGH =
  '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\ufffd〉∫';

/** Those that Word's AutoCorrect types, and the usual bullets, ticks and ornaments. */
const WINGDINGS = new Map([
  [0x20, ' '],
  [0x28, '☎'],
  [0x2a, '✉'],
  [0x46, '☞'],
  [0x4a, '☺'],
  [0x4b, '😐'],
  [0x4c, '☹'],
  [0x6c, '●'],
  [0x6e, '■'],
  [0x6f, '□'],
  [0x71, '❑'],
  [0x75, '◆'],
  [0x76, '❖'],
  [0x96, '❧'],
  [0x97, '☙'],
  [0x9f, '•'],
  [0xa7, '▪'],
  [0xa8, '◻'],
  [0xab, '★'],
  [0xd8, '➢'],
  [0xdf, '←'],
  [0xe0, '→'],
  [0xe1, '↑'],
  [0xe2, '↓'],
  [0xe7, '←'],
  [0xe8, '→'],
  [0xef, '⇦'],
  [0xf0, '⇨'],
  [0xf3, '⇔'],
  [0xfb, '✗'],
  [0xfc, '✓'],
  [0xfd, '☒'],
  [0xfe, '☑'],
]);

export const UNKNOWN_SYMBOL = '\ufffd';
const PRIVATE_USE_START = 0xf000;

export function isSymbolFont(font: string | undefined): font is string {
  return font !== undefined && /^(symbol|wingdings( \d)?|webdings)$/i.test(font);
}

/** The Unicode character for a code in a font that has pictures where letters should be. */
export function symbolCharacter(font: string | undefined, code: number): string {
  const privateUse = code >= PRIVATE_USE_START && code <= PRIVATE_USE_START + 0xff;
  const index = privateUse ? code - PRIVATE_USE_START : code;
  if (!isSymbolFont(font) || index > 0xff) {
    return index >= 0x20 && index <= 0xffff ? String.fromCharCode(index) : UNKNOWN_SYMBOL;
  }
  if (/^wingdings$/i.test(font)) return WINGDINGS.get(index) ?? UNKNOWN_SYMBOL;
  if (!/^symbol$/i.test(font)) return UNKNOWN_SYMBOL;
  return (index < 0xa0 ? SYMBOL_LOW[index - 0x20] : SYMBOL_HIGH[index - 0xa0]) ?? UNKNOWN_SYMBOL;
}
