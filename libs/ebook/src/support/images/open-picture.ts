import { gunzipSync } from 'node:zlib';
import decodeHeic from 'heic-decode';
import sharp, { type Metadata, type OverlayOptions, type Sharp } from 'sharp';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { decodeBitmap, readBitmap } from './bitmap';
import { checkPixels, fromPixels, openImage, readHeader, type Size, toPixels } from './decode';
import { type Metafile, type PlacedBitmap, readMetafile } from './metafile';
import { offerFonts } from './svg-fonts';

/** A picture in any format that can be drawn. */
export interface Picture {
  /** In pixels, as stored: before any turn that the camera asks for. */
  width: number;
  height: number;
  kind: 'photograph' | 'lossless' | 'vector';
  /** Only of the formats that sharp reads itself. */
  header?: Metadata;
  /** Throws if the picture turns out to be damaged. */
  open(): Promise<Sharp>;
}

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
  const open = async (): Promise<Sharp> => {
    if (kind === 'vector' && /<(\w+:)?text\b/.test(bytes.toString('latin1'))) await offerFonts();
    return openImage(bytes);
  };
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
  const pixels = strips.reduce((sum, { bitmap }) => sum + bitmap.width * bitmap.height, 0);
  const { width } = strips[0].bitmap;
  checkPixels({ width, height: Math.ceil(pixels / width) }, name, limits);
  return joinStrips(strips, (size) => checkPixels(size, name, limits));
}

/** Programs cut a large bitmap into strips. They are joined at the scale of the largest. */
function joinStrips(strips: PlacedBitmap[], check: (size: Size) => void): Picture {
  const cut = ({ bitmap, source }: PlacedBitmap): Sharp => decodeBitmap(bitmap).extract(source);
  const area = ({ source }: PlacedBitmap): number => source.width * source.height;
  const { source, target } = strips.reduce((one, other) => (area(other) > area(one) ? other : one));
  if (strips.length === 1) {
    const { width, height } = source;
    return {
      width,
      height,
      kind: 'lossless',
      open: async () => fromPixels(await toPixels(cut(strips[0]))),
    };
  }
  const [across, down] = [source.width / (target.width || 1), source.height / (target.height || 1)];
  const boxes = strips.map(({ target: box }) => ({
    left: Math.round(box.left * across),
    top: Math.round(box.top * down),
    width: Math.max(Math.round(Math.abs(box.width * across)), 1),
    height: Math.max(Math.round(Math.abs(box.height * down)), 1),
  }));
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const width = Math.max(...boxes.map((box) => box.left + box.width)) - left;
  const height = Math.max(...boxes.map((box) => box.top + box.height)) - top;
  // Strips that overlap take more memory than the picture that they make.
  check({
    width,
    height: Math.ceil(boxes.reduce((sum, box) => sum + box.width * box.height, 0) / width),
  });
  const open = async (): Promise<Sharp> => {
    const layers: OverlayOptions[] = [];
    for (const [index, box] of boxes.entries()) {
      const { data, info } = await toPixels(
        cut(strips[index]).resize(box.width, box.height, { fit: 'fill' }),
      );
      layers.push({ input: data, raw: info, left: box.left - left, top: box.top - top });
    }
    const ground = sharp({ create: { width, height, channels: 3, background: '#fff' } });
    return fromPixels(await toPixels(ground.composite(layers))).removeAlpha();
  };
  return { width, height, kind: 'lossless', open };
}
