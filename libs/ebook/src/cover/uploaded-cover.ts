import type { Metadata, Sharp } from 'sharp';
import { asKindleImage, openImage, toJpeg } from '../support/images/decode';
import { openPicture } from '../support/images/open-picture';
import type { EncodedImage } from '../model/conversion';
import type { ConversionLimits } from '../model/limits';
import { ManuscriptError } from '../model/manuscript-error';
import type { Warnings } from '../model/warnings';
import { STORE_COVER, storeObjections } from './store-rules';

const MAX_SIDE = 2560;
const MAX_BYTES = 5 * 1024 * 1024;
const SHARP_HEIGHT = 1000;
const THUMBNAIL = { width: 400, height: 800, quality: 84 };

export interface UploadedCover {
  /** In pixels, once it is upright. */
  width: number;
  height: number;
  isDrawing: boolean;
  header?: Metadata;
  /** Upright, and no larger than the box. Only a drawing is enlarged to fill it. */
  within(width: number, height: number): Promise<Sharp>;
}

/** Reads the header only. Throws BAD_COVER or OVER_LIMIT. */
export async function checkCover(bytes: Uint8Array, limits: ConversionLimits): Promise<void> {
  await openCover(bytes, limits);
}

/** An upright, opaque JPEG or PNG of a size that stores take; the same bytes if it is one. */
export async function prepareCover(
  bytes: Uint8Array,
  limits: ConversionLimits,
  warnings?: Warnings,
): Promise<EncodedImage> {
  const cover = await openCover(bytes, limits);
  const { width, height, header } = cover;
  if (warnings && !cover.isDrawing) warnOfSize(width, height, warnings);
  const fits = Math.max(width, height) <= MAX_SIDE && bytes.length <= MAX_BYTES;
  const untouched = fits && header && !header.hasAlpha && asKindleImage(bytes, header);
  try {
    if (!untouched) return await toJpeg(await cover.within(MAX_SIDE, MAX_SIDE));
    // Only decoding shows that what follows the header is sound.
    await openImage(bytes).resize(64, 64, { fit: 'fill' }).raw().toBuffer();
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

export async function openCover(
  bytes: Uint8Array,
  limits: ConversionLimits,
): Promise<UploadedCover> {
  const picture = await openPicture(bytes, 'The cover', limits);
  if (typeof picture === 'string') {
    throw new ManuscriptError(
      'BAD_COVER',
      'The cover is not an image that can be read. Send a JPEG, PNG, WebP, HEIC, TIFF, GIF, BMP or SVG file.',
    );
  }
  const { header } = picture;
  const { width, height } = header?.autoOrient ?? picture;
  const isDrawing = picture.kind === 'vector';
  const within = async (across: number, down: number): Promise<Sharp> => {
    const image = await picture.open().catch(() => Promise.reject(damagedCover()));
    return image
      .autoOrient()
      .resize(across, down, { fit: 'inside', withoutEnlargement: !isDrawing });
  };
  return { width, height, isDrawing, header, within };
}
