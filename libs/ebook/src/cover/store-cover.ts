import type { Sharp } from 'sharp';
import type { EncodedImage } from '../model/conversion';
import type { BookMetadata } from '../model/document';
import type { ConversionLimits } from '../model/limits';
import { openImage } from '../support/images/decode';
import { STORE_COVER } from './store-rules';
import { damagedCover, openCover } from './uploaded-cover';
import { vectorCover } from './vector-cover';

/** Without chroma subsampling, which would blur coloured lettering. */
const JPEG = { quality: 92, chromaSubsampling: '4:4:4' };

/**
 * The RGB JPEG that stores ask for beside the EPUB. A generated cover is 1600 × 2560. An uploaded
 * one keeps its shape, and is never enlarged.
 */
export async function makeStoreCover(
  source: { metadata: BookMetadata } | { image: Uint8Array },
  limits: ConversionLimits,
): Promise<EncodedImage> {
  const { width, height } = STORE_COVER;
  if ('metadata' in source) {
    const svg = await vectorCover(source.metadata, height / width);
    return toRgbJpeg(openImage(Buffer.from(svg)).resize(width, height));
  }
  const image = await (await openCover(source.image, limits)).within(height, height);
  return toRgbJpeg(image).catch(() => Promise.reject(damagedCover()));
}

async function toRgbJpeg(image: Sharp): Promise<EncodedImage> {
  const opaque = image.flatten({ background: '#fff' }).toColourspace('srgb');
  return { bytes: await opaque.jpeg(JPEG).toBuffer(), mediaType: 'image/jpeg' };
}
