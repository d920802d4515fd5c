import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { DEFAULT_LIMITS } from '../../model/limits';
import { Warnings } from '../../model/warnings';
import { chapter, paragraph, picture } from '../../testing/books';
import { prepareImages } from './prepare-images';

async function prepare(sources: Uint8Array[], limits = DEFAULT_LIMITS) {
  const images = new Map(sources.map((bytes, at) => [`${at}`, { bytes, name: `figure ${at}` }]));
  const shown = [...images.keys()].map((image) => ({ kind: 'image' as const, image, alt: '' }));
  const document = {
    metadata: {},
    sections: [chapter('', paragraph(...shown))],
    notes: new Map(),
    images,
  };
  const warnings = new Warnings();
  const prepared = [...(await prepareImages(document, limits, warnings)).values()];
  return { prepared, codes: warnings.list().map(({ code }) => code) };
}

const svg = (content: string, size = 20) =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="100%" height="100%" fill="#fff"/>${content}</svg>`,
  );

describe('prepareImages', () => {
  it('leaves a sound JPEG or PNG untouched, and keeps one copy of equal images', async () => {
    const [jpeg, png] = await Promise.all([
      picture(40, 20).jpeg().toBuffer(),
      picture(40, 20).png().toBuffer(),
    ]);
    const { prepared, codes } = await prepare([jpeg, png, Buffer.from(png)]);
    expect(prepared[0]).toEqual({ bytes: jpeg, mediaType: 'image/jpeg' });
    expect(prepared[1]).toEqual({ bytes: png, mediaType: 'image/png' });
    expect(prepared[2]).toBe(prepared[1]);
    expect(codes).toEqual([]);
  });

  it.each([
    ['WebP', () => picture(40, 20).webp(), { format: 'png', width: 40 }],
    ['TIFF', () => picture(40, 20).tiff(), { format: 'png', width: 40 }],
    ['GIF', () => picture(40, 20).gif(), { format: 'png', width: 40 }],
    [
      'a 16-bit PNG',
      () => picture(40, 20).toColourspace('rgb16').png(),
      { format: 'png', depth: 'uchar' },
    ],
    [
      'a CMYK JPEG',
      () => picture(40, 20).toColourspace('cmyk').jpeg(),
      { format: 'jpeg', channels: 3 },
    ],
    [
      'a rotated photo',
      () => picture(40, 20).withMetadata({ orientation: 6 }).jpeg(),
      { format: 'jpeg', width: 20, height: 40 },
    ],
  ])('makes %s upright and fit for a Kindle', async (_, make, expected) => {
    const { prepared } = await prepare([await make().toBuffer()]);
    const header = await sharp(prepared[0].bytes).metadata();
    expect(header).toMatchObject({ ...expected, space: 'srgb' });
    expect(header.orientation).toBeUndefined();
  });

  it('scales down a huge image, and says so', async () => {
    const { prepared, codes } = await prepare([await picture(4000, 2000).jpeg().toBuffer()]);
    expect(await sharp(prepared[0].bytes).metadata()).toMatchObject({ width: 3346, height: 1673 });
    expect(codes).toEqual(['IMAGE_SCALED']);
  });

  it('warns of an EMF, an empty file and a cut-off JPEG', async () => {
    const emf = Buffer.from(`\x01${'\0'.repeat(39)} EMF`.padEnd(108, '\0'));
    const jpeg = await picture(400, 400).jpeg().toBuffer();
    const { prepared, codes } = await prepare([emf, Buffer.alloc(0), jpeg.subarray(0, -400)]);
    expect(prepared).toEqual([]);
    expect(codes).toEqual(Array(3).fill('IMAGE_UNSUPPORTED'));
  });

  it('refuses an image past the limit on pixels', async () => {
    const limits = { ...DEFAULT_LIMITS, imagePixels: 799 };
    await expect(prepare([await picture(40, 20).png().toBuffer()], limits)).rejects.toMatchObject({
      code: 'OVER_LIMIT',
      message: expect.stringContaining('"figure 0" is 40 × 20'),
    });
  });

  it('renders an SVG figure at twice its size', async () => {
    const { prepared } = await prepare([svg('', 400)]);
    expect(await sharp(prepared[0].bytes).metadata()).toMatchObject({ format: 'png', width: 800 });
  });

  it('renders an SVG of any stated size within the bounds', async () => {
    const { prepared, codes } = await prepare([svg('', 20_000)]);
    expect(await sharp(prepared[0].bytes).metadata()).toMatchObject({ width: 2366 });
    expect(codes).toEqual([]);
  });

  it('draws what an SVG embeds, but nothing that it names by address or path', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'svg-'));
    const path = join(folder, 'black.png');
    const black = await picture(20, 20, '#000').png().toBuffer();
    await sharp(black).toFile(path);
    let requests = 0;
    const server = createServer((_, response) => response.end(black, () => requests++));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    try {
      const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/black.png`;
      const hrefs = [
        `data:image/png;base64,${black.toString('base64')}`,
        address,
        path,
        pathToFileURL(path).href,
      ];
      const { prepared } = await prepare(
        hrefs.map((href) => svg(`<image href="${href}" width="20" height="20"/>`)),
      );
      const firstPixels = await Promise.all(
        prepared.map(async ({ bytes }) => (await sharp(bytes).raw().toBuffer())[0]),
      );
      expect(firstPixels).toEqual([0, 255, 255, 255]);
      expect(requests).toBe(0);
    } finally {
      server.close();
      rmSync(folder, { recursive: true });
    }
  });
});
