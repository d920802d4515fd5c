import { zip } from '../support/zip/testing/zip';
import { convertFile, DOT } from '../testing/books';
import { item, page, type SampleEpub, sampleEpub, sampleFiles } from '../testing/sample-epub';

async function repair(options: SampleEpub) {
  const result = await convertFile(sampleEpub(options));
  expect(result.book.faults).toEqual([]);
  return result;
}

describe("an uploaded EPUB's container", () => {
  it('gets its mimetype first and stored', async () => {
    const { mimetype, ...rest } = sampleFiles();
    const { epub, codes } = await convertFile(zip({ ...rest, mimetype }));
    expect(Buffer.from(epub).toString('latin1', 30, 58)).toBe('mimetypeapplication/epub+zip');
    expect(codes).toEqual(['EPUB_MIMETYPE']);
  });

  it('comes out of the folder in which it was zipped, without the clutter', async () => {
    const nested = Object.entries(sampleFiles()).map(([name, content]) => [
      `My Book/${name}`,
      content,
    ]);
    const { book, codes } = await convertFile(
      zip({ ...Object.fromEntries(nested), 'My Book/.DS_Store': 'x' }),
    );
    expect(book.archive.names.filter((name) => /My Book|DS_Store/.test(name))).toEqual([]);
    expect(codes).toEqual(['EPUB_FILE_REMOVED', 'EPUB_CONTAINER', 'EPUB_MIMETYPE']);
  });

  it.each(['<container/>', '<container><rootfiles>'])(
    'is led to its package from %s',
    async (container) => {
      const { book, codes } = await convertFile(
        sampleEpub({}, { 'META-INF/container.xml': container }),
      );
      expect(book.spine).toContain('one.xhtml');
      expect(codes).toEqual(['EPUB_CONTAINER']);
    },
  );
});

describe("an uploaded EPUB's package", () => {
  it('gets the language that it lacks, and so do its pages', async () => {
    const files = {
      'one.xhtml': page('<p>It was the end of the day, and she had not come.</p>').replace(
        ' xml:lang="en"',
        '',
      ),
    };
    const { book, codes } = await repair({ metadata: '<dc:title>Tides</dc:title>', files });
    expect(book.opf).toContain('<dc:language>en</dc:language>');
    expect(book.file('one.xhtml')).toContain('xml:lang="en"');
    expect(codes).toEqual(['EPUB_LANGUAGE']);
  });

  it('loses entries with no file, and everything that refers to them', async () => {
    const { book, codes } = await repair({
      items: item('lost', 'lost.xhtml') + item('map', 'map.png', 'image/png'),
      itemrefs: '<itemref idref="lost"/><itemref idref="unlisted"/>',
      guide: '<reference type="text" title="Start" href="lost.xhtml"/>',
      entries: ['lost.xhtml'],
      files: {
        'one.xhtml': page(
          '<p><a href="lost.xhtml#x">See</a> <img src="map.png" alt="the map"/><img alt=""/></p>',
        ),
        'book.css':
          '@font-face { font-family: A; src: url(a.otf) } p { background: url("map.png"); margin: 0 }',
      },
    });
    expect(book.opf).not.toMatch(/lost|map\.png|unlisted|<guide/);
    expect(book.textOf('one.xhtml')).toBe('See the map');
    expect(book.file('book.css').trim()).toBe('p { margin: 0 }');
    expect(book.contents).toEqual(['one.xhtml', 'two.xhtml']);
    expect(book.file('toc.ncx').match(/playOrder="\d"/g)).toEqual([
      'playOrder="1"',
      'playOrder="2"',
    ]);
    expect(codes).toEqual(['EPUB_MISSING_FILE']);
  });

  it('keeps a font that lacks only one of its files', async () => {
    const css = '@font-face { font-family: A; src: url(a.woff) format("woff"), url(a.ttf) }';
    const { book } = await repair({ files: { 'book.css': css, 'a.woff': 'wOFF' } });
    expect(book.file('book.css')).toBe(
      '@font-face { font-family: A; src: url(a.woff) format("woff") }',
    );
    expect(book.opf).toContain('href="a.woff"');
  });

  it('finds files spelt in another case, and lists those that it forgot or mistyped', async () => {
    const { book, codes } = await repair({
      items: item('a', 'a.png', 'image/jpeg'),
      files: {
        'A.PNG': DOT.bytes,
        'b.png': DOT.bytes,
        'two.xhtml': page('<p>x<img src="a.png" alt=""/><img src="B.png" alt=""/></p>'),
      },
    });
    const types = book.manifest
      .filter(({ href }) => /^[ab]\.png/.test(href!))
      .map((entry) => entry['media-type']);
    expect(types).toEqual(['image/png', 'image/png']);
    expect(codes).toEqual(['EPUB_MANIFEST', 'EPUB_LINK']);
  });

  it('loses repeats, invalid ids and what its version does not allow', async () => {
    const { book, codes } = await repair({
      version: 2,
      items: item('again', 'one.xhtml'),
      itemrefs: '<itemref idref="again"/>',
      metadata:
        '<dc:title>T</dc:title><dc:language>en</dc:language><dc:rights/><dc:contributor role="edt">Ed</dc:contributor><meta property="a">b</meta>',
      editOpf: (opf) => opf.replaceAll('"two"', '"2"'),
    });
    expect(book.spine).toEqual(['cover.xhtml', 'one.xhtml', 'two.xhtml']);
    expect(book.opf).toMatch(/opf:role="edt"[^]*<meta name="a" content="b"\/>[^]*idref="item-2"/);
    expect(book.opf).not.toMatch(/again|dc:rights/);
    expect(codes).toEqual(['EPUB_PACKAGE']);
  });

  it.each([
    [2, 'toc.ncx'],
    [3, 'nav.xhtml'],
  ] as const)('gets contents from its headings in EPUB %d', async (version, name) => {
    const { book, codes, report } = await repair({
      version,
      files: { 'toc.ncx': undefined, [name]: undefined },
    });
    expect(book.file(name)).toMatch(/>Ebb<[^]*>Flow</);
    expect(codes).toContain('EPUB_CONTENTS');
    expect(report.chapters).toBe(2);
  });
});

describe("an uploaded EPUB's pages", () => {
  const cafe = page('<p>Un café à côté</p>');

  it.each([
    ['declare no encoding', cafe.replace(/^.*\n/, '')],
    ['are in Latin-1', Buffer.from(cafe.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['are in UTF-16', Buffer.from(`\ufeff${cafe.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
  ])('become UTF-8 when they %s', async (_, content) => {
    const { book, codes } = await repair({ files: { 'one.xhtml': content } });
    expect(book.file('one.xhtml')).toMatch(
      /^<\?xml version="1.0" encoding="UTF-8"\?>[^]*Un café à côté/,
    );
    expect(codes).toEqual(['EPUB_ENCODING']);
  });

  it('lose bare ampersands and entities that XML does not know', async () => {
    const { book, codes } = await repair({
      files: { 'one.xhtml': page('<p>Salt & pepper&hellip;<![CDATA[ &amp;]]></p>') },
    });
    expect(book.textOf('one.xhtml')).toBe('Salt & pepper… &amp;');
    expect(codes).toEqual(['EPUB_MARKUP']);
  });

  it.each(['top', 'absent'])(
    'link to a file rather than to its body or a lost id: #%s',
    async (id) => {
      const files = {
        'one.xhtml': page(`<p><a href="two.xhtml#${id}">On</a></p>`),
        'two.xhtml': page('<p>x</p>', 'id="top"'),
      };
      const { book, codes } = await repair({ files });
      expect(book.file('one.xhtml')).toContain('href="two.xhtml"');
      expect(codes).toEqual(['EPUB_LINK']);
    },
  );

  it('are read as a browser would when they are not XML', async () => {
    const files = { 'one.xhtml': page('<p>One<br>two<p hidden>three<![CDATA[ < four]]>') };
    const { book, text, codes } = await repair({ files });
    expect(book.file('one.xhtml')).toContain('<p>One<br/>two</p><p hidden="">three &lt; four</p>');
    expect(text).toMatch(/^One\ntwo\n\nthree < four\n/);
    expect(codes).toEqual(['EPUB_MALFORMED_PAGE']);
  });
});
