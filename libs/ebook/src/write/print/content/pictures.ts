import type { EncodedImage } from '../../../model/conversion';
import type { BookDocument, InlineImage, SourceImage } from '../../../model/document';
import { forEachInline } from '../../../model/walk';
import type { Warnings } from '../../../model/warnings';
import { openImage } from '../../../support/images/decode';
import { KDP, POINTS_PER_INCH } from '../kdp';
import type { PageLayout } from '../page-layout';
import type { Typesetter } from '../typesetter';
import type { Context } from './context';
import type { PictureRun } from './print-book';

/** The size of a picture whose manuscript states none: a screen's. */
const SCREEN_DOTS_PER_INCH = 96;
/** Finer pictures print no better, and Typst holds every pixel in memory. */
const MOST_DOTS_PER_INCH = 450;
/** A picture shrinks this far if that makes it sharp. */
const LEAST_SHRINKAGE = 0.8;
/** Of the text's height, which leaves room for a caption. */
const MOST_HEIGHT = { inText: 0.86, inNote: 0.3 };

/** Gives a picture with the author's edits and all its pixels, or undefined if it cannot be drawn. */
export type DrawImage = (source: SourceImage) => Promise<EncodedImage | undefined>;

interface LoadedPicture {
  file: string;
  name: string;
  width: number;
  height: number;
}

/** The pictures that the book shows, ready for Typst. */
export class Pictures {
  private constructor(private readonly loaded: ReadonlyMap<string, LoadedPicture>) {}

  /** One at a time, which bounds the memory that they take. */
  static async load(
    document: BookDocument,
    layout: PageLayout,
    job: { typesetter: Typesetter; drawImage: DrawImage; warnings: Warnings },
  ): Promise<Pictures> {
    const shown = new Set<string>();
    forEachInline(document, (inline) => {
      if (typeof inline !== 'string' && inline.kind === 'image') shown.add(inline.image);
    });
    const loaded = new Map<string, LoadedPicture>();
    for (const [key, source] of document.images) {
      if (!shown.has(key)) continue;
      const whole = await job.drawImage(source);
      const image = whole && (await forPaper(whole, layout).catch(() => undefined));
      if (image) {
        const name = `picture-${loaded.size}.${image.mediaType.replace('image/', '')}`;
        const { width, height } = image;
        loaded.set(key, {
          file: job.typesetter.addFile(name, image.bytes),
          name: source.name,
          width,
          height,
        });
      } else {
        const message = `The image "${source.name}" cannot be drawn, so its description stands in its place. Insert it again as a JPEG or PNG.`;
        job.warnings.add('IMAGE_UNSUPPORTED', message);
      }
    }
    return new Pictures(loaded);
  }

  /** Undefined for a picture that cannot be drawn. */
  place(image: InlineImage, { room, layout, inNote, warnings }: Context): PictureRun | undefined {
    const picture = this.loaded.get(image.image);
    if (!picture) return undefined;
    const aspect = picture.height / picture.width;
    const widthAt = (dotsPerInch: number): number =>
      (picture.width / dotsPerInch) * POINTS_PER_INCH;
    const mostHeight = layout.lines * layout.line * MOST_HEIGHT[inNote ? 'inNote' : 'inText'];
    const wanted = image.widthShare
      ? image.widthShare * layout.measure
      : widthAt(SCREEN_DOTS_PER_INCH);
    const fitting = Math.max(Math.min(wanted, room, mostHeight / aspect), 0.1);
    const sharp = widthAt(KDP.dotsPerInch);
    const width = sharp >= fitting * LEAST_SHRINKAGE ? Math.min(sharp, fitting) : fitting;
    if (width > sharp) {
      const pixels = Math.ceil((width / POINTS_PER_INCH) * KDP.dotsPerInch);
      warnings.add(
        'PRINT_IMAGE_RESOLUTION',
        `The image "${picture.name}" prints at ${Math.round((sharp / width) * KDP.dotsPerInch)} dpi and may look blurred. For ${KDP.dotsPerInch} dpi it must be ${pixels} pixels wide.`,
        image.place,
      );
    }
    return { kind: 'picture', file: picture.file, width, height: width * aspect };
  }
}

/** Opaque, as KDP asks, and no finer than the page can show. */
async function forPaper(
  { bytes, mediaType }: EncodedImage,
  layout: PageLayout,
): Promise<EncodedImage & { width: number; height: number }> {
  const pixels = (points: number): number =>
    Math.ceil((points / POINTS_PER_INCH) * MOST_DOTS_PER_INCH);
  const image = openImage(bytes)
    .resize(pixels(layout.measure), pixels(layout.lines * layout.line), {
      fit: 'inside',
      withoutEnlargement: true,
    })
    .flatten({ background: '#fff' });
  const encoded = mediaType === 'image/png' ? image.png() : image.jpeg({ quality: 94 });
  const { data, info } = await encoded.toBuffer({ resolveWithObject: true });
  return { bytes: data, mediaType, width: info.width, height: info.height };
}
