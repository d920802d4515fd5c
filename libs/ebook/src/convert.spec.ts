import { p, wordFile } from './read/docx/testing/word-file';
import { DEFAULT_LIMITS, readMetadata } from './index';
import { convertFile, DOT, IDENTIFIER } from './testing/books';

const STORY = 'Chapter 1\n\nThe tide went out.\n\nChapter 2\n\nIt came back.\n';
const WITH_FRONT_MATTER =
  '---\ntitle: Marées\nauthor: Anne Roy\nlang: fr\npublisher: Port\n---\n\nWords.';

describe('convert', () => {
  it("reports what it understood, and returns a text file's own text with LF line ends", async () => {
    const { text, report, metadata, book, cover } = await convertFile(
      STORY.replaceAll('\n', '\r\n'),
    );
    expect(text).toBe(STORY);
    expect(report).toMatchObject({ format: 'text', words: 11, chapters: 2, warnings: [] });
    expect(metadata).toEqual({ title: 'Low Tide', author: 'Maren Holt', language: 'en' });
    expect(book.read('images/cover-image.png').equals(cover.bytes)).toBe(true);
    expect(book.faults).toEqual([]);
  });

  it('gives the same bytes for the same manuscript, however it was saved', async () => {
    const first = await convertFile(STORY);
    const second = await convertFile(Buffer.from(`\ufeff${STORY}`, 'utf16le'), {
      fileName: 'A.TXT',
    });
    expect(Buffer.from(second.epub).equals(first.epub)).toBe(true);
  });

  it('keeps the identifier across versions, and moves the date', async () => {
    const { book } = await convertFile('Revised.', {
      modifiedAt: new Date('2027-01-02T03:04:05Z'),
    });
    expect(book.opf).toContain(`>${IDENTIFIER}<`);
    expect(book.opf).toContain('>2027-01-02T03:04:05Z<');
  });

  it("lists a printed edition's pages, each leading to its place in the text", async () => {
    const page = (number) => `<span class="pagenum">[${number}]</span>`;
    const { book } = await convertFile(
      `<html><h2>One</h2><p>Ebb${page(7)}</p><h2>Two</h2><p>${page(8)}Flood</p></html>`,
    );
    const list = /epub:type="page-list".*?<\/nav>/s.exec(book.file('nav.xhtml'))[0];
    const pages = [...list.matchAll(/href="(.+?)#.+?">(.+?)</g)];
    expect(pages.map(([, file, label]) => [label, book.textOf(file)])).toEqual([
      ['7', expect.stringContaining('Ebb')],
      ['8', expect.stringContaining('Flood')],
    ]);
    expect(book.faults).toEqual([]);
  });

  it('lets a stated format overrule the content', async () => {
    const manuscript = {
      kind: 'file',
      bytes: Buffer.from('# One\n\n<p>x</p>'),
      format: 'text',
    } as const;
    expect((await convertFile('', { manuscript })).book.text).toContain('<p>x</p>');
  });

  it("takes the request's metadata, then the file's; null keeps the file's out", async () => {
    const { metadata } = await convertFile(WITH_FRONT_MATTER, {
      metadata: { title: 'Tides', publisher: null },
    });
    expect(metadata).toEqual({ title: 'Tides', author: 'Anne Roy', language: 'fr' });
  });

  it('detects the language when nobody names one', async () => {
    const german =
      'Die Flut kam, und das Wasser stand nicht mehr vor der Tür, als sie sich mit ihm auf den Weg machte.';
    expect((await convertFile(german)).metadata.language).toBe('de');
  });

  it('names the metadata that is missing', async () => {
    await expect(
      convertFile('some words.', { metadata: { title: 'Tides' } }),
    ).rejects.toMatchObject({
      code: 'MISSING_METADATA',
      message: expect.stringContaining('its author.'),
    });
  });

  it.each(['', ' \n\f\n', '<html><body><p> </p></body></html>', wordFile(p(''))])(
    'refuses a manuscript with neither text nor images (%#)',
    async (content) => {
      await expect(convertFile(content)).rejects.toMatchObject({ code: 'EMPTY' });
    },
  );

  it('accepts a book of images alone', async () => {
    const html = `<html><img src="data:image/png;base64,${DOT.bytes.toString('base64')}"></html>`;
    expect((await convertFile(html)).book.markup).toContain('<img src="images/image-1.png"');
  });
});

describe('readMetadata', () => {
  it('gives what the file names', async () => {
    const manuscript = { kind: 'file', bytes: Buffer.from(WITH_FRONT_MATTER) } as const;
    expect(await readMetadata(manuscript, DEFAULT_LIMITS)).toEqual({
      title: 'Marées',
      author: 'Anne Roy',
      language: 'fr',
      publisher: 'Port',
    });
  });

  it('rejects a file that cannot be read', async () => {
    const manuscript = { kind: 'file', bytes: Buffer.from('%PDF-1.4') } as const;
    await expect(readMetadata(manuscript, DEFAULT_LIMITS)).rejects.toMatchObject({
      code: 'UNSUPPORTED_FORMAT',
    });
  });
});
