import type { EncodedImage } from '../../model/conversion';
import type { SourceImage } from '../../model/document';
import type { ConversionLimits } from '../../model/limits';
import { openImage } from '../../support/images/decode';
import { openPicture } from '../../support/images/open-picture';
import { encodeImage } from './encode-image';

export interface FullSizeImage extends EncodedImage {
  width: number;
  height: number;
}

const LARGEST_DRAWING_PIXELS = 20_000_000;
/** A drawing may be printed across the page, whatever size it states: 300 dpi over 7 inches. */
const DRAWING_WIDTH = 2100;

/** The picture for print, with the author's edits and all its pixels. Undefined if it cannot be drawn. */
export async function fullSizeImage(
  source: SourceImage,
  limits: ConversionLimits,
): Promise<FullSizeImage | undefined> {
  const picture = await openPicture(source.bytes, `The image "${source.name}"`, limits);
  if (typeof picture === 'string') return undefined;
  const image = await encodeImage(picture, source, {
    pixels: picture.kind === 'vector' ? LARGEST_DRAWING_PIXELS : limits.imagePixels,
    bytes: Infinity,
    pngBytes: 8 * 1024 * 1024,
    jpegQuality: 95,
    vectorScale: (width) => DRAWING_WIDTH / width,
  });
  if (!image) return undefined;
  const { width, height } = await openImage(image.bytes).metadata();
  return { ...image, width, height };
}
