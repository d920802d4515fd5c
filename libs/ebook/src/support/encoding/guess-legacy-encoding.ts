import iconv from 'iconv-lite';
import { ALPHABETS, type Alphabet } from './alphabets';

const SAMPLE_BYTES = 1500;

/** How surprising each event is in real text, roughly as a negative natural logarithm. */
const SURPRISE = {
  ascii: 2.5,
  punctuation: 2,
  symbolInWord: 4,
  foreignCharacter: 9,
  undecodable: 16,
  commonEastAsian: 4.5,
  rareEastAsian: 8.5,
  capital: 1.5,
  capitalInWord: 7,
  mixedScripts: 6,
  adjacentAccents: 2.5,
  rarerEncoding: 2,
  otherLanguage: 5,
};

const PUNCTUATION = new Set('“”‘’„—–…«»\u00a0¿¡°£€§©·•№½×،؛؟　、。，：；？！「」『』（）《》');
const JOINERS = new Set('’—–…\u00a0');
const EAST_ASIAN = /[\u3041-\u30ff\u4e00-\u9fff\uac00-\ud7a3]/;

/**
 * Reads a sample in every encoding and takes the reading that looks most like some language.
 * Unlike detectors built on n-grams, this holds on a single sentence.
 */
export function guessLegacyEncoding(bytes: Buffer, language?: string): string {
  const words = wordsOutsideAscii(bytes);
  const sample = Buffer.from(words, 'latin1');
  // The East Asian tables are slow to load, and such text is mostly pairs of high bytes.
  const mayBeEastAsian = (words.match(/[\x80-\xff]{2}/g)?.length ?? 0) > words.length / 12;
  const hinted = language?.toLowerCase().split('-')[0];
  let best = { encoding: 'windows-1252', surprise: Infinity };
  for (const alphabet of ALPHABETS) {
    if (alphabet.script === 'eastAsian' && !mayBeEastAsian) continue;
    const unexpected = hinted && !alphabet.languages.includes(hinted) ? SURPRISE.otherLanguage : 0;
    for (const [rank, encoding] of alphabet.encodings.entries()) {
      const rarity = encoding === 'windows-1252' ? 0 : SURPRISE.rarerEncoding + Math.min(rank, 1);
      const surprise =
        unexpected + rarity + surpriseOf(iconv.decode(sample, encoding), alphabet, best.surprise);
      if (surprise < best.surprise) best = { encoding, surprise };
    }
  }
  return best.encoding;
}

/** Cuts at white space, which is no part of a character in any of these encodings. */
function wordsOutsideAscii(bytes: Buffer): string {
  let words = '';
  for (let at = 0; at < bytes.length && words.length < SAMPLE_BYTES; at++) {
    if (bytes[at] < 0x80) continue;
    const first = at;
    let start = at;
    while (start > Math.max(0, first - 20) && bytes[start - 1] > 0x20) start--;
    while (at < first + SAMPLE_BYTES && bytes[at] > 0x20) at++;
    words += `${bytes.toString('latin1', start, at)} `;
  }
  return words;
}

function surpriseOf(text: string, alphabet: Alphabet, giveUpAt: number): number {
  let total = 0;
  for (let at = 0; at < text.length && total < giveUpAt; at++) {
    const character = text[at];
    total +=
      character < '\x80'
        ? SURPRISE.ascii
        : surpriseInPlace(character, text[at - 1] ?? ' ', text[at + 1] ?? ' ', alphabet);
  }
  return total;
}

function surpriseInPlace(
  character: string,
  before: string,
  after: string,
  alphabet: Alphabet,
): number {
  if (character === '\ufffd' || character < '\xa0') return SURPRISE.undecodable;
  if (PUNCTUATION.has(character)) {
    const inWord = hasCase(before) && hasCase(after) && !JOINERS.has(character);
    return SURPRISE.punctuation + (inWord ? SURPRISE.symbolInWord : 0);
  }
  const touchesAscii = isAsciiLetter(before) || isAsciiLetter(after);
  const mixed = alphabet.script !== 'latin' && touchesAscii ? SURPRISE.mixedScripts : 0;
  if (alphabet.script === 'eastAsian') return mixed + surpriseOfEastAsian(character, alphabet);
  const crowded = alphabet.script === 'latin' && before >= '\xc0' && !PUNCTUATION.has(before);
  return (
    mixed +
    (crowded ? SURPRISE.adjacentAccents : 0) +
    surpriseOfLetter(character, alphabet) +
    surpriseOfCase(character, before)
  );
}

function surpriseOfEastAsian(character: string, { letters }: Alphabet): number {
  if (letters.includes(character)) return SURPRISE.commonEastAsian;
  return EAST_ASIAN.test(character) ? SURPRISE.rareEastAsian : SURPRISE.undecodable;
}

/** Letter frequencies fall off about evenly from the commonest to the rarest. */
function surpriseOfLetter(character: string, { letters }: Alphabet): number {
  const rank = Math.max(letters.indexOf(character), letters.indexOf(character.toLowerCase()));
  if (rank < 0) return SURPRISE.foreignCharacter;
  return Math.log(letters.length / 3) + (3 * rank) / letters.length;
}

function surpriseOfCase(character: string, before: string): number {
  if (character === character.toLowerCase()) return 0;
  return before === before.toUpperCase() ? SURPRISE.capital : SURPRISE.capitalInWord;
}

function hasCase(character: string): boolean {
  return character.toLowerCase() !== character.toUpperCase();
}

function isAsciiLetter(character: string): boolean {
  return character < '\x80' && hasCase(character);
}
