import { convert, makeStoreCover, ManuscriptError } from './library';

const manuscript = {
  kind: 'text',
  format: 'markdown',
  text: '---\ntitle: Salt\nauthor: Anonymous\n---\n\n# One\n\nIt rained.\n\n# Two\n\nIt stopped.',
} as const;

describe('the library', () => {
  it('needs only a manuscript, and gives the same bytes for the same date', async () => {
    const modifiedAt = new Date(1e12);
    const book = await convert({ manuscript, modifiedAt });

    expect(book).toMatchObject({ metadata: { title: 'Salt' }, report: { chapters: 2 } });
    expect((await convert({ manuscript, modifiedAt })).epub).toEqual(book.epub);
    expect((await makeStoreCover(book)).mediaType).toBe('image/jpeg');
  });

  it("rejects a manuscript's fault with its code", async () => {
    const blank = convert({ manuscript: { ...manuscript, text: ' ' } });
    await expect(blank).rejects.toBeInstanceOf(ManuscriptError);
    await expect(blank).rejects.toMatchObject({ code: 'EMPTY' });
  });

  it.each([
    [{ manuscript: 'novel.docx' }, /^manuscript must be/],
    [{ theme: 'gothic' }, /^theme must be one of classic/],
    [{ punctuation: true }, /^punctuation must be one of typeset/],
    [{ corrections: [{ at: 'One', as: 'poem' }] }, /^corrections\[0\]\.as must be one of/],
    [{ corrections: [{ at: ' ', as: 'text' }] }, /^corrections\[0\]\.at must not be blank/],
    [{ corrections: [{ at: 'One', as: 'text', occurrence: 0 }] }, /occurrence must be a whole/],
    [{ corrections: [{ at: 'One', as: 'verse', title: 'T' }] }, /title goes only with/],
    [{ corrections: Array(5001).fill({ at: 'One', as: 'text' }) }, /list of up to 5,000/],
    [{ pages: { preface: 'Hello' } }, /^pages has the key "preface"/],
    [{ pages: { dedication: 'x'.repeat(20_001) } }, /^pages\.dedication .* 20,000 characters/],
    [{ metadata: { contributors: [{ name: 'A', role: 'muse' }] } }, /^contributors\[0\]\.role/],
    [{ metadata: { keywords: 'sea' } }, /^keywords must be a list/],
    [{ metadata: { seriesNumber: '2' } }, /^seriesNumber must be a number/],
    [{ print: { trim: '6x10' } }, /^print\.trim must be one of 5x8/],
    [{ print: { isbn: '9780000000001' } }, /^print\.isbn .* check digit/],
  ])('names a wrong option (%#)', async (options, cause) => {
    await expect(convert({ manuscript, ...options })).rejects.toThrow(cause);
  });
});
