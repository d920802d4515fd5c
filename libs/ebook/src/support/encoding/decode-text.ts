import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessLegacyEncoding } from './guess-legacy-encoding';
import { decodeUtf8, encodingFromMark, isDamagedUtf8, unmarkedUtf16 } from './unicode';

export interface DecodingHints {
  /** What the file says of itself. Bytes that are plainly Unicode overrule it. */
  declaredEncoding?: string;
  language?: string;
}

export interface DecodedText {
  /** With no byte order mark, and with LF line ends. */
  text: string;
  encoding: string;
}

const SNIFFED_BYTES = 8192;
const MOST_CONTROL_SHARE = 0.02;
const FEW_CONTROLS = 4;

export function decodeText(bytes: Uint8Array, hints: DecodingHints = {}): DecodedText {
  const buffer = asBuffer(bytes);
  const encoding = encodingOf(buffer, hints);
  return { text: withPlainLineEnds(decodeAs(buffer, encoding)), encoding };
}

/** True for text in any encoding, even with a few stray control characters. */
export function looksLikeText(bytes: Uint8Array): boolean {
  const buffer = asBuffer(bytes).subarray(0, SNIFFED_BYTES);
  const sample = decodeAs(buffer, encodingFromMark(buffer) ?? unmarkedUtf16(buffer) ?? 'latin1');
  // eslint-disable-next-line no-control-regex
  const controls = sample.match(/[\0-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  const allowed = Math.max(
    sample.length * MOST_CONTROL_SHARE,
    Math.min(FEW_CONTROLS, sample.length / 5),
  );
  return controls <= allowed;
}

/** Drops a byte order mark and makes every line end LF. */
export function withPlainLineEnds(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\r\n(?!\r\n)|\r\n?/g, '\n') : unmarked;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function encodingOf(bytes: Buffer, hints: DecodingHints): string {
  const unicode = encodingFromMark(bytes) ?? unmarkedUtf16(bytes);
  if (unicode) return unicode;
  if (isAscii(bytes) && bytes.includes('\x1b$B')) return 'iso-2022-jp';
  if (isUtf8(bytes) || isDamagedUtf8(bytes)) return 'utf-8';
  return legacyEncodingNamed(hints.declaredEncoding) ?? guessLegacyEncoding(bytes, hints.language);
}

/** Reads the label as a browser does, to which Latin-1 means Windows-1252. */
function legacyEncodingNamed(label: string | undefined): string | undefined {
  if (!label || /utf|ascii/i.test(label)) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return iconv.encodingExists(encoding) ? encoding : undefined;
  } catch {
    return undefined;
  }
}

function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return decodeUtf8(bytes);
  if (encoding === 'latin1') return bytes.toString(encoding);
  if (encoding === 'iso-2022-jp') return new TextDecoder(encoding).decode(bytes);
  return iconv.decode(bytes, encoding);
}
