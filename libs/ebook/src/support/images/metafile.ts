import { type Bitmap, readBitmap, toBitmap } from './bitmap';

export interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A part of a bitmap, in pixels, and where the metafile puts it, in its own units. */
export interface PlacedBitmap {
  bitmap: Bitmap;
  source: Rectangle;
  target: Rectangle;
  /** It is in black and white, and only darkens the page. */
  isMask: boolean;
}

/** What a Windows metafile holds. Nothing here draws its lines, shapes or text. */
export interface Metafile {
  bitmaps: PlacedBitmap[];
  /** A PNG or JPEG file that it holds whole, as its newer records do. */
  file?: Buffer;
  hasDrawing: boolean;
}

/** The raster operation with which a mask is drawn. */
const SOURCE_AND = 0x8800c6;
const PLACEABLE_KEY = 0x9ac6cdd7;
const PLACEABLE_BYTES = 22;
const WMF_HEADER_BYTES = 18;
const WMF = {
  bitBlt: 0x940,
  stretchBlt: 0xb41,
  stretchDib: 0xf43,
  textOut: 0x521,
  extTextOut: 0xa32,
};
/** Lines, polygons, ellipses and arcs. A rectangle is only ever the picture's ground or frame. */
const WMF_SHAPES = new Set([0x213, 0x324, 0x325, 0x538, 0x418, 0x817, 0x81a, 0x830, 0x61c]);
const EMF = {
  comment: 70,
  bitBlt: 76,
  stretchBlt: 77,
  setDibits: 80,
  stretchDibits: 81,
  alphaBlend: 114,
};
const EMF_SHAPES = new Set([
  2, 3, 4, 5, 6, 7, 8, 42, 44, 45, 46, 47, 54, 55, 85, 86, 87, 88, 89, 90, 91,
]);
const EMF_PATH = { begin: 59, end: 60, painted: [62, 63, 64] };
const EMF_TEXT = [83, 84];
const EMF_PLUS = { object: 0x4008, imageType: 5, continued: 0x8000 };
const EMF_PLUS_SHAPES = new Set([
  0x400c, 0x400d, 0x400e, 0x400f, 0x4014, 0x4015, 0x4018, 0x4019, 0x401c, 0x4036,
]);

/** Undefined for anything but an EMF or a WMF. Throws a RangeError if it is cut off. */
export function readMetafile(bytes: Buffer): Metafile | undefined {
  if (bytes.toString('latin1', 40, 44) === ' EMF') return readEmf(bytes);
  if (bytes.length < PLACEABLE_BYTES + WMF_HEADER_BYTES) return undefined;
  const start = bytes.readUInt32LE(0) === PLACEABLE_KEY ? PLACEABLE_BYTES : 0;
  const isWmf =
    bytes.readUInt16LE(start) <= 2 && bytes.readUInt16LE(start + 2) === WMF_HEADER_BYTES / 2;
  return isWmf ? readWmf(bytes.subarray(start + WMF_HEADER_BYTES)) : undefined;
}

function readWmf(bytes: Buffer): Metafile {
  const metafile: Metafile = { bitmaps: [], hasDrawing: false };
  for (
    let at = 0, size;
    at + 6 <= bytes.length && (size = bytes.readUInt32LE(at) * 2) >= 6;
    at += size
  ) {
    const record = bytes.subarray(at, at + size);
    const type = record.readUInt16LE(4);
    const rectangle = (offset: number, sizeOffset = offset - 4): Rectangle => ({
      left: record.readInt16LE(offset + 2),
      top: record.readInt16LE(offset),
      width: record.readInt16LE(sizeOffset + 2),
      height: record.readInt16LE(sizeOffset),
    });
    if (type === WMF.stretchDib) {
      place(
        metafile,
        record.readUInt32LE(6),
        readBitmap(record.subarray(28)),
        rectangle(16),
        rectangle(24),
        true,
      );
    } else if (type === WMF.stretchBlt) {
      place(
        metafile,
        record.readUInt32LE(6),
        readBitmap(record.subarray(26)),
        rectangle(14),
        rectangle(22),
      );
    } else if (type === WMF.bitBlt) {
      place(
        metafile,
        record.readUInt32LE(6),
        readBitmap(record.subarray(22)),
        rectangle(10, 14),
        rectangle(18),
      );
    } else if (type === WMF.textOut || type === WMF.extTextOut) {
      metafile.hasDrawing ||= record.readInt16LE(type === WMF.textOut ? 6 : 10) > 1;
    } else {
      metafile.hasDrawing ||= WMF_SHAPES.has(type);
    }
  }
  return metafile;
}

function readEmf(bytes: Buffer): Metafile {
  const metafile: Metafile = { bitmaps: [], hasDrawing: false };
  const images: Buffer[][] = [];
  // A path that is never painted only clips the picture.
  let inPath = false;
  for (
    let at = 0, size;
    at + 8 <= bytes.length && (size = bytes.readUInt32LE(at + 4)) >= 8;
    at += size
  ) {
    const record = bytes.subarray(at, at + size);
    const type = record.readUInt32LE(0);
    if (type === EMF_PATH.begin || type === EMF_PATH.end) inPath = type === EMF_PATH.begin;
    else if (type === EMF.comment) readEmfPlus(record, metafile, images);
    else if (EMF_TEXT.includes(type)) metafile.hasDrawing ||= showsText(record);
    else if (EMF_SHAPES.has(type)) metafile.hasDrawing ||= !inPath;
    else if (EMF_PATH.painted.includes(type)) metafile.hasDrawing = true;
    else readEmfBitmap(type, record, metafile);
  }
  if (images.length === 1) metafile.file = Buffer.concat(images[0]).subarray(28);
  return metafile;
}

function readEmfBitmap(type: number, record: Buffer, metafile: Metafile): void {
  const rectangle = (offset: number, sizeOffset: number): Rectangle => ({
    left: record.readInt32LE(offset),
    top: record.readInt32LE(offset + 4),
    width: record.readInt32LE(sizeOffset),
    height: record.readInt32LE(sizeOffset + 4),
  });
  const span = (offset: number): Buffer =>
    record.subarray(record.readUInt32LE(offset)).subarray(0, record.readUInt32LE(offset + 4));
  const bitmap = (offset: number): Bitmap | undefined => toBitmap(span(offset), span(offset + 8));
  if (type === EMF.stretchDibits || type === EMF.setDibits) {
    const target = rectangle(24, type === EMF.setDibits ? 40 : 72);
    place(metafile, record.readUInt32LE(68), bitmap(48), rectangle(32, 40), target, true);
  } else if (type === EMF.bitBlt || type === EMF.stretchBlt || type === EMF.alphaBlend) {
    place(
      metafile,
      record.readUInt32LE(40),
      bitmap(84),
      rectangle(44, type === EMF.bitBlt ? 32 : 100),
      rectangle(24, 32),
    );
  }
}

/** Word ends what it copies with a space. */
function showsText(record: Buffer): boolean {
  const text = record.subarray(record.readUInt32LE(48)).subarray(0, record.readUInt32LE(44) * 2);
  return text.some((byte) => byte > 0x20);
}

/** EMF+ records ride in comments. A large image is spread over several, each stating the total. */
function readEmfPlus(comment: Buffer, metafile: Metafile, images: Buffer[][]): void {
  if (comment.toString('latin1', 12, 16) !== 'EMF+') return;
  for (
    let at = 16, size;
    at + 12 <= comment.length && (size = comment.readUInt32LE(at + 4)) >= 12;
    at += size
  ) {
    const [type, flags] = [comment.readUInt16LE(at), comment.readUInt16LE(at + 2)];
    metafile.hasDrawing ||= EMF_PLUS_SHAPES.has(type);
    if (type !== EMF_PLUS.object || ((flags >> 8) & 0x7f) !== EMF_PLUS.imageType) continue;
    const data = comment.subarray(at + (flags & EMF_PLUS.continued ? 16 : 12), at + size);
    const startsImage = data.length >= 4 && data.readUInt32LE(0) >>> 12 === 0xdbc01;
    if (startsImage) images.push([data]);
    else images.at(-1)?.push(data);
  }
}

/** Some records count the rows of a bitmap from its bottom. */
function place(
  metafile: Metafile,
  operation: number,
  bitmap: Bitmap | undefined,
  source: Rectangle,
  target: Rectangle,
  fromBottom = false,
): void {
  if (!bitmap) return;
  const top =
    fromBottom && bitmap.bottomUp ? bitmap.height - source.top - source.height : source.top;
  const fits = (start: number, length: number, whole: number): boolean =>
    start >= 0 && length > 0 && start + length <= whole;
  const inside =
    fits(source.left, source.width, bitmap.width) && fits(top, source.height, bitmap.height);
  const whole = { left: 0, top: 0, width: bitmap.width, height: bitmap.height };
  const isMask = bitmap.bitsPerPixel === 1 && operation === SOURCE_AND;
  metafile.bitmaps.push({ bitmap, isMask, source: inside ? { ...source, top } : whole, target });
}
