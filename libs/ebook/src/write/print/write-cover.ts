import type { CoverSource } from '../../model/conversion';
import { shorten, singleLine } from '../../support/xml/escape';
import { breakLongWords, textWidth } from './content/text';
import { generatedArt, uploadedArt } from './cover-art';
import { KDP, POINTS_PER_INCH, spineInches, trimInches } from './kdp';
import { type PrintJob, typeset } from './print-job';

/** In points. The description is set no smaller beside artwork, and on a plain back. */
const LEAST_SIZE = { withArtwork: 10, plain: 7 };
const MARGIN = 40;
const LONGEST_ON_SPINE = { title: 70, author: 40 };

/** Back, spine and front on one page, with bleed. */
export async function writeCover(
  front: CoverSource,
  pages: number,
  job: PrintJob,
): Promise<Uint8Array> {
  const { metadata, trim, paper, warnings } = job;
  const points = (inches: number): number => inches * POINTS_PER_INCH;
  const { width, height } = trimInches(trim);
  const { surround, ...art } = await ('image' in front
    ? uploadedArt(front.image, job)
    : generatedArt(front.metadata, job));
  const aboveBarcode = points(height - KDP.barcode.inset - KDP.barcode.height) - MARGIN / 2;
  const whole = paragraphsOf(metadata.description ?? '');
  const fits = (text: string[], top: number, bottom: number, size: number): boolean =>
    heightOf(text, points(width), size) <= bottom - top;

  const artwork =
    surround && fits(whole, surround.top + MARGIN, surround.bottom - MARGIN, LEAST_SIZE.withArtwork)
      ? surround
      : undefined;
  let description = whole;
  while (!fits(description, MARGIN, aboveBarcode, LEAST_SIZE.plain)) {
    const text = description.join('\n');
    description = shorten(text, Math.floor(text.length * 0.95)).split('\n');
  }
  if (description !== whole) {
    warnings.add(
      'PRINT_COVER',
      'The description is too long for the back cover, which shows only its beginning.',
    );
  }
  const spineText = pages >= KDP.leastPagesForSpineText && {
    spineTitle: onSpine(metadata.title, LONGEST_ON_SPINE.title),
    spineAuthor: onSpine(metadata.author, LONGEST_ON_SPINE.author),
  };
  const { barcode } = KDP;
  const cover = {
    ...art,
    ...spineText,
    surround: artwork,
    description,
    publisher: artwork ? undefined : metadata.publisher,
    textTop: (artwork?.top ?? 0) + MARGIN,
    textBottom: Math.min((artwork?.bottom ?? Infinity) - MARGIN, aboveBarcode),
    width: points(width),
    height: points(height),
    spine: points(spineInches(pages, paper)),
    spineClearance: points(KDP.spineClearance),
    bleed: points(KDP.bleed),
    barcode: {
      width: points(barcode.width),
      height: points(barcode.height),
      inset: points(barcode.inset),
    },
  };
  return typeset(job, 'cover', { cover }).pdf();
}

function paragraphsOf(description: string): string[] {
  return description
    .split('\n\n')
    .map((text) => breakLongWords(singleLine(text), 20))
    .filter(Boolean);
}

/** Roughly, with the title above it, as templates/cover.typ sets them. */
function heightOf(paragraphs: string[], backWidth: number, size: number): number {
  const lines = paragraphs.map(
    (text) => Math.ceil((textWidth(text) * size) / (backWidth * 0.74)) + 0.5,
  );
  return lines.reduce((sum, count) => sum + count, 4) * size * 1.33;
}

/** A long title loses its subtitle first. */
function onSpine(text: string, length: number): string {
  const line = singleLine(text);
  return shorten(line.length > length / 2 ? line.replace(/(?<=.{3})[:;] .*/, '') : line, length);
}
