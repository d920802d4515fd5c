import { chapter, paragraph } from '../../testing/books';
import { printDocument, printed, prose } from './testing/paperbacks';

const bookOf = (paragraphs: number) => ({
  sections: [
    {
      ...chapter('One'),
      blocks: prose(paragraphs)
        .split('\n\n')
        .map((text) => paragraph(text)),
    },
  ],
});

describe('a book of an unusual length', () => {
  it('is padded to 24 pages, with a warning', async () => {
    const { pages, warned } = await printed('A very short book.');
    expect(pages).toHaveLength(24);
    expect(pages[23].lines).toEqual([]);
    expect(warned('PRINT_PADDED')).toContain('24');
  });

  it('is refused before typesetting when clearly too long, with a trim that would fit', async () => {
    await expect(printDocument(bookOf(7500), { print: { trim: '5x8' } })).rejects.toMatchObject({
      code: 'UNPRINTABLE',
      message: expect.stringMatching(
        /too long for a 5x8 .* about \d+ pages.* 828 .* would fit at [67]/,
      ),
    });
  });

  it('is to be divided when no trim would hold it', async () => {
    await expect(printDocument(bookOf(16_000))).rejects.toThrow('divide it into volumes');
  });
});
