import type { EncodedImage } from '../../model/conversion';
import type { SourceImage } from '../../model/document';
import { asKindleImage, toJpeg, toPng } from '../../support/images/decode';
import { drawPicture, editedSize, isEdited, wholeSize } from '../../support/images/draw-picture';
import type { Picture } from '../../support/images/picture';

export interface ImageBounds {
  pixels: number;
  bytes: number;
  /** A lossless picture past this size is a photograph, which JPEG holds in far less. */
  pngBytes: number;
  jpegQuality: number;
  /** How many times its stated size a drawing is rendered at. */
  vectorScale(width: number): number;
}

const MAX_SIDE = 16_000;
/** The renderer's own bound, which a drawing meets before it is cropped. */
const MAX_VECTOR_SIDE = 32_000;

export function scaleToFit(picture: Picture, source: SourceImage, bounds: ImageBounds): number {
  const { width, height } = editedSize(picture, source);
  const fitting = Math.min(
    Math.sqrt(bounds.pixels / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  if (picture.kind !== 'vector') return Math.min(fitting, 1);
  const whole = wholeSize(picture, source);
  return Math.min(
    fitting,
    bounds.vectorScale(width),
    MAX_VECTOR_SIDE / Math.max(whole.width, whole.height),
  );
}

/** A JPEG or PNG within the bounds: the author's own file where that will do. Undefined if damaged. */
export async function encodeImage(
  picture: Picture,
  source: SourceImage,
  bounds: ImageBounds,
): Promise<EncodedImage | undefined> {
  const scale = scaleToFit(picture, source, bounds);
  const fits = scale === 1 && source.bytes.length <= bounds.bytes && !isEdited(source);
  const untouched = fits && picture.header && asKindleImage(source.bytes, picture.header);
  if (untouched) return untouched;
  try {
    const image = await drawPicture(picture, source, scale);
    if (picture.kind === 'photograph') return await toJpeg(image, bounds.jpegQuality);
    const lossless = await toPng(image.clone());
    return lossless.bytes.length <= bounds.pngBytes
      ? lossless
      : await toJpeg(image, bounds.jpegQuality);
  } catch {
    return undefined;
  }
}
