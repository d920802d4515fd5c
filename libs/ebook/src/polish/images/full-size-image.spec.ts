import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import type { SourceImage } from '../../model/document';
import { DEFAULT_LIMITS } from '../../model/limits';
import {
  bitmap,
  bmp,
  emf,
  EMF_ELLIPSE,
  emfBitmap,
  HEIC,
  wmf,
} from '../../support/images/testing/bitmaps';
import { fullSizeImage } from './full-size-image';

const [RED, GREEN, BLUE, BLACK] = [0xff0000, 0x00ff00, 0x0000ff, 0];
const QUARTERS = bitmap([
  [RED, GREEN],
  [BLUE, BLACK],
]);
const draw = (bytes: Uint8Array, edits: Partial<SourceImage> = {}, limits = DEFAULT_LIMITS) =>
  fullSizeImage({ bytes, name: 'plan', ...edits }, limits);

/** A row at a time, each pixel as the initial of its colour; `k` is black. */
async function colours(...args: Parameters<typeof draw>): Promise<string[]> {
  const { bytes, width, height } = (await draw(...args))!;
  const data = await sharp(bytes).removeAlpha().toColourspace('srgb').raw().toBuffer();
  const initial = (at: number) =>
    'kbgcrmyw'[[0, 1, 2].reduce((bits, channel) => bits * 2 + (data[3 * at + channel] >> 7), 0)];
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => initial(row * width + column)).join(''),
  );
}

describe("the author's edits", () => {
  it.each<[string, Partial<SourceImage>, string[]]>([
    ['a crop', { crop: { left: 0.5, top: 0, right: 0, bottom: 0 } }, ['g', 'k']],
    ['a quarter turn', { rotation: 90 }, ['br', 'kg']],
    ['a mirror', { mirrorHorizontally: true }, ['gr', 'kb']],
    ['a mirror, then a turn', { mirrorVertically: true, rotation: 90 }, ['rb', 'gk']],
    [
      'a crop, then a turn',
      { crop: { left: 0, top: 0, right: 0, bottom: 0.5 }, rotation: 270 },
      ['g', 'r'],
    ],
  ])('applies %s', async (_, edits, expected) => {
    expect(await colours(bmp(QUARTERS), edits)).toEqual(expected);
  });

  it("turns a photograph once when Word has recorded the camera's turn as its own", async () => {
    const create = { width: 40, height: 20, channels: 3, background: 'red' } as const;
    const photograph = await sharp({ create }).withMetadata({ orientation: 6 }).jpeg().toBuffer();
    expect(await draw(photograph, { rotation: 90 })).toMatchObject({ width: 20, height: 40 });
  });
});

describe('formats that sharp does not read', () => {
  it.each([
    ['a BMP', bmp(QUARTERS)],
    ['a bitmap in an EMF', emf(emfBitmap(QUARTERS))],
    ['a bitmap in a compressed EMF', gzipSync(emf(emfBitmap(QUARTERS)))],
    ['a bitmap in a WMF', wmf(QUARTERS)],
    [
      'a bitmap in strips',
      emf(emfBitmap(bitmap([[BLUE, BLACK]]), 1), emfBitmap(bitmap([[RED, GREEN]]))),
    ],
  ])('draws %s', async (_, bytes) => {
    expect(await colours(bytes)).toEqual(['rg', 'bk']);
  });

  it('draws a HEIC photograph', async () => {
    expect((await colours(HEIC))[16]).toMatch(/^r{30}.{4}b{30}$/);
  });

  it('shows the page through a transparent bitmap from Word for Mac', async () => {
    expect(await colours(emf(emfBitmap(bitmap([[0, 0xff000000, 0xffff0000]]))))).toEqual(['wkr']);
  });

  it('shows the page through a mask', async () => {
    const mask = emfBitmap(bitmap([[1, 0]], 1), 0, 0x8800c6);
    expect(await colours(emf(mask, emfBitmap(bitmap([[BLACK, RED]]))))).toEqual(['wr']);
  });

  it('does not pass off a bitmap as the whole of a drawing', async () => {
    expect(await draw(emf(emfBitmap(QUARTERS), EMF_ELLIPSE))).toBeUndefined();
  });

  it.each([bmp(QUARTERS), wmf(QUARTERS), HEIC])('refuses too many pixels', async (bytes) => {
    await expect(draw(bytes, {}, { ...DEFAULT_LIMITS, imagePixels: 3 })).rejects.toMatchObject({
      code: 'OVER_LIMIT',
    });
  });
});
