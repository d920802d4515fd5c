import { gunzipSync } from 'node:zlib';
import decodeHeic from 'heic-decode';
import type { Metadata, Sharp } from 'sharp';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { decodeBitmap, readBitmap } from './bitmap';
import { checkPixels, fromPixels, openImage, readHeader, type Size } from './decode';
import { type Metafile, readMetafile } from './metafile';
import { joinStrips, withMask } from './metafile-bitmaps';
import type { Picture } from './picture';
import { openSvg } from './svg-fonts';

export type Undrawable = 'vector metafile' | 'unreadable';

/** The package's types lack the sizes, and the way to free its memory. */
type HeicImages = (Awaited<ReturnType<typeof decodeHeic.all>>[number] & Size)[] & {
  dispose(): void;
};

const LARGEST_UNZIPPED_BYTES = 100 * 1024 * 1024;
const MOST_STRIPS = 500;

/** Reads a picture's size, and refuses one with too many pixels before anything is decoded. */
export async function openPicture(
  given: Uint8Array,
  name: string,
  limits: ConversionLimits,
): Promise<Picture | Undrawable> {
  try {
    const bytes = unzipped(Buffer.from(given.buffer, given.byteOffset, given.byteLength));
    const header = await readHeader(bytes, name, limits);
    const picture = header ? native(bytes, header) : await foreign(bytes, name, limits);
    if (typeof picture !== 'string' && !header) checkPixels(picture, name, limits);
    return picture;
  } catch (error) {
    if (error instanceof ManuscriptError) throw error;
    return 'unreadable';
  }
}

/** Office programs keep metafiles and SVG files compressed, as EMZ, WMZ and SVGZ. */
function unzipped(bytes: Buffer): Buffer {
  const zipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return zipped ? gunzipSync(bytes, { maxOutputLength: LARGEST_UNZIPPED_BYTES }) : bytes;
}

function native(bytes: Buffer, header: Metadata): Picture {
  const { width, height, format, compression } = header;
  // sharp reads the size of a HEIC file, but has no decoder for its pixels.
  if (format === 'heif' && compression === 'hevc') {
    return { width, height, kind: 'photograph', open: () => openHeic(bytes, width * height) };
  }
  const lossy = format === 'jpeg' || format === 'heif';
  const kind = format === 'svg' ? 'vector' : lossy ? 'photograph' : 'lossless';
  const open = (): Promise<Sharp> =>
    kind === 'vector' ? openSvg(bytes) : Promise.resolve(openImage(bytes));
  return { width, height, kind, header, open };
}

async function openHeic(buffer: Buffer, mostPixels: number): Promise<Sharp> {
  const images = (await decodeHeic.all({ buffer })) as HeicImages;
  try {
    const image = images.find(({ width, height }) => width * height === mostPixels);
    if (!image) throw new Error('The file holds no picture of the size that it states.');
    const { data, width, height } = await image.decode();
    return fromPixels({ data, info: { width, height, channels: 4 } });
  } finally {
    images.dispose();
  }
}

async function foreign(
  bytes: Buffer,
  name: string,
  limits: ConversionLimits,
): Promise<Picture | Undrawable> {
  const bitmap = readBitmap(bytes);
  if (bitmap) {
    const { width, height } = bitmap;
    return { width, height, kind: 'lossless', open: () => Promise.resolve(decodeBitmap(bitmap)) };
  }
  const metafile = readMetafile(bytes);
  return metafile ? unwrap(metafile, name, limits) : 'unreadable';
}

/** With lines or words drawn over it, the bitmap alone is not what the author saw. */
async function unwrap(
  { bitmaps, file, hasDrawing }: Metafile,
  name: string,
  limits: ConversionLimits,
): Promise<Picture | Undrawable> {
  if (hasDrawing || bitmaps.length > MOST_STRIPS) return 'vector metafile';
  const header = file && (await readHeader(file, name, limits));
  if (file && header) return { ...native(file, header), header: undefined };
  const inColour = bitmaps.filter(({ bitmap }) => bitmap.bitsPerPixel > 1);
  // Beside a picture in colour, one in black and white is the mask for its transparency.
  const strips = inColour.length > 0 ? inColour : bitmaps;
  if (strips.length === 0) return 'vector metafile';
  const mask =
    strips.length === 1 && inColour.length === 1 ? bitmaps.find(({ isMask }) => isMask) : undefined;
  const pixels = strips.reduce((sum, { bitmap }) => sum + bitmap.width * bitmap.height, 0);
  const { width } = strips[0].bitmap;
  checkPixels({ width, height: Math.ceil(pixels / width) }, name, limits);
  const picture = joinStrips(strips, (size) => checkPixels(size, name, limits));
  if (!mask) return picture;
  checkPixels(mask.bitmap, name, limits);
  return withMask(picture, mask);
}
