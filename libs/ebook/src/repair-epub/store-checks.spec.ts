import sharp from 'sharp';
import { convertFile } from '../testing/books';
import { item, page, type SampleEpub, sampleEpub, sampleFiles } from '../testing/sample-epub';

const upload = (options: SampleEpub) => convertFile(sampleEpub(options));
const withNcx = (edit: (ncx: string) => string) =>
  upload({ version: 2, files: { 'toc.ncx': edit(String(sampleFiles()['OPS/toc.ncx'])) } });

describe('what stores object to in an uploaded EPUB', () => {
  it('is a script, which stays and is declared', async () => {
    const { book, codes } = await upload({
      files: { 'one.xhtml': page('<p onclick="go()">a</p>') },
    });
    expect(book.opf).toMatch(/href="one.xhtml"[^>]*properties="scripted"/);
    expect(codes).toEqual(['EPUB_SCRIPT', 'EPUB_MANIFEST']);
  });

  it('is a picture, frame or stylesheet on the web, which gives way to its words', async () => {
    const body =
      '<p><img src="https://example.org/a.png" alt="A map"/><iframe src="https://example.org/v" title="Film"></iframe></p>';
    const files = {
      'one.xhtml': page(body),
      'book.css': '@import url(https://example.org/a.css); p { margin: 0 }',
    };
    const { book, codes } = await upload({ files });
    expect(book.file('one.xhtml')).toContain(
      '<span>A map</span><a href="https://example.org/v">Film</a>',
    );
    expect(book.file('book.css')).toBe('p { margin: 0 }');
    expect(codes).toEqual(['EPUB_REMOTE_REFERENCE']);
  });

  it('is sound on the web, which EPUB 3 allows once it is declared', async () => {
    const { book, codes } = await upload({
      files: { 'one.xhtml': page('<p>a</p><audio src="https://example.org/a.mp3"></audio>') },
    });
    expect(book.opf).toMatch(
      /properties="remote-resources"[^]*href="https:\/\/example.org\/a.mp3"/,
    );
    expect(codes).toContain('EPUB_REMOTE_REFERENCE');
  });

  it('is a picture that is too large, or damaged', async () => {
    const create = { width: 3000, height: 2000, channels: 3, background: 'grey' } as const;
    const { report } = await upload({
      items: item('a', 'a.jpg', 'image/jpeg') + item('b', 'b.png', 'image/png'),
      files: { 'a.jpg': await sharp({ create }).jpeg().toBuffer(), 'b.png': 'not a picture' },
    });
    expect(report.warnings).toMatchObject([
      { code: 'EPUB_LARGE_IMAGE', message: expect.stringContaining('"OPS/a.jpg" is 3000 × 2000') },
      { code: 'EPUB_FAULT_REMAINS', message: expect.stringContaining('"OPS/b.png" is damaged') },
    ]);
  });

  it.each([
    ['p { margin: 0;; color: ; *zoom: 1; top: 0 }', 'p { margin: 0;top: 0 }'],
    ['p { font: Times New Roman; direction: ltr; top: 0 }', 'p { top: 0 }'],
    ['-@font-face { font-family: A } p { top: 0 }', 'p { top: 0 }'],
    ['@page { margin: 0; @top-left { content: none } }', '@page { margin: 0; }'],
    ['/* a; */ p { top: 0 } }', '/* a; */ p { top: 0 } '],
  ])('is CSS that browsers skip: %s', async (css, expected) => {
    expect((await upload({ files: { 'book.css': css } })).book.file('book.css')).toBe(expected);
  });
});

describe("an uploaded EPUB's contents", () => {
  it('get one play order for each target, distinct ids and a version', async () => {
    const { book, codes } = await withNcx((ncx) =>
      ncx.replace(' version="2005-1"', '').replace('"p1" playOrder="2"', '"p0" playOrder="1"'),
    );
    expect(book.file('toc.ncx')).toMatch(
      /version="2005-1"[^]*id="p0" playOrder="1"[^]*id="id-p0" playOrder="2"/,
    );
    expect(codes).toEqual(['EPUB_CONTENTS']);
  });

  it('are made afresh when the NCX is not XML', async () => {
    const { book } = await withNcx((ncx) => ncx.slice(0, -20));
    expect(book.file('toc.ncx')).toMatch(/>Ebb<[^]*>Flow</);
  });

  it('lose empty lists, and take a missing label from the page', async () => {
    const nav = page('<nav epub:type="toc"><ol><li><a href="one.xhtml"/><ol/></li></ol></nav>');
    const { book } = await upload({ files: { 'nav.xhtml': nav } });
    expect(book.file('nav.xhtml')).toContain('<ol><li><a href="one.xhtml">Ebb</a></li></ol>');
  });

  it('bring a page that they name into the manifest and the reading order', async () => {
    const { book } = await upload({
      entries: ['extra.xhtml'],
      files: { 'extra.xhtml': page('<p>More</p>') },
    });
    expect(book.spine.at(-1)).toBe('extra.xhtml');
  });

  it('are its outline', async () => {
    const { report, coverIsGenerated } = await upload({});
    expect(report.outline).toEqual([
      { title: 'one.xhtml', role: 'chapter', level: 1, words: 6, at: 'Ebb', occurrence: 1 },
      { title: 'two.xhtml', role: 'chapter', level: 1, words: 4, at: 'Flow', occurrence: 1 },
    ]);
    expect(coverIsGenerated).toBe(true);
  });
});

describe.each([2, 3] as const)('the metadata of an uploaded EPUB %d', (version) => {
  it('takes contributors, a series number, keywords and an ISBN, and gives them back', async () => {
    const metadata = {
      contributors: [
        { name: 'Ann Rook', role: 'author' as const },
        { name: 'Bo Lund', role: 'translator' as const },
      ],
      series: 'Tides',
      seriesNumber: 2.5,
      subject: 'Fiction',
      keywords: ['sea', 'keys'],
    };
    const isbn = '978-0-306-40615-7';
    const first = await convertFile(sampleEpub({ version }), { metadata: { ...metadata, isbn } });
    expect(first.metadata.isbn).toBe(isbn);
    const again = await convertFile(first.epub, { metadata: {} });
    expect(again.metadata).toMatchObject({
      ...metadata,
      author: 'Ann Rook',
      isbn: '9780306406157',
    });
    expect(again.codes).toEqual([]);
  });

  it('loses what its version does not allow', async () => {
    const { book } = await upload({
      version,
      metadata:
        '<dc:title>T</dc:title><dc:creator opf:role="aut">A</dc:creator><dc:Language>en</dc:Language><dc:date>May 5, 2011</dc:date>',
    });
    expect(book.opf).toMatch(/<dc:language>en<[^]*<dc:date>2011</);
    expect(book.opf.includes('opf:role')).toBe(version === 2);
  });
});
