import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import sharp from 'sharp';
import type { BookMetadata } from '../model/document';
import { Warnings } from '../model/warnings';
import { anyText } from '../testing/arbitrary-document';
import { METADATA } from '../testing/books';
import { ARTWORK_HEIGHT, drawArtwork, MOTIFS } from './design/artwork';
import { chooseDesign } from './design/choose-design';
import { Ink, solid } from './drawing/inks';
import { Panel, WIDTH } from './drawing/panel';
import { Rasterizer } from './drawing/rasterizer';
import { rectangle, ring } from './drawing/shapes';
import { generateCover } from './generate-cover';
import { GARAMOND } from './type/families';
import { visualOrder } from './type/text-block';
import { shapeText } from './type/words';

async function generate(metadata: Partial<BookMetadata>) {
  const warnings = new Warnings();
  const bytes = Buffer.from((await generateCover({ ...METADATA, ...metadata }, warnings)).bytes);
  return { bytes, warnings: warnings.list() };
}

/** Inflating also checks the stream that was joined from several, and its checksum. */
function lettering(png: Buffer) {
  const data = png.indexOf('IDAT') + 4;
  const rows = inflateSync(png.subarray(data, data + png.readUInt32BE(data - 8)));
  expect(rows.length).toBe((WIDTH + 1) * 1800);
  const columns: number[] = [];
  for (let at = -1; (at = rows.indexOf(solid(Ink.Text), at + 1)) >= 0;)
    columns.push(at % (WIDTH + 1));
  columns.sort((a, b) => a - b);
  return { pixels: columns.length, left: columns[0], right: columns.at(-1) };
}

const shape = (text: string, language: string) => shapeText(text, { family: GARAMOND }, language);

describe('a generated cover', () => {
  it('is a 1200 × 1800 PNG, the same each time and different for another book', async () => {
    const [first, again, other] = await Promise.all([
      generate({}),
      generate({}),
      generate({ title: 'High Tide' }),
    ]);
    expect(
      (await sharp(first.bytes).raw().toBuffer({ resolveWithObject: true })).info,
    ).toMatchObject({ width: 1200, height: 1800 });
    expect(again.bytes.equals(first.bytes)).toBe(true);
    expect(other.bytes.equals(first.bytes)).toBe(false);
  });

  it.each([
    ['en', 'Salt & <Pepper>'],
    ['en', 'A very long title indeed, '.repeat(19)],
    ['en', 'W'.repeat(500)],
    ['vi', 'Thủy triều xuống'],
    ['el', 'Ἡ παλίρροια'],
    ['ru', 'Война и мир'],
    ['ar', 'المد والجزر'],
    ['he', 'גאות ושפל'],
    ['hi', 'ज्वार भाटा'],
    ['th', 'น้ำขึ้นน้ำลง'],
    ['zh', '潮汐与海岸'],
    ['zh-Hant', '潮汐與臺灣'],
    ['ja', '引き潮のとき'],
    ['ko', '밀물과 썰물'],
  ])('sets a title in %s within its margins (%#)', async (language, title) => {
    const { bytes, warnings } = await generate({
      title,
      language,
      author: '.',
      subject: 'Thriller',
    });
    const { pixels, left, right } = lettering(bytes);
    expect(warnings).toEqual([]);
    expect(pixels).toBeGreaterThan(10_000);
    expect(left).toBeGreaterThan(90);
    expect(right).toBeLessThan(WIDTH - 90);
  });

  it('leaves out what no font has, and says so', async () => {
    const { bytes, warnings } = await generate({ title: 'ሰላም', author: 'ሰላም', subject: 'Poetry' });
    expect(warnings[0]).toMatchObject({
      code: 'COVER_CHARACTERS',
      message: expect.stringContaining('ሰ ላ ም'),
    });
    expect(lettering(bytes).pixels).toBeGreaterThan(0);
  });

  it('is a whole image for any title and author', async () => {
    const property = fc.asyncProperty(anyText, anyText, async (title, author) => {
      lettering((await generate({ title, author })).bytes);
    });
    await fc.assert(property, { seed: 7, numRuns: 25 });
  });

  it('shares its motif and lettering with the rest of its series', () => {
    const designs = ['One', 'Two', 'Three'].map((title) =>
      chooseDesign({ ...METADATA, title, series: 'Tides' }),
    );
    expect(new Set(designs.map(({ motif }) => motif)).size).toBe(1);
    expect(new Set(designs.map(({ title }) => title)).size).toBe(1);
  });

  it.each(MOTIFS)('has artwork of the right height: %s', (motif) => {
    const { head, foot } = drawArtwork(motif, 1);
    expect([...head, ...foot].reduce((sum, panel) => sum + panel.height, 0)).toBe(ARTWORK_HEIGHT);
  });
});

describe('lettering', () => {
  it('joins Arabic letters', async () => {
    const [joined] = (await shape('ببب', 'ar')).words[0].pieces;
    const [isolated] = (await shape('ب', 'ar')).words[0].pieces;
    expect(joined.width).toBeLessThan(2.5 * isolated.width);
  });

  it('runs Hebrew from right to left, and Latin within it from left to right', async () => {
    const { words } = await shape('שלום big sea עולם', 'he');
    const firsts = words.map(({ pieces }) => pieces[0]);
    const order = visualOrder(words.flatMap((word) => [...word.pieces, word.space]));
    expect(order.map((piece) => firsts.indexOf(piece)).filter((at) => at >= 0)).toEqual([
      3, 1, 2, 0,
    ]);
  });
});

describe('the rasterizer', () => {
  it('fills shapes, leaves their holes and shades their edges', () => {
    const panel = new Panel(100);
    panel.fill(ring(50, 50, 40, 10), Ink.Text);
    panel.fill(rectangle(WIDTH - 10.5, -5, 50, 10), Ink.Accent);
    const rows = new Rasterizer(100).render(panel);
    const pixel = (x: number, y: number) => rows[y * (WIDTH + 1) + 1 + x];
    expect([pixel(15, 50), pixel(50, 50)]).toEqual([solid(Ink.Text), solid(Ink.Paper)]);
    expect(pixel(WIDTH - 1, 0)).toBe(solid(Ink.Accent));
    expect([solid(Ink.Accent), solid(Ink.Paper)]).not.toContain(pixel(WIDTH - 11, 0));
  });
});
