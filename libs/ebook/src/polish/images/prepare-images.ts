import { createHash } from 'node:crypto';
import pLimit from 'p-limit';
import type { EncodedImage } from '../../model/conversion';
import type { BookDocument, InlineImage, SourceImage } from '../../model/document';
import type { ConversionLimits } from '../../model/limits';
import { forEachInline } from '../../model/walk';
import type { Warning, Warnings } from '../../model/warnings';
import { editedSize } from '../../support/images/draw-picture';
import { openPicture, type Undrawable } from '../../support/images/open-picture';
import type { Picture } from '../../support/images/picture';
import { encodeImage, type ImageBounds, scaleToFit } from './encode-image';

/** A drawing this wide is a figure rather than an icon, and is rendered for a fine screen. */
const FIGURE_WIDTH = 300;
/** The strictest limits among the big stores. */
const BOUNDS: ImageBounds = {
  pixels: 5_600_000,
  bytes: 5 * 1024 * 1024,
  pngBytes: 1024 * 1024,
  jpegQuality: 88,
  vectorScale: (width) => (width >= FIGURE_WIDTH ? 2 : 1),
};
const AT_ONCE = 4;

const CAUSES: Record<Undrawable, string> = {
  'vector metafile':
    'is a Windows drawing (EMF or WMF), which cannot be converted. Its description stands in its place. In your word processor, save it as a PNG picture and insert that; retype an old equation with the equation editor.',
  unreadable:
    'is damaged or in a format that cannot be converted. Its description stands in its place. Insert it again as a JPEG or PNG.',
};

interface Outcome {
  image?: EncodedImage;
  /** Its message goes on from the image's name. */
  warning?: Warning;
}

/** The images that the book shows, by their keys. Equal images become one. */
export async function prepareImages(
  document: BookDocument,
  limits: ConversionLimits,
  warnings: Warnings,
): Promise<Map<string, EncodedImage>> {
  const images = new Map<string, EncodedImage>();
  if (document.images.size === 0) return images;
  const limit = pLimit(AT_ONCE);
  const byContent = new Map<string, Promise<Outcome>>();
  const digests = new Map<Uint8Array, string>();
  const uses = firstUses(document);
  const shown = [...document.images].filter(([key]) => uses.has(key));
  const outcomes = shown.map(([, source]) => {
    const { bytes, crop, mirrorHorizontally, mirrorVertically, rotation } = source;
    if (!digests.has(bytes))
      digests.set(bytes, createHash('sha256').update(bytes).digest('base64'));
    const content = JSON.stringify([
      digests.get(bytes),
      crop,
      mirrorHorizontally,
      mirrorVertically,
      rotation,
    ]);
    const outcome = byContent.get(content) ?? limit(prepareImage, source, limits);
    byContent.set(content, outcome);
    return outcome;
  });
  const results = await Promise.all(outcomes).finally(() => limit.clearQueue());
  results.forEach(({ image, warning }, index) => {
    const [key, source] = shown[index];
    if (image) images.set(key, image);
    if (warning)
      warnings.add(warning.code, `${nameOf(source)} ${warning.message}`, uses.get(key)?.place);
  });
  return images;
}

function firstUses(document: BookDocument): Map<string, InlineImage> {
  const uses = new Map<string, InlineImage>();
  forEachInline(document, (inline) => {
    if (typeof inline === 'string' || inline.kind !== 'image') return;
    if (!uses.has(inline.image)) uses.set(inline.image, inline);
  });
  return uses;
}

function nameOf({ name }: SourceImage): string {
  return `The image "${name}"`;
}

async function prepareImage(source: SourceImage, limits: ConversionLimits): Promise<Outcome> {
  const picture = await openPicture(source.bytes, nameOf(source), limits);
  if (typeof picture === 'string') return undrawable(picture);
  const image = await encodeImage(picture, source, BOUNDS);
  return image ? { image, warning: describeChange(picture, source) } : undrawable('unreadable');
}

function undrawable(cause: Undrawable): Outcome {
  return { warning: { code: 'IMAGE_UNSUPPORTED', message: CAUSES[cause] } };
}

function describeChange(picture: Picture, source: SourceImage): Warning | undefined {
  if ((picture.header?.pages ?? 1) > 1) {
    const message = 'has several frames or pages, and the book shows only the first.';
    return { code: 'IMAGE_FIRST_FRAME', message };
  }
  if (picture.kind === 'vector' || scaleToFit(picture, source, BOUNDS) >= 1) return undefined;
  const { width, height } = editedSize(picture, source);
  const message = `was scaled down from ${width} × ${height} pixels to a size that e-readers can show.`;
  return { code: 'IMAGE_SCALED', message };
}
