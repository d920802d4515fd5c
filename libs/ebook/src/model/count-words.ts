enum Kind {
  Unknown,
  Letter,
  Ideograph,
  Separator,
  Punctuation,
}

let kinds: Uint8Array | undefined;

/**
 * Counts runs of letters and digits between spaces or dashes. Chinese and Japanese are written
 * without spaces, so each of their characters is one word, as word processors count them.
 */
export function countWords(text: string): number {
  const known = (kinds ??= new Uint8Array(0x10000));
  let words = 0;
  let inWord = false;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const kind: Kind = known[unit] || (known[unit] = classify(unit));
    if (kind === Kind.Letter) {
      if (!inWord) words++;
      inWord = true;
    } else if (kind !== Kind.Punctuation) {
      if (kind === Kind.Ideograph) words++;
      inWord = false;
    }
  }
  return words;
}

function classify(unit: number): Kind {
  const startsRareIdeograph = unit >= 0xd840 && unit <= 0xd8bf;
  const startsRareLetter = unit >= 0xd800 && unit <= 0xd83b;
  const character = String.fromCharCode(unit);
  if (startsRareIdeograph || /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]/u.test(character)) {
    return Kind.Ideograph;
  }
  if (startsRareLetter || /[\p{L}\p{N}]/u.test(character)) return Kind.Letter;
  return /[\s\p{Cc}—―、。，]/u.test(character) ? Kind.Separator : Kind.Punctuation;
}
