import { chapter, paragraph } from '../../testing/books';
import { openPdf } from './testing/opened-pdf';
import { printDocument, prose } from './testing/paperbacks';

/** A page for each chapter. */
const bookOf = (chapters: number) => ({
  sections: Array.from({ length: chapters }, (_, at) => chapter(`Day ${at}`, paragraph(prose(1)))),
});

jest.setTimeout(600_000);

describe('a thick book', () => {
  it('has a wider inside margin, on both sides of a spread', async () => {
    const margins = async (chapters: number) => {
      const { interior } = await printDocument(bookOf(chapters), { print: { trim: '5x8' } });
      const spread = (await openPdf(interior)).slice(-3, -1);
      const [left, right] = spread.map(({ lines }) => lines.filter(({ text }) => text.length > 40));
      return [
        360 - Math.max(...left.map((line) => line.right)),
        Math.min(...right.map((line) => line.left)),
      ];
    };
    const [thin, thick] = [await margins(30), await margins(720)];
    expect(Math.min(...thick)).toBeGreaterThan(Math.max(...thin, 0.875 * 72));
    expect(Math.abs(thick[0] - thick[1])).toBeLessThan(4);
  });

  it('is set in smaller type when it could not be bound otherwise', async () => {
    const blocks = prose(5800)
      .split('\n\n')
      .map((text) => paragraph(text));
    const { pages } = await printDocument(
      { sections: [{ ...chapter('One'), blocks }] },
      { print: { trim: '5x8' } },
    );
    expect(pages).toBeGreaterThan(700);
    expect(pages).toBeLessThanOrEqual(828);
  });

  it('is refused after typesetting when only that can tell', async () => {
    await expect(printDocument(bookOf(585), { print: { trim: '8.5x11' } })).rejects.toThrow(
      /takes \d+ pages, and at most 590/,
    );
  });
});
