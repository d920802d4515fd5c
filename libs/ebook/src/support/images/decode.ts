import sharp, { type Metadata, type Raw, type Sharp } from 'sharp';
import type { EncodedImage } from '../../model/conversion';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';

export interface Size {
  width: number;
  height: number;
}

/** Bounds a drawing that is small on disk and endless to render. */
export const TIMEOUT_SECONDS = 30;
const PNG_END = 'IEND';
const JPEG_END = Buffer.from([0xff, 0xd9]);

/**
 * Images are only ever opened from memory. An SVG then has no base address, so its renderer
 * follows no reference but `data:`.
 */
export function openImage(bytes: Uint8Array, mostPixels: number | false = false): Sharp {
  // No image is opened often enough for libvips' cache to be worth its memory.
  sharp.cache(false);
  return sharp(bytes, { limitInputPixels: mostPixels, failOn: 'truncated' }).timeout({
    seconds: TIMEOUT_SECONDS,
  });
}

/** Undefined for what is no image that can be read. Refuses one with too many pixels. */
export async function readHeader(
  bytes: Uint8Array,
  name: string,
  limits: ConversionLimits,
): Promise<Metadata | undefined> {
  let header: Metadata;
  try {
    header = await openImage(bytes).metadata();
  } catch {
    return undefined;
  }
  // A drawing is rendered at the size that is asked for, whatever size it states.
  if (header.format !== 'svg') checkPixels(header, name, limits);
  return header;
}

export function checkPixels({ width, height }: Size, name: string, limits: ConversionLimits): void {
  if (width * height <= limits.imagePixels) return;
  throw new ManuscriptError(
    'OVER_LIMIT',
    `${name} is ${width} × ${height} pixels, and the limit is ${limits.imagePixels / 1e6} megapixels. Scale it down.`,
  );
}

export async function toPixels(image: Sharp): Promise<{ data: Buffer; info: Raw }> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { data, info: { width: info.width, height: info.height, channels: info.channels } };
}

export function fromPixels({
  data,
  info,
}: {
  data: Uint8Array | Uint8ClampedArray;
  info: Raw;
}): Sharp {
  return sharp(data, { raw: info, limitInputPixels: false });
}

/** The image as it is, if it is a whole, upright JPEG or PNG in colours that a Kindle shows. */
export function asKindleImage(bytes: Uint8Array, header: Metadata): EncodedImage | undefined {
  const { format, orientation = 1, space, depth } = header;
  if (orientation !== 1 || depth !== 'uchar' || (space !== 'srgb' && space !== 'b-w')) return;
  const ending = Buffer.from(bytes.subarray(-32));
  if (format === 'png' && ending.includes(PNG_END)) return { bytes, mediaType: 'image/png' };
  if (format === 'jpeg' && ending.includes(JPEG_END)) return { bytes, mediaType: 'image/jpeg' };
  return undefined;
}

export async function toJpeg(image: Sharp, quality = 88): Promise<EncodedImage> {
  const bytes = await image.flatten({ background: '#fff' }).jpeg({ quality }).toBuffer();
  return { bytes, mediaType: 'image/jpeg' };
}

export async function toPng(image: Sharp): Promise<EncodedImage> {
  return { bytes: await image.png().toBuffer(), mediaType: 'image/png' };
}
