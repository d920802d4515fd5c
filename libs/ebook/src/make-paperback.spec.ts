import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesFor } from './support/images/font-files';
import { unpackFont } from './support/images/unpack-font';
import { convertFile } from './testing/books';
import { embeddedFonts } from './write/print/testing/opened-pdf';
import { print, printed, prose } from './write/print/testing/paperbacks';

describe('makePaperback', () => {
  it('gives the same bytes for the same input', async () => {
    const [first, second] = [await print(prose(5)), await print(prose(5))];
    expect(Buffer.compare(first.interior, second.interior)).toBe(0);
    expect(Buffer.compare(first.cover, second.cover)).toBe(0);
  });

  it("follows the author's corrections", async () => {
    const { text } = await printed('Kept words.\n\nA private remark.', {
      corrections: [{ at: 'A private', as: 'omit' }],
    });
    expect(text).toContain('Kept words.');
    expect(text).not.toContain('private');
  });

  it("prints Typst's own syntax as it was typed", async () => {
    const code = '#panic("x") $y$ @z <a> ] \\ // = _b';
    const { pageWith, pages } = await printed('', {
      manuscript: { kind: 'text', format: 'text', text: `Before ${code} after.` },
      metadata: { title: '#read("/data.json")', description: code },
      punctuation: 'as-typed',
    });
    expect(pageWith('Before').text).toContain(`Before ${code} after.`);
    expect(pages[3].text).toContain('#read("/data.json")');
  });

  it('asks for the manuscript when given an EPUB', async () => {
    const { epub } = await convertFile('A short book.');
    await expect(print('', { manuscript: { kind: 'file', bytes: epub } })).rejects.toMatchObject({
      code: 'UNPRINTABLE',
      message: expect.stringContaining('Send the manuscript'),
    });
  });
});

describe('fonts', () => {
  it('cover Latin, Cyrillic, Greek, Hebrew, Arabic, Devanagari and Thai', async () => {
    const { warned, interior, text } = await printed(
      'Thủy *Привет* **ἀρχή** שלום مرحبا नमस्ते สวัสดี → ✓',
    );
    expect(warned('PRINT_CHARACTERS')).toBe('');
    expect(text).toMatch(/Thủy Привет ἀρχή/);
    expect(embeddedFonts(interior).join()).toMatch(/NotoNaskhArabic/);
  });

  it('are not taken from the machine: a character that none has is named and left out', async () => {
    const { warned, text } = await printed(`${prose(3)}\n\nThe sign read 潮 and no more.`);
    expect(warned('PRINT_CHARACTERS')).toContain('潮 (U+6F6E) after "The sign read"');
    expect(text).toMatch(/The sign read +and no more/);
  });

  it.each([
    ['text', '潮汐与海岸。'.repeat(20), 'Tides'],
    ['title', prose(3), '潮'],
  ])('refuse a book whose %s would lose its meaning', async (what, text, title) => {
    await expect(print(text, { metadata: { title } })).rejects.toMatchObject({
      code: 'UNPRINTABLE',
      message: expect.stringMatching(
        new RegExp(`of the ${what}: 潮 \\(U\\+6F6E\\).*PRINT_FONT_DIRS`),
      ),
    });
  });

  it('come from added folders too, where a damaged file does no harm', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'fonts-'));
    try {
      writeFileSync(
        join(folder, 'han.ttf'),
        await unpackFont(filesFor({ name: 'noto-serif-sc' }, '海')[0]),
      );
      writeFileSync(join(folder, 'damaged.otf'), 'not a font');
      const { warned, text } = await printed('The sign read 海.', { fontFolders: [folder] });
      expect(warned('PRINT_CHARACTERS')).toBe('');
      expect(text).toContain('海');
      await expect(print('Short.', { fontFolders: [join(folder, 'absent')] })).rejects.toThrow(
        'PRINT_FONT_DIRS',
      );
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
