import { damagedCover, openCover } from '../../cover/uploaded-cover';
import { wrapDesign } from '../../cover/vector-cover';
import type { BookMetadata } from '../../model/document';
import { openImage } from '../../support/images/decode';
import { KDP, POINTS_PER_INCH, trimInches } from './kdp';
import type { PrintJob } from './print-job';

/** The share of an uploaded cover that may be cut off to fill the front. More could cost lettering. */
const MOST_CROPPED = 0.13;
/** In inches, around an uploaded cover of another shape. */
const FRAME = 0.375;
const MOST_DOTS_PER_INCH = 450;
const INKS = { dark: '#1d1b19', light: '#f7f4ec' };

/** Centred on the trimmed back or front. Lengths are in points. */
interface CoverPicture {
  file: string;
  width: number;
  height: number;
}

export interface CoverArt {
  front: CoverPicture;
  /** Continues the front, and leaves room for text between two heights below the trimmed top. */
  surround?: CoverPicture & { top: number; bottom: number };
  paper: string;
  ink: string;
  accent: string;
}

export async function generatedArt(
  metadata: BookMetadata,
  { trim, typesetter, warnings }: PrintJob,
): Promise<CoverArt> {
  const inches = trimInches(trim);
  const [width, height] = [inches.width, inches.height].map(
    (side) => (side + 2 * KDP.bleed) * POINTS_PER_INCH,
  );
  const { front, surround, free, colours } = await wrapDesign(metadata, height / width, warnings);
  const picture = (name: string, svg: string): CoverPicture => ({
    file: typesetter.addFile(name, Buffer.from(svg)),
    width,
    height,
  });
  const [top, bottom] = free.map((share) => share * height - KDP.bleed * POINTS_PER_INCH);
  const [paper, ink, accent] = colours;
  return {
    front: picture('front.svg', front),
    surround: { ...picture('surround.svg', surround), top, bottom },
    paper,
    ink,
    accent,
  };
}

/** The back and the spine take the picture's commonest colour. */
export async function uploadedArt(bytes: Uint8Array, job: PrintJob): Promise<CoverArt> {
  const upload = await openCover(bytes, job.limits);
  const width = printedWidth(upload.height / upload.width, job);
  const height = (width * upload.height) / upload.width;
  const dotsPerInch = Math.round(upload.width / width);
  if (!upload.isDrawing && dotsPerInch < KDP.dotsPerInch) {
    const [across, down] = [width, height].map((side) => Math.ceil(side * KDP.dotsPerInch));
    job.warnings.add(
      'PRINT_IMAGE_RESOLUTION',
      `The cover prints at ${dotsPerInch} dpi and may look blurred. For ${KDP.dotsPerInch} dpi it must be ${across} × ${down} pixels.`,
    );
  }
  const [across, down] = [width, height].map((side) => Math.ceil(side * MOST_DOTS_PER_INCH));
  const jpeg = await (
    await upload.within(across, down)
  )
    .flatten({ background: '#fff' })
    .toColourspace('srgb')
    .jpeg({ quality: 95, chromaSubsampling: '4:4:4' })
    .toBuffer()
    .catch(() => Promise.reject(damagedCover()));
  const file = job.typesetter.addFile('front.jpg', jpeg);
  const front = { file, width: width * POINTS_PER_INCH, height: height * POINTS_PER_INCH };
  return { front, ...(await coloursOf(jpeg)) };
}

/** In inches: enough to fill the front and its bleed, or else what shows the whole picture. */
function printedWidth(aspect: number, { trim, warnings }: PrintJob): number {
  const { width, height } = trimInches(trim);
  const filling = Math.max(width + 2 * KDP.bleed, (height + 2 * KDP.bleed) / aspect);
  const shown = Math.min(width / filling, height / (filling * aspect));
  if (1 - shown <= MOST_CROPPED) return filling;
  warnings.add(
    'PRINT_COVER',
    `The cover is not of the shape of a ${trim} book, so it stands whole within a border. To fill the front, send one in the proportion ${width} to ${height}.`,
  );
  return Math.min(width - 2 * FRAME, (height - 2 * FRAME) / aspect);
}

async function coloursOf(jpeg: Buffer): Promise<Pick<CoverArt, 'paper' | 'ink' | 'accent'>> {
  const small = await openImage(jpeg).resize(96, 96, { fit: 'fill' }).png().toBuffer();
  const { r, g, b } = (await openImage(small).stats()).dominant;
  const ink = 0.299 * r + 0.587 * g + 0.114 * b > 140 ? INKS.dark : INKS.light;
  return { paper: `#${Buffer.from([r, g, b]).toString('hex')}`, ink, accent: ink };
}
