import { decode } from 'bmp-ts';
import sharp, { type Sharp } from 'sharp';
import { openImage } from './decode';

/** A Windows bitmap as metafiles hold it: a BMP file without the file's own header. */
export interface Bitmap {
  /** The header, with any colour masks and palette. */
  info: Buffer;
  bits: Buffer;
  width: number;
  height: number;
  bitsPerPixel: number;
  bottomUp: boolean;
}

const FILE_HEADER_BYTES = 14;
const CORE_HEADER_BYTES = 12;
const INFO_HEADER_BYTES = 40;
const ALPHA_HEADER_BYTES = 56;
const COMPRESSION = { none: 0, masks: 3, jpeg: 4, png: 5 };

/** Reads a BMP file or a bare bitmap, without decoding it. Undefined for anything else. */
export function readBitmap(bytes: Buffer): Bitmap | undefined {
  if (bytes.length < FILE_HEADER_BYTES + CORE_HEADER_BYTES) return undefined;
  if (bytes.toString('latin1', 0, 2) === 'BM') {
    const start = bytes.readUInt32LE(10);
    return toBitmap(bytes.subarray(FILE_HEADER_BYTES, start), bytes.subarray(start));
  }
  const headerBytes = bytes.readUInt32LE(0);
  if (![INFO_HEADER_BYTES, 108, 124].includes(headerBytes) || bytes.length < headerBytes) return;
  const depth = bytes.readUInt16LE(14);
  const colours = bytes.readUInt32LE(32) || (depth <= 8 ? 2 ** depth : 0);
  const masked = headerBytes === INFO_HEADER_BYTES && bytes.readUInt32LE(16) === COMPRESSION.masks;
  const start = headerBytes + 4 * (colours + (masked ? 3 : 0));
  return toBitmap(bytes.subarray(0, start), bytes.subarray(start));
}

export function toBitmap(given: Buffer, bits: Buffer): Bitmap | undefined {
  const isCore = given.length >= CORE_HEADER_BYTES && given.readUInt32LE(0) === CORE_HEADER_BYTES;
  const info = isCore ? fromCoreHeader(given) : given;
  if (info.length < INFO_HEADER_BYTES || info.readUInt16LE(12) !== 1) return undefined;
  const [width, height] = [info.readInt32LE(4), info.readInt32LE(8)];
  if (width <= 0 || height === 0) return undefined;
  const bitsPerPixel = info.readUInt16LE(14);
  return { info, bits, width, height: Math.abs(height), bitsPerPixel, bottomUp: height > 0 };
}

/** Throws if the bitmap is damaged. The caller has checked its size against the limit. */
export function decodeBitmap({ info, bits, width, height, bitsPerPixel, bottomUp }: Bitmap): Sharp {
  const compression = info.readUInt32LE(16);
  if (compression === COMPRESSION.jpeg || compression === COMPRESSION.png) {
    return openImage(bits, width * height);
  }
  const header = Buffer.alloc(FILE_HEADER_BYTES, 'BM').fill(0, 2);
  const plainInfo = compression === COMPRESSION.none ? withoutMasks(info) : info;
  header.writeUInt32LE(FILE_HEADER_BYTES + plainInfo.length, 10);
  const file = Buffer.concat([header, plainInfo, bits]);
  const { data } = decode(file, { toRGBA: true, maxResolutionInMP: Infinity });
  const withAlpha = bitsPerPixel === 32 && compression === COMPRESSION.none;
  if (withAlpha && isPremultiplied(bits)) layOnWhite(data, bits, { width, height, bottomUp });
  const image = sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  // Most programs leave the fourth byte of a pixel at zero, and mean nothing by it.
  const transparent =
    bitsPerPixel === 32 &&
    plainInfo.readUInt32LE(0) >= ALPHA_HEADER_BYTES &&
    data.some((value, at) => at % 4 === 3 && value > 0);
  return transparent ? image : image.removeAlpha();
}

/** Word for Mac and `AlphaBlend` store colours already multiplied by an undeclared alpha. */
function isPremultiplied(bits: Buffer): boolean {
  let shows = false;
  for (let at = 0; at + 3 < bits.length; at += 4) {
    if (Math.max(bits[at], bits[at + 1], bits[at + 2]) > bits[at + 3]) return false;
    shows ||= bits[at + 3] > 0;
  }
  return shows;
}

function layOnWhite(
  pixels: Uint8Array,
  bits: Buffer,
  { width, height, bottomUp }: Pick<Bitmap, 'width' | 'height' | 'bottomUp'>,
): void {
  for (let row = 0; row < height; row++) {
    const from = (bottomUp ? height - 1 - row : row) * width * 4;
    for (let across = 0; across < width * 4; across += 4) {
      const white = 255 - bits[from + across + 3];
      for (let colour = 0; colour < 3; colour++) pixels[row * width * 4 + across + colour] += white;
    }
  }
}

/** The newer headers have room for colour masks, which the decoder obeys even when unused. */
function withoutMasks(info: Buffer): Buffer {
  const plain = Buffer.concat([
    info.subarray(0, INFO_HEADER_BYTES),
    info.subarray(info.readUInt32LE(0)),
  ]);
  plain.writeUInt32LE(INFO_HEADER_BYTES, 0);
  return plain;
}

/** The oldest header has short numbers, and three bytes to a colour of its palette. */
function fromCoreHeader(core: Buffer): Buffer {
  const colours = Math.min(Math.floor((core.length - CORE_HEADER_BYTES) / 3), 256);
  const info = Buffer.alloc(INFO_HEADER_BYTES + 4 * colours);
  info.writeUInt32LE(INFO_HEADER_BYTES, 0);
  info.writeInt32LE(core.readUInt16LE(4), 4);
  info.writeInt32LE(core.readUInt16LE(6), 8);
  core.copy(info, 12, 8, 12);
  info.writeUInt32LE(colours, 32);
  for (let colour = 0; colour < colours; colour++) {
    const start = CORE_HEADER_BYTES + 3 * colour;
    core.copy(info, INFO_HEADER_BYTES + 4 * colour, start, start + 3);
  }
  return info;
}
