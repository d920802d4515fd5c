// What a UTF-16 unit does to the count, as bits. Punctuation has none of the last three.
const CLASSIFIED = 8;
const LETTER = 1;
const ENDS_WORD = 2;
const IDEOGRAPH = 4;

const kinds = new Uint8Array(0x10000);

/**
 * Counts runs of letters and digits between spaces or dashes. Chinese and Japanese are written
 * without spaces, so each of their characters is one word, as word processors count them.
 */
export function countWords(text: string): number {
  let words = 0;
  let inWord = 0;
  // Word boundaries defeat branch prediction, so arithmetic is faster than `if`.
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const kind = kinds[unit] || (kinds[unit] = CLASSIFIED | classify(unit));
    words += (kind & LETTER & ~inWord) + ((kind & IDEOGRAPH) >> 2);
    inWord = (inWord | kind) & ~((kind & ENDS_WORD) >> 1) & LETTER;
  }
  return words;
}

function classify(unit: number): number {
  const startsRareIdeograph = unit >= 0xd840 && unit <= 0xd8bf;
  const startsRareLetter = unit >= 0xd800 && unit <= 0xd83b;
  const character = String.fromCharCode(unit);
  if (startsRareIdeograph || /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]/u.test(character)) {
    return IDEOGRAPH | ENDS_WORD;
  }
  if (startsRareLetter || /[\p{L}\p{N}]/u.test(character)) return LETTER;
  return /[\s\p{Cc}—―、。，]/u.test(character) ? ENDS_WORD : 0;
}
