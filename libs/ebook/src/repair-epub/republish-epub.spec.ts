import { createHash } from 'node:crypto';
import { DEFAULT_LIMITS } from '../model/limits';
import { readMetadata } from '../on-demand';
import { convertFile, DOT, IDENTIFIER, picture } from '../testing/books';
import { item, OWN_IDENTIFIER, page, sampleEpub, sampleFiles } from '../testing/sample-epub';

const encryption = (algorithm: string, path: string) => ({
  'META-INF/encryption.xml': `<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><EncryptionMethod Algorithm="${algorithm}"/><CipherData><CipherReference URI="${path}"/></CipherData></EncryptedData></encryption>`,
});

describe.each([2, 3] as const)('an uploaded EPUB %d', (version) => {
  it('keeps its pages and styles byte for byte, and yields its text and chapters', async () => {
    const { book, text, report } = await convertFile(sampleEpub({ version }));
    for (const name of ['one.xhtml', 'two.xhtml', 'book.css']) {
      expect(book.file(name)).toBe(sampleFiles({ version })[`OPS/${name}`]);
    }
    expect(book.opf).toContain(`version="${version}.0"`);
    expect(text).toBe('Ebb\n\nThe water left the bay.\n\nFlow\n\nIt came\nback.');
    expect(report).toMatchObject({ format: 'epub', words: 10, chapters: 2, warnings: [] });
  });

  it("takes the submitted metadata and the catalog's identifier", async () => {
    const metadata = {
      title: 'Salt & <Pepper>',
      author: 'O’Hara',
      language: 'en-GB',
      series: 'Spices',
      publisher: 'Port',
      isbn: '9780306406157',
    };
    const { book, epub } = await convertFile(sampleEpub({ version }), { metadata });
    expect(await readMetadata({ kind: 'file', bytes: epub }, DEFAULT_LIMITS)).toEqual(metadata);
    expect(book.opf).toMatch(new RegExp(`unique-identifier="([^"]+)"[^]*id="\\1">${IDENTIFIER}<`));
    expect(book.opf).toContain('2026-03-04T05:06:07Z');
    expect(book.opf).not.toMatch(/Old Title|Old Author|2001-01-01/);
    expect(book.file('toc.ncx')).toContain(`content="${IDENTIFIER}"`);
  });

  it('gets a generated cover and a page for it when it has none', async () => {
    const { book, cover } = await convertFile(sampleEpub({ version }));
    expect(book.spine[0]).toBe('cover.xhtml');
    expect(book.read('cover.png').equals(cover.bytes)).toBe(true);
    expect(book.opf).toContain('<meta name="cover" content="cover-image"/>');
    expect(book.faults).toEqual([]);
  });

  it('keeps its own cover, unless a new one is sent', async () => {
    const [own, sent] = await Promise.all([
      picture(60, 90).png().toBuffer(),
      picture(90, 120).jpeg().toBuffer(),
    ]);
    const epub = sampleEpub({
      version,
      items: item('art', 'art.png', 'image/png'),
      guide: '<reference type="cover" title="Cover" href="one.xhtml"/>',
      files: { 'art.png': own, 'one.xhtml': page('<p><img src="art.png" alt="Cover"/></p>') },
    });
    expect(own.equals((await convertFile(epub)).cover.bytes)).toBe(true);
    const { book } = await convertFile(epub, { cover: sent });
    expect(book.spine).toEqual(['one.xhtml', 'two.xhtml']);
    expect(book.file('one.xhtml')).toContain('src="cover.jpg"');
    expect([book.read('cover.jpg').equals(sent), book.has('art.png')]).toEqual([true, false]);
    expect(book.faults).toEqual([]);
  });

  it('keeps an opening picture that is no cover when a cover is sent', async () => {
    const files = { 'art.png': DOT.bytes, 'one.xhtml': page('<p><img src="art.png" alt=""/></p>') };
    const epub = sampleEpub({ version, items: item('art', 'art.png', 'image/png'), files });
    const { book } = await convertFile(epub, { cover: DOT.bytes });
    expect(book.spine).toEqual(['cover.xhtml', 'one.xhtml', 'two.xhtml']);
    expect(book.file('one.xhtml')).toContain('src="art.png"');
  });

  it('comes out the same when it is published again', async () => {
    const first = await convertFile(sampleEpub({ version }));
    const second = await convertFile(first.epub);
    expect(second.book.archive.names).toEqual(first.book.archive.names);
    expect(second.book.opf.match(/<[\w:]+/g)?.sort()).toEqual(
      first.book.opf.match(/<[\w:]+/g)?.sort(),
    );
    expect(second.codes).toEqual([]);
  });
});

describe("an uploaded EPUB's metadata", () => {
  const metadata = `<dc:title id="t">Tides</dc:title><meta refines="#t" property="file-as">Tides, The</meta><dc:language>fr</dc:language>
    <dc:creator>Ann</dc:creator><dc:creator>Ben</dc:creator><dc:creator id="i">Cy</dc:creator><meta refines="#i" property="role">ill</meta>
    <dc:publisher id="p">Port</dc:publisher><meta refines="#p" property="file-as">Port</meta><dc:subject>Sea</dc:subject>`;

  it('stands where the request is silent, and goes where it says null', async () => {
    const result = await convertFile(sampleEpub({ metadata }), {
      metadata: { publisher: null, subject: 'Travel' },
    });
    expect(result.metadata).toEqual({
      title: 'Tides',
      author: 'Ann, Ben',
      contributors: [
        { name: 'Ann', role: 'author' },
        { name: 'Ben', role: 'author' },
        { name: 'Cy', role: 'illustrator' },
      ],
      language: 'fr',
      subject: 'Travel',
    });
    expect(result.book.opf).toMatch(/Tides, The[^]*>Ann<[^]*>Ben<[^]*>Sea<[^]*>Travel</);
    expect(result.book.opf).not.toContain('Port');
  });

  it('keeps an illustrator when the author changes', async () => {
    const { book } = await convertFile(sampleEpub({ metadata }));
    expect([...book.opf.matchAll(/<dc:creator[^>]*>([^<]+)/g)].map(([, name]) => name)).toEqual([
      'Maren Holt',
      'Cy',
    ]);
  });
});

describe("an uploaded EPUB's design", () => {
  it('keeps a fixed layout and a page order from the right, with no page added', async () => {
    const editOpf = (opf: string) =>
      opf
        .replace('</metadata>', '<meta property="rendition:layout">pre-paginated</meta>$&')
        .replace('<spine', '$& page-progression-direction="rtl"');
    const { book } = await convertFile(sampleEpub({ editOpf }));
    expect(book.opf).toMatch(/pre-paginated[^]*page-progression-direction="rtl"/);
    expect(book.spine).toEqual(['one.xhtml', 'two.xhtml']);
  });

  it.each([
    [
      'http://www.idpf.org/2008/embedding',
      1040,
      (id: string) => createHash('sha1').update(id).digest(),
    ],
    [
      'http://ns.adobe.com/pdf/enc#RC',
      1024,
      (id: string) => Buffer.from(id.slice(9).replaceAll('-', ''), 'hex'),
    ],
  ])('keeps fonts working that are obfuscated by %s', async (algorithm, length, keyOf) => {
    const font = Buffer.from('OTTO'.padEnd(2000, 'glyphs'));
    const obfuscated = (id: string, key = keyOf(id)) =>
      font.map((byte, at) => (at < length ? byte ^ key[at % key.length] : byte));
    const options = {
      items: item('font', 'a%20font.otf', 'font/otf'),
      files: { 'a font.otf': obfuscated(OWN_IDENTIFIER) },
    };
    const { book } = await convertFile(
      sampleEpub(options, encryption(algorithm, 'OPS/a%20font.otf')),
    );
    expect(book.read('a font.otf').equals(obfuscated(IDENTIFIER))).toBe(true);
  });
});

describe('an uploaded EPUB is refused', () => {
  it.each([
    [
      'PROTECTED',
      /DRM/,
      sampleEpub({}, encryption('http://www.w3.org/2001/04/xmlenc#aes128-cbc', 'OPS/one.xhtml')),
    ],
    ['PROTECTED', /DRM/, sampleEpub({}, { 'META-INF/license.lcpl': '{}' })],
    ['DAMAGED', /package document/, sampleEpub({ files: { 'content.opf': undefined } })],
    [
      'DAMAGED',
      /none of its pages/,
      sampleEpub({ files: { 'one.xhtml': undefined, 'two.xhtml': undefined } }),
    ],
    [
      'EMPTY',
      /neither text nor images/,
      sampleEpub({ files: { 'one.xhtml': page(''), 'two.xhtml': page(' ') } }),
    ],
    [
      'UNSAFE',
      /entities/,
      sampleEpub({ files: { 'one.xhtml': '<!DOCTYPE html [<!ENTITY a "b">]><html>&a;</html>' } }),
    ],
    ['UNSAFE', /outside/, sampleEpub({}, { '../x': 'x' })],
  ])('as %s, saying %s', async (code, words, epub) => {
    await expect(convertFile(epub)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(words),
    });
  });
});
