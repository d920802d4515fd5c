import fc from 'fast-check';
import type { Section } from '../../model/document';
import { documentText } from '../../model/plain-text';
import { anyDocument, anyText } from '../../testing/arbitrary-document';
import { chapter, IDENTIFIER, paragraph, write } from '../../testing/books';

const twoChapters = [chapter('Ebb', paragraph('Out.')), chapter('Flow', paragraph('In.'))];
const wordsOf = (text: string) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

describe('the container and package', () => {
  it('starts with the mimetype, stored and with no extra field', async () => {
    const start = Buffer.from((await write({ sections: twoChapters })).bytes);
    expect([start.readUInt16LE(8), start.readUInt16LE(28)]).toEqual([0, 0]);
    expect(start.toString('latin1', 30, 58)).toBe('mimetypeapplication/epub+zip');
  });

  it('declares UTF-8 and the language in every page, and names files in ASCII', async () => {
    const sections = [chapter('Глава «первая»', paragraph('Текст.'))];
    const book = await write({ sections }, { title: 'Война и мир', language: 'ru' });
    expect(book.archive.names.join('')).toMatch(/^[\w./-]+$/);
    for (const name of [...book.spine, 'nav.xhtml']) {
      expect(book.file(name)).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>/);
      expect(book.file(name)).toContain(' lang="ru" xml:lang="ru"');
    }
  });

  it('puts the descriptive fields in the metadata and on the front pages', async () => {
    const fields = {
      subtitle: 'An Almanac',
      series: 'Sea Notes',
      publisher: 'Harbour & Co',
      rights: '© Holt',
      isbn: '9780306406157',
      description: 'Tides.',
    };
    const book = await write({ sections: twoChapters }, fields);
    expect(book.opf).toContain(`<dc:identifier id="book-id">${IDENTIFIER}<`);
    expect(book.opf).toContain('<meta property="dcterms:modified">2026-03-04T05:06:07Z<');
    for (const value of [
      '>An Almanac<',
      '>Sea Notes<',
      '>Harbour &amp; Co<',
      '>© Holt<',
      '>urn:isbn:9780306406157<',
      '>Tides.<',
    ]) {
      expect(book.opf).toContain(value);
    }
    expect(book.spine.slice(0, 4)).toEqual([
      'cover.xhtml',
      'titlepage.xhtml',
      'copyright-page.xhtml',
      'nav.xhtml',
    ]);
    expect(book.textOf('titlepage.xhtml')).toMatch(
      /Sea Notes\s+Low Tide\s+An Almanac\s+Maren Holt/,
    );
    expect(book.textOf('copyright-page.xhtml')).toMatch(
      /© Holt\s+Harbour & Co\s+ISBN 9780306406157/,
    );
  });

  it('has no copyright page when there is nothing to state', async () => {
    expect((await write({ sections: twoChapters })).has('copyright-page.xhtml')).toBe(false);
  });

  it.each(['ar', 'he'])('sets %s from right to left', async (language) => {
    const book = await write({ sections: twoChapters }, { language });
    expect(book.opf).toContain('page-progression-direction="rtl"');
    expect(book.file(book.bodyFiles[0])).toMatch(/<html [^>]*dir="rtl"/);
    expect(book.file('style.css')).not.toContain('letter-spacing');
  });

  it.each([
    ['no image', undefined, ['textual'], false],
    ['a described image', 'A gull', ['textual', 'textual,visual'], true],
    ['an undescribed image', '', ['textual,visual'], false],
  ])('derives accessibility metadata for a book with %s', async (_, alt, sufficient, described) => {
    const content = alt === undefined ? 'Words' : { kind: 'image' as const, image: 'dot', alt };
    const { opf } = await write({ sections: [chapter('Ebb', paragraph(content))] });
    expect([...opf.matchAll(/accessModeSufficient">([^<]+)/g)].map(([, mode]) => mode)).toEqual(
      sufficient,
    );
    expect(opf.includes('>alternativeText<')).toBe(described);
    expect(opf).not.toContain('conformsTo');
  });
});

describe('the navigation', () => {
  it('nests chapters under parts, and subsections under chapters, in the nav and the NCX', async () => {
    const subsection: Section = { ...chapter('Neap'), role: 'subsection' };
    const children = [
      { ...chapter('Ebb'), label: 'IV', children: [subsection] },
      { ...chapter('Flow'), label: 'Chapter 5' },
    ];
    const book = await write({
      sections: [{ role: 'part', label: 'PART ONE.', title: ['Sea'], blocks: [], children }],
    });
    expect(book.contents).toEqual(['PART ONE. Sea', '  IV. Ebb', '    Neap', '  Chapter 5: Flow']);
    expect(book.bodyFiles).toEqual(['part-001.xhtml', 'chapter-002.xhtml', 'chapter-003.xhtml']);
    expect(
      book
        .file('toc.ncx')
        .match(/<\/?navPoint/g)
        ?.join(''),
    ).toBe('<navPoint<navPoint<navPoint</navPoint</navPoint<navPoint</navPoint</navPoint');
  });

  it('gives a book without chapters one entry, its title, and no contents page', async () => {
    const book = await write({ sections: [chapter('', paragraph('Just words.'))] });
    expect(book.contents).toEqual(['Low Tide']);
    expect(book.spine).not.toContain('nav.xhtml');
  });

  it('lists an untitled chapter among others by its opening words', async () => {
    const book = await write({
      sections: [chapter('', paragraph('Before the ebb')), ...twoChapters],
    });
    expect(book.contents).toEqual(['Before the ebb', 'Ebb', 'Flow']);
  });

  it('has landmarks in the language of the book, and starts after the front matter', async () => {
    const preface: Section = { ...chapter('Vorwort'), role: 'frontmatter' };
    const nav = (await write({ sections: [preface, ...twoChapters] }, { language: 'de-AT' })).file(
      'nav.xhtml',
    );
    expect(nav).toContain('<a epub:type="toc" href="nav.xhtml#toc">Inhalt</a>');
    expect(nav).toContain('<a epub:type="bodymatter" href="chapter-002.xhtml">Anfang</a>');
  });

  it("adds no second contents page beside the manuscript's own", async () => {
    const link = paragraph({ kind: 'internalLink', anchor: 'ebb', content: ['Ebb'] });
    const printed: Section = { ...chapter('CONTENTS', link), role: 'frontmatter' };
    const book = await write({ sections: [printed, { ...twoChapters[0], anchors: ['ebb'] }] });
    expect(book.spine).not.toContain('nav.xhtml');
    expect(book.file('nav.xhtml')).toContain('epub:type="toc" href="frontmatter-001.xhtml"');
  });
});

describe('any content', () => {
  it('shows markup in a title or text as it was typed', async () => {
    const sections = [chapter('', paragraph('a ]]> b <script>c</script>'))];
    const book = await write({ sections }, { title: 'Salt & <Pepper>', author: `O'Hara "Jr."` });
    expect(book.textOf('titlepage.xhtml')).toMatch(/Salt & <Pepper>\s+O'Hara "Jr."/);
    expect(book.text.trim()).toBe('a ]]> b <script>c</script>');
  });

  it('keeps words apart across characters that XML forbids', async () => {
    const book = await write({
      sections: [chapter('', paragraph('one\ftwo\0three\x1afour\ud800five 🐚'))],
    });
    expect(book.text.trim()).toBe('one two three four five 🐚');
  });

  it('loses no word of any Unicode title and text', async () => {
    const property = fc.asyncProperty(anyText, fc.array(anyText), async (title, texts) => {
      const sections = [chapter('', ...texts.map((text) => paragraph(text)))];
      const book = await write({ sections }, { title, author: '?' });
      expect(book.faults).toEqual([]);
      expect(wordsOf(book.textOf('titlepage.xhtml'))).toEqual(wordsOf(title));
      expect(wordsOf(book.text)).toEqual(texts.flatMap(wordsOf));
    });
    await fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it('writes any document as sound XML that holds all of its letters', async () => {
    const property = fc.asyncProperty(anyDocument, async (document) => {
      const book = await write(document);
      expect(book.faults).toEqual([]);
      const { text } = book;
      const times = (within: string, letter: string) => within.split(letter).length;
      const source = documentText(document);
      const lost = (source.match(/\p{L}/gu) ?? []).filter(
        (letter) => times(text, letter) < times(source, letter),
      );
      expect(lost).toEqual([]);
    });
    await fc.assert(property, { seed: 4, numRuns: 150 });
  });
});
