import { constants, crc32, deflateRawSync } from 'node:zlib';
import { type Band, HEIGHT, WIDTH } from './band';
import { type Colours, paletteBytes } from './inks';

/**
 * A band's rows, deflated so that they can be joined to others. Artwork is packed once and then
 * serves every cover, in any colours.
 */
export interface PackedBand {
  deflated: Buffer;
  length: number;
  /** The two sums of the rows' Adler-32, each started from zero. */
  sum: number;
  sumOfSums: number;
}

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const ZLIB_HEADER = Buffer.from([0x78, 0x01]);
const LAST_BLOCK = Buffer.from([0x03, 0x00]);
const ADLER_MODULUS = 65521;
const BIT_DEPTH = 8;
const INDEXED_COLOUR = 3;

export function packBand({ rows }: Band, level: number): PackedBand {
  const packed = deflateRawSync(rows, { level, finishFlush: constants.Z_SYNC_FLUSH });
  return { deflated: packed, length: rows.length, ...adlerSums(rows) };
}

/** Paper is zero and adds nothing to either sum, so it is skipped four pixels at a time. */
function adlerSums(rows: Uint8Array): Pick<PackedBand, 'sum' | 'sumOfSums'> {
  const words = new Uint32Array(rows.buffer, 0, rows.length >> 2);
  let sum = 0;
  let sumOfSums = 0;
  for (let word = 0; word <= words.length; word++) {
    if (word < words.length && words[word] === 0) continue;
    for (let at = word * 4; at < Math.min(word * 4 + 4, rows.length); at++) {
      sum += rows[at];
      sumOfSums += rows[at] * (rows.length - at);
    }
  }
  return { sum: sum % ADLER_MODULUS, sumOfSums: sumOfSums % ADLER_MODULUS };
}

/** Stacks the bands, from the top, into one PNG with a palette. */
export function encodePng(bands: PackedBand[], colours: Colours): Buffer {
  const size = [uint32(WIDTH), uint32(HEIGHT)];
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', [...size, Buffer.from([BIT_DEPTH, INDEXED_COLOUR, 0, 0, 0])]),
    chunk('PLTE', [paletteBytes(colours)]),
    chunk('IDAT', [ZLIB_HEADER, ...bands.map((band) => band.deflated), LAST_BLOCK, adler32(bands)]),
    chunk('IEND', []),
  ]);
}

function adler32(bands: PackedBand[]): Buffer {
  let low = 1;
  let high = 0;
  for (const { length, sum, sumOfSums } of bands) {
    high = (high + low * length + sumOfSums) % ADLER_MODULUS;
    low = (low + sum) % ADLER_MODULUS;
  }
  return uint32(high * 0x10000 + low);
}

function chunk(type: string, parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
