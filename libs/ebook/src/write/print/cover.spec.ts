import { picture } from '../../testing/books';
import { openPdf } from './testing/opened-pdf';
import { print, prose } from './testing/paperbacks';

const chapters = (count: number) =>
  Array.from({ length: count }, (_, at) => `# Chapter ${at + 1}\n\nShort.`).join('\n\n');

async function coverOf(...book: Parameters<typeof print>) {
  const { cover, report } = await print(...book);
  const pages = await openPdf(cover);
  expect(pages).toHaveLength(1);
  const warnings = report.warnings.filter(
    ({ code }) => code !== 'PRINT_PADDED' && code.startsWith('PRINT_'),
  );
  return { ...pages[0], ...report.print, warnings, file: Buffer.from(cover).toString('latin1') };
}

describe("a paperback's cover", () => {
  it('is as wide as back, spine and front with bleed, and has the title on a thick spine', async () => {
    const cover = await coverOf(chapters(130), { print: { trim: '5.5x8.5', paper: 'cream' } });
    expect(cover.spineInches).toBeCloseTo(cover.pages * 0.0025, 6);
    expect(cover.width / 72).toBeCloseTo(11.25 + cover.spineInches, 4);
    expect(cover.height / 72).toBeCloseTo(8.75, 4);
    const spine = cover.lines.filter(({ isUpright }) => !isUpright);
    expect(spine.map(({ text }) => text)).toEqual(['Low Tide', 'MAREN HOLT']);
    for (const { left, size } of spine) {
      expect(Math.abs(left + 0.325 * size - cover.width / 2)).toBeLessThan(1);
    }
  });

  it("sets the description's punctuation and paragraphs", async () => {
    const { text } = await coverOf('Short.', {
      metadata: { description: `"It's late."\nShe stayed.` },
    });
    expect(text).toBe('Low Tide\n“It’s late.”\nShe stayed.');
  });

  it('has no text on a thin spine', async () => {
    const { lines, pages } = await coverOf(chapters(20));
    expect(pages).toBeLessThan(79);
    expect(lines.filter(({ isUpright }) => !isUpright)).toEqual([]);
  });

  it.each([1, 12, 60])(
    'has a description of %i paragraphs on the back, above the barcode',
    async (count) => {
      const { lines, text, warnings } = await coverOf('Short.', {
        metadata: { description: prose(count) },
      });
      expect(Math.max(...lines.map(({ right }) => right))).toBeLessThan(6 * 72);
      expect(Math.min(...lines.map(({ baseline }) => baseline))).toBeGreaterThan(0.5 * 72);
      expect(Math.max(...lines.map(({ baseline }) => baseline))).toBeLessThan(
        (9.125 - 0.25 - 1.2) * 72,
      );
      const isWhole = text.match(/Alpha/g)?.length === count;
      expect([isWhole, warnings.map(({ code }) => code)]).toEqual(
        count < 60 ? [true, []] : [false, ['PRINT_COVER']],
      );
    },
  );

  it('has its back on the right in a book that is read from the right', async () => {
    const { lines } = await coverOf('שלום עולם', { metadata: { language: 'he', title: 'שלום' } });
    expect(Math.min(...lines.map(({ left }) => left))).toBeGreaterThan(6.25 * 72);
  });

  it('shows an uploaded picture, and says when it is coarse or of another shape', async () => {
    const upload = async (width: number, height: number) =>
      coverOf('Short.', { cover: await picture(width, height).jpeg().toBuffer() });
    const [good, small, square] = [
      await upload(1900, 2850),
      await upload(600, 900),
      await upload(2000, 2000),
    ];
    expect(good.file).toMatch(/\/Width 1900/);
    expect(good.warnings).toEqual([]);
    expect(small.warnings).toEqual([
      { code: 'PRINT_IMAGE_RESOLUTION', message: expect.stringMatching(/96 dpi.*1875 × 2813/) },
    ]);
    expect(square.warnings.map(({ code }) => code)).toEqual(['PRINT_COVER']);
  });
});
