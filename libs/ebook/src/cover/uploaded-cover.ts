import type { Metadata } from 'sharp';
import { asKindleImage, openImage, readHeader, toJpeg } from '../support/images/decode';
import type { EncodedImage } from '../model/conversion';
import type { ConversionLimits } from '../model/limits';
import { ManuscriptError } from '../model/manuscript-error';
import type { Warnings } from '../model/warnings';
import { STORE_COVER, storeObjections } from './store-rules';

const MAX_SIDE = 2560;
const MAX_BYTES = 5 * 1024 * 1024;
const SHARP_HEIGHT = 1000;
const THUMBNAIL = { width: 400, height: 800, quality: 84 };

/** Reads the header only. Throws BAD_COVER or OVER_LIMIT. */
export async function checkCover(bytes: Uint8Array, limits: ConversionLimits): Promise<void> {
  await coverHeader(bytes, limits);
}

/** An upright, opaque JPEG or PNG of a size that stores take; the same bytes if it is one. */
export async function prepareCover(
  bytes: Uint8Array,
  limits: ConversionLimits,
  warnings?: Warnings,
): Promise<EncodedImage> {
  const header = await coverHeader(bytes, limits);
  const { width, height } = header.autoOrient;
  const isDrawing = header.format === 'svg';
  if (warnings && !isDrawing) warnOfSize(width, height, warnings);
  const fits = Math.max(width, height) <= MAX_SIDE && bytes.length <= MAX_BYTES;
  const untouched = fits && !header.hasAlpha && asKindleImage(bytes, header);
  const image = openImage(bytes).autoOrient();
  try {
    if (!untouched) {
      const box = { fit: 'inside', withoutEnlargement: !isDrawing } as const;
      return await toJpeg(image.resize(MAX_SIDE, MAX_SIDE, box));
    }
    // Only decoding shows that what follows the header is sound.
    await image.resize(64, 64, { fit: 'fill' }).raw().toBuffer();
    return untouched;
  } catch {
    throw damagedCover();
  }
}

export function makeThumbnail(cover: Uint8Array): Promise<EncodedImage> {
  const { width, height, quality } = THUMBNAIL;
  const box = { fit: 'inside', withoutEnlargement: true } as const;
  return toJpeg(openImage(cover).autoOrient().resize(width, height, box), quality);
}

function warnOfSize(width: number, height: number, warnings: Warnings): void {
  const size = `${width} × ${height} pixels`;
  const best = `${STORE_COVER.width} × ${STORE_COVER.height} is best.`;
  if (height < SHARP_HEIGHT) {
    warnings.add('SMALL_COVER', `The cover is only ${size} and will look blurred. ${best}`);
  }
  const objections = storeObjections(width, height);
  if (objections.length === 0) return;
  warnings.add(
    'COVER_NOT_FOR_STORES',
    `A store would refuse this cover of ${size}: ${objections.join('; ')}. ${best}`,
  );
}

export function damagedCover(): ManuscriptError {
  return new ManuscriptError('BAD_COVER', 'The cover image is damaged. Export it again.');
}

export async function coverHeader(bytes: Uint8Array, limits: ConversionLimits): Promise<Metadata> {
  const header = await readHeader(bytes, 'The cover', limits);
  if (header) return header;
  throw new ManuscriptError(
    'BAD_COVER',
    'The cover is not an image that can be read. Send a JPEG, PNG, WebP, TIFF, GIF or SVG file.',
  );
}
