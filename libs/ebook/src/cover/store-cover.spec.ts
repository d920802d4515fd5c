import sharp from 'sharp';
import type { BookMetadata } from '../model/document';
import { DEFAULT_LIMITS } from '../model/limits';
import { Warnings } from '../model/warnings';
import { METADATA, picture } from '../testing/books';
import { chooseDesign } from './design/choose-design';
import { Ink } from './drawing/inks';
import { generateCover } from './generate-cover';
import { makeStoreCover } from './store-cover';
import { vectorCover } from './vector-cover';

const SAMPLE_WIDTH = 600;

const inBook = async (metadata: BookMetadata) =>
  (await generateCover(metadata, new Warnings())).bytes;
const forStores = async (metadata: BookMetadata) =>
  (await makeStoreCover({ metadata }, DEFAULT_LIMITS)).bytes;
const pixelsOf = (image: Uint8Array) =>
  sharp(image).resize(SAMPLE_WIDTH).removeAlpha().raw().toBuffer();

/** The width of each line in the colour of the text, from the top. */
async function lineWidths(draw: typeof inBook, changes: Partial<BookMetadata>) {
  // This subject's artwork has nothing in the text's colour.
  const metadata = { ...METADATA, subject: 'Thriller', ...changes };
  const ink = Buffer.from(chooseDesign(metadata).colours[Ink.Text].slice(1), 'hex');
  const pixels = await pixelsOf(await draw(metadata));
  const lines: { left: number; right: number; bottom: number }[] = [];
  for (let at = 0; at < pixels.length; at += 3) {
    if (ink.some((value, channel) => Math.abs(value - pixels[at + channel]) > 30)) continue;
    const [x, y] = [(at / 3) % SAMPLE_WIDTH, Math.floor(at / 3 / SAMPLE_WIDTH)];
    const line = lines.at(-1);
    if (!line || y > line.bottom + 8) lines.push({ left: x, right: x, bottom: y });
    else
      Object.assign(line, {
        left: Math.min(line.left, x),
        right: Math.max(line.right, x),
        bottom: y,
      });
  }
  return lines.map(({ left, right }) => right - left);
}

describe.each([
  ['in the book', inBook],
  ['for stores', forStores],
])('a generated cover %s', (_, draw) => {
  it('shows the author under the title', async () => {
    const short = await lineWidths(draw, { title: 'TIDE', author: 'Al Ng' });
    const long = await lineWidths(draw, { title: 'TIDE', author: 'Maren Holtermann' });
    expect([short.length, long.length]).toEqual([2, 2]);
    expect(long[1]).toBeGreaterThan(2.5 * short[1]);
  });

  it('shows the series and the subtitle', async () => {
    const metadata = { title: 'TIDE', series: 'THE SHORE', subtitle: 'A NOVEL' };
    expect(await lineWidths(draw, metadata)).toHaveLength(4);
  });
});

describe('the store image', () => {
  it('is an RGB JPEG of 1600 × 2560 when it is generated', async () => {
    expect(await sharp(await forStores(METADATA)).metadata()).toMatchObject({
      format: 'jpeg',
      space: 'srgb',
      channels: 3,
      width: 1600,
      height: 2560,
    });
  });

  it.each(['Poetry', 'Travel'])(
    'is drawn from the same design as the book’s: %s',
    async (subject) => {
      const metadata = { ...METADATA, subject };
      const vector = await pixelsOf(Buffer.from(await vectorCover(metadata, 1.5)));
      const raster = await pixelsOf(await inBook(metadata));
      const difference = raster.reduce((sum, value, at) => sum + Math.abs(value - vector[at]), 0);
      expect(difference / raster.length).toBeLessThan(3);
    },
  );

  it.each(['b-w', 'cmyk'])('is RGB when the upload is %s, and keeps its size', async (space) => {
    const image = await picture(500, 800).toColourspace(space).jpeg().toBuffer();
    const { bytes } = await makeStoreCover({ image }, DEFAULT_LIMITS);
    expect(await sharp(bytes).metadata()).toMatchObject({ space: 'srgb', width: 500, height: 800 });
  });

  it('is refused when the upload is no image', async () => {
    const made = makeStoreCover({ image: Buffer.from('words') }, DEFAULT_LIMITS);
    await expect(made).rejects.toMatchObject({ code: 'BAD_COVER' });
  });
});
