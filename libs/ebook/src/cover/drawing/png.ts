import { constants, crc32, deflateRawSync, deflateSync } from 'node:zlib';
import { type Colours, paletteBytes } from './inks';
import { WIDTH } from './panel';

/**
 * A panel's rows, deflated so that they can be joined to others. Artwork is packed once and then
 * serves every cover, in any colours.
 */
export interface PackedPanel {
  deflated: Buffer;
  length: number;
  adler32: number;
}

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const ZLIB_HEADER = Buffer.from([0x78, 0x01]);
const LAST_BLOCK = Buffer.from([0x03, 0x00]);
const ADLER_MODULUS = 65521;
const BIT_DEPTH = 8;
const INDEXED_COLOUR = 3;

/** `repeats` says whether the panel is worth searching for more than runs of one colour. */
export function packRows(rows: Uint8Array, { repeats }: { repeats: boolean }): PackedPanel {
  const deflated = deflateRawSync(rows, {
    level: 3,
    strategy: repeats ? constants.Z_DEFAULT_STRATEGY : constants.Z_RLE,
    finishFlush: constants.Z_SYNC_FLUSH,
  });
  return { deflated, length: rows.length, adler32: checksum(rows) };
}

/** Node offers Adler-32 only as the end of a finished stream. One that is not compressed costs little. */
function checksum(rows: Uint8Array): number {
  const stream = deflateSync(rows, { level: 0, chunkSize: rows.length + 1024 });
  return stream.readUInt32BE(stream.length - 4);
}

/** Stacks the panels, from the top, into one PNG with a palette. */
export function encodePng(panels: PackedPanel[], colours: Colours): Buffer {
  const height = panels.reduce((sum, { length }) => sum + length, 0) / (WIDTH + 1);
  const size = [uint32(WIDTH), uint32(height)];
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', [...size, Buffer.from([BIT_DEPTH, INDEXED_COLOUR, 0, 0, 0])]),
    chunk('PLTE', [paletteBytes(colours)]),
    chunk('IDAT', [
      ZLIB_HEADER,
      ...panels.map((panel) => panel.deflated),
      LAST_BLOCK,
      joinChecksums(panels),
    ]),
    chunk('IEND', []),
  ]);
}

function joinChecksums(panels: PackedPanel[]): Buffer {
  let low = 1;
  let high = 0;
  for (const { length, adler32 } of panels) {
    high = (high + (adler32 >>> 16) + (low + ADLER_MODULUS - 1) * length) % ADLER_MODULUS;
    low = (low + (adler32 & 0xffff) + ADLER_MODULUS - 1) % ADLER_MODULUS;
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
