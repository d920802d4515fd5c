import { createHash } from 'node:crypto';
import pLimit from 'p-limit';
import type { Metadata } from 'sharp';
import type { EncodedImage } from '../../model/conversion';
import type { BookDocument, SourceImage } from '../../model/document';
import type { ConversionLimits } from '../../model/limits';
import { forEachInline } from '../../model/walk';
import type { Warning, Warnings } from '../../model/warnings';
import { asKindleImage, openImage, readHeader, toJpeg, toPng } from '../../support/images/decode';

/** The strictest limits among the big stores. */
const MAX_PIXELS = 5_600_000;
const MAX_BYTES = 5 * 1024 * 1024;
const MAX_SIDE = 16_000;
/** A lossless picture past this size is a photograph, which JPEG holds in far less. */
const MAX_PNG_BYTES = 1024 * 1024;
/** A drawing this wide is a figure rather than an icon, and is rendered for a fine screen. */
const FIGURE_WIDTH = 300;
const AT_ONCE = 4;

interface Outcome {
  image?: EncodedImage;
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
  const shown = shownImages(document);
  const outcomes = shown.map(([, source]) => {
    const digest = createHash('sha256').update(source.bytes).digest('base64');
    const outcome = byContent.get(digest) ?? limit(prepareImage, source, limits);
    byContent.set(digest, outcome);
    return outcome;
  });
  const results = await Promise.all(outcomes).finally(() => limit.clearQueue());
  results.forEach(({ image, warning }, index) => {
    if (image) images.set(shown[index][0], image);
    if (warning) warnings.add(warning.code, warning.message);
  });
  return images;
}

function shownImages(document: BookDocument): [string, SourceImage][] {
  const keys = new Set<string>();
  forEachInline(document, (inline) => {
    if (typeof inline !== 'string' && inline.kind === 'image') keys.add(inline.image);
  });
  return [...document.images].filter(([key]) => keys.has(key));
}

async function prepareImage(source: SourceImage, limits: ConversionLimits): Promise<Outcome> {
  const name = `The image "${source.name}"`;
  const header = await readHeader(source.bytes, name, limits);
  if (!header) return unusable(name);
  const scale = scaleToFit(header);
  const untouched = asKindleImage(source.bytes, header);
  if (untouched && scale === 1 && source.bytes.length <= MAX_BYTES) return { image: untouched };
  try {
    const image = await reencode(source.bytes, header, scale);
    return { image, warning: describeChange(name, header, scale) };
  } catch {
    return unusable(name);
  }
}

function unusable(name: string): Outcome {
  const message = `${name} is damaged or in a format that cannot be converted, such as EMF or WMF. Its description stands in its place. Insert it again as a JPEG or PNG.`;
  return { warning: { code: 'IMAGE_UNSUPPORTED', message } };
}

function scaleToFit({ width, height, format }: Metadata): number {
  const wanted = format === 'svg' && width >= FIGURE_WIDTH ? 2 : 1;
  return Math.min(
    wanted,
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
}

async function reencode(bytes: Uint8Array, header: Metadata, scale: number): Promise<EncodedImage> {
  const side = (length: number): number => Math.max(Math.floor(length * scale), 1);
  const image = openImage(bytes)
    .autoOrient()
    .resize(side(header.autoOrient.width), side(header.autoOrient.height), { fit: 'fill' })
    .toColourspace('srgb');
  if (header.format === 'jpeg' || header.format === 'heif') return toJpeg(image);
  const lossless = await toPng(image.clone());
  return lossless.bytes.length <= MAX_PNG_BYTES ? lossless : toJpeg(image);
}

function describeChange(name: string, header: Metadata, scale: number): Warning | undefined {
  if ((header.pages ?? 1) > 1) {
    const message = `${name} has several frames or pages, and the book shows only the first.`;
    return { code: 'IMAGE_FIRST_FRAME', message };
  }
  if (scale >= 1 || header.format === 'svg') return undefined;
  const message = `${name} was scaled down from ${header.width} × ${header.height} pixels to a size that e-readers can show.`;
  return { code: 'IMAGE_SCALED', message };
}
