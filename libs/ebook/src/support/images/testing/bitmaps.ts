/** 64 by 32 pixels, red on the left and blue on the right. sharp cannot write this format. */
export const HEIC = Buffer.from(
  'AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAaptZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAAA5waXRtAAAAAAACAAAAEGlkYXQAAAAAAEAAIAAAADhpbG9jAQAAAERAAAIAAQAAAAAAAAHOAAEAAAAAAAAAagACAAEAAAAAAAAAAQAAAAAAAAAIAAAAOGlpbmYAAAAAAAIAAAAVaW5mZQIAAAEAAQAAaHZjMQAAAAAVaW5mZQIAAAAAAgAAZ3JpZAAAAADVaXBycAAAALNpcGNvAAAAc2h2Y0MBA3AAAAAAAAAAAAAe8AD8/fj4AAAPAyAAAQAYQAEMAf//A3AAAAMAkAAAAwAAAwAeugJAIQABACdCAQEDcAAAAwCQAAADAAADAB6gIIEFlurkprmwIAAAAwAgAAADACEiAAEABkQBwXPAiQAAABRpc3BlAAAAAAAAAEAAAABAAAAAFGlzcGUAAAAAAAAAQAAAACAAAAAQcGl4aQAAAAADCAgIAAAAGmlwbWEAAAAAAAAAAgABAoECAAICA4QAAAAaaXJlZgAAAAAAAAAOZGltZwACAAEAAQAAAHJtZGF0AAAAZigBrxOA+BDhp//8TSj/+rHPD9PMiYn/+tNSR/ho2//WicPySkWzrHl9nv8H4h1KpEq3xpK+HfM2sf+d4tvFAhneIy6JZXLEP+zlxMa+qdw77mN6fapRbf83mqG4xuGn3Gx6O58SuA==',
  'base64',
);

const COPY = 0xcc0020;

export interface TestBitmap {
  info: Buffer;
  bits: Buffer;
  width: number;
  height: number;
}

const longs = (...values: number[]): Buffer => Buffer.from(Int32Array.from(values).buffer);
const shorts = (...values: number[]): Buffer => Buffer.from(Int16Array.from(values).buffer);

/** Rows from the top, each pixel as 0xAARRGGBB. With one bit to a pixel, 0 is black and 1 white. */
export function bitmap(rows: number[][], depth: 1 | 32 = 32): TestBitmap {
  const [width, height] = [rows[0].length, rows.length];
  const header = longs(40, width, height, 1 | (depth << 16), 0, 0, 0, 0, 0, 0);
  const packed = (row: number[]): Buffer =>
    depth === 32
      ? longs(...row)
      : longs(row.reduce((byte, bit, at) => byte | (bit << (7 - at)), 0));
  const info = depth === 32 ? header : Buffer.concat([header, longs(0, 0xffffff)]);
  return { info, bits: Buffer.concat(rows.toReversed().map(packed)), width, height };
}

export function bmp({ info, bits }: TestBitmap): Buffer {
  return Buffer.concat([Buffer.from('BM'), longs(0, 0, 14 + info.length), info, bits]);
}

export function emf(...records: Buffer[]): Buffer {
  const header = Buffer.concat([
    longs(1, 88),
    Buffer.alloc(32),
    Buffer.from(' EMF'),
    Buffer.alloc(44),
  ]);
  return Buffer.concat([header, ...records, longs(14, 20, 0, 0, 0)]);
}

export function emfBitmap(
  { info, bits, width, height }: TestBitmap,
  top = 0,
  operation = COPY,
): Buffer {
  const places = longs(0, 0, 0, 0, 0, top, 0, 0, width, height);
  const parts = longs(80, info.length, 80 + info.length, bits.length, 0, operation, width, height);
  return Buffer.concat([longs(81, 80 + info.length + bits.length), places, parts, info, bits]);
}

export const EMF_ELLIPSE = longs(42, 24, 0, 0, 10, 10);

export function wmf({ info, bits, width, height }: TestBitmap): Buffer {
  const places = shorts(0, height, width, 0, 0, height, width, 0, 0);
  const record = Buffer.concat([shorts(0xf43), longs(COPY), places, info, bits]);
  const header = shorts(1, 9, 0x300, 0, 0, 0, 0, 0, 0);
  return Buffer.concat([header, longs(record.length / 2 + 2), record, longs(3), shorts(0)]);
}
