// What a UTF-16 unit does to the count, as bits. Punctuation has none of the last three.
const CLASSIFIED = 8;
const LETTER = 1;
const ENDS_WORD = 2;
const IDEOGRAPH = 4;

const kinds = new Uint8Array(0x10000);

// Text is copied here to be read, since `charCodeAt` is slow on strings that were cut or joined.
const PIECE_LENGTH = 16 * 1024;
const units = new Uint16Array(PIECE_LENGTH);
const piece = Buffer.from(units.buffer);

/**
 * Counts runs of letters and digits between spaces or dashes. Chinese and Japanese are written
 * without spaces, so each of their characters is one word, as word processors count them.
 */
export function countWords(text: string): number {
  let words = 0;
  let inWord = 0;
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const end = piece.write(text.slice(start, start + PIECE_LENGTH), 'utf16le') >> 1;
    // Word boundaries defeat branch prediction, so arithmetic is faster than `if`.
    for (let at = 0; at < end; at++) {
      const unit = units[at];
      const kind = kinds[unit] || (kinds[unit] = CLASSIFIED | classify(unit));
      words = (words + (kind & LETTER & ~inWord) + ((kind & IDEOGRAPH) >> 2)) | 0;
      inWord = (inWord | kind) & ~((kind & ENDS_WORD) >> 1) & LETTER;
    }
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
