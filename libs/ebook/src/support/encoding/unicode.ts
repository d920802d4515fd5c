import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SAMPLE_BYTES = 4096;

/** Well-formed sequences, or else one bad byte with its continuations, in bytes read as Latin-1. */
const UTF8_PIECE =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,999})|[\xe0-\xf4][\x80-\xbf]+|[\x80-\xff]/g;

export function encodingFromMark(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** UTF-16 with no mark shows in its high bytes: nearly all belong to one script or to ASCII. */
export function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, Math.min(SAMPLE_BYTES, bytes.length - (bytes.length % 2)));
  if (!sample.some((byte) => byte < 0x09 || byte === 0x30)) return undefined;
  const little = sample.toString('utf16le');
  const big = Buffer.from(sample).swap16().toString('utf16le');
  for (const isText of [isAlphabetic, isEastAsian]) {
    if (isText(little)) return 'utf-16le';
    if (isText(big)) return 'utf-16be';
  }
  return undefined;
}

function isAlphabetic(text: string): boolean {
  return share(text, /[\t\n\r -~\xa0-\u06ff\u2010-\u2026\p{sc=Deva}\p{sc=Thai}]/gu) > 0.9;
}

/** Pairs of ASCII letters read as ideographs too, so kana, Hangul or full-width stops must show. */
function isEastAsian(text: string): boolean {
  return (
    share(text, /[\t\n\r -~\u2010-\u2026\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e]/g) >
      0.98 &&
    (share(text, /[、。，]/g) > 0.01 || share(text, /[\n ]/g) > 0.05)
  );
}

function share(text: string, characters: RegExp): number {
  return (text.match(characters)?.length ?? 0) / text.length;
}

/** Other encodings form a UTF-8 sequence only by chance, so a clear majority of them decides. */
export function isDamagedUtf8(bytes: Buffer): boolean {
  let good = 0;
  let bad = 0;
  for (const [, sequences] of bytes.toString('latin1').matchAll(UTF8_PIECE)) {
    if (sequences) good += sequences.length / 2;
    else bad += 1;
    if (bad > good + 500) return false;
  }
  return good >= 2 * bad;
}

/** A stray byte is most often Windows-1252 pasted in; a cut-off sequence cannot be recovered. */
export function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(UTF8_PIECE, (piece, sequences?: string) => {
    const raw = Buffer.from(piece, 'latin1');
    return sequences || raw.length > 1 ? raw.toString('utf8') : iconv.decode(raw, 'windows-1252');
  });
}
