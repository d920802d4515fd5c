import sharp from 'sharp';
import { DEFAULT_LIMITS } from '../model/limits';
import { Warnings } from '../model/warnings';
import { convertFile, DOT, picture } from '../testing/books';
import { checkCover, makeThumbnail, prepareCover } from './uploaded-cover';

describe('an uploaded cover', () => {
  it('is embedded as it is when nothing is wrong with it', async () => {
    const bytes = await picture(800, 1200).jpeg().toBuffer();
    const { cover, book, codes } = await convertFile('Words.', { cover: bytes });
    expect(cover).toEqual({ bytes, mediaType: 'image/jpeg' });
    expect(book.read('images/cover-image.jpg').equals(bytes)).toBe(true);
    expect(codes).not.toContain('SMALL_COVER');
  });

  it('is turned upright and scaled', async () => {
    const photo = await picture(3200, 2000).withMetadata({ orientation: 8 }).jpeg().toBuffer();
    const { bytes } = await prepareCover(photo, DEFAULT_LIMITS);
    expect(await sharp(bytes).metadata()).toMatchObject({
      format: 'jpeg',
      width: 1600,
      height: 2560,
    });
  });

  it('loses its transparency, and earns a warning when it is small', async () => {
    const { cover, codes } = await convertFile('Words.', { cover: DOT.bytes });
    expect(cover.mediaType).toBe('image/jpeg');
    expect(codes).toContain('SMALL_COVER');
  });

  it.each([
    [1600, 2560, undefined],
    [1400, 1400, undefined],
    [1200, 1800, /1200 × 1800 pixels: Apple wants 1400 pixels on the short side\./],
    [600, 960, /Amazon wants at least 625 × 1000; Apple/],
    [2400, 1600, /: it is wider than it is high, and stores want it upright\./],
  ])('says why a store would refuse %i × %i, if one would', async (width, height, reason) => {
    const warnings = new Warnings();
    await prepareCover(await picture(width, height).jpeg().toBuffer(), DEFAULT_LIMITS, warnings);
    const refusal = warnings.list().find(({ code }) => code === 'COVER_NOT_FOR_STORES');
    expect(refusal?.message).toEqual(reason && expect.stringMatching(reason));
  });

  it('is refused when it is no image, too large or cut off', async () => {
    const png = await picture(400, 600).png().toBuffer();
    await expect(checkCover(png, DEFAULT_LIMITS)).resolves.toBeUndefined();
    await expect(checkCover(Buffer.from('words'), DEFAULT_LIMITS)).rejects.toMatchObject({
      code: 'BAD_COVER',
    });
    await expect(checkCover(png, { ...DEFAULT_LIMITS, imagePixels: 1000 })).rejects.toMatchObject({
      code: 'OVER_LIMIT',
    });
    await expect(
      prepareCover(png.subarray(0, png.length / 2), DEFAULT_LIMITS),
    ).rejects.toMatchObject({ code: 'BAD_COVER' });
  });

  it('has a thumbnail 400 pixels wide', async () => {
    const { bytes, mediaType } = await makeThumbnail(await picture(1200, 1800).png().toBuffer());
    expect(mediaType).toBe('image/jpeg');
    expect(await sharp(bytes).metadata()).toMatchObject({ width: 400, height: 600 });
  });
});
