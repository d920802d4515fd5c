import type { AddedPages } from '../../model/design';
import { convertFile } from '../../testing/books';

const CHAPTERS = '# Chapter 1\n\nOut.[^1]\n\n# Chapter 2\n\nIn.\n\n[^1]: At dawn.\n';
const PAGES: AddedPages = {
  alsoBy: '- _The Salt Stair_\n- _Nine Fridays_',
  aboutAuthor: "She's a pilot. See www.example.org.",
  acknowledgments: 'Thanks to all.[^1]\n\n[^1]: Nearly all.',
  epigraph: 'The sea keeps no accounts.\n— A saying',
  dedication: 'For Ilse,\nwho waited',
};

const convert = (markdown: string, pages: AddedPages, metadata = {}) =>
  convertFile(markdown, {
    fileName: 'a.md',
    pages,
    metadata: { title: 'Low Tide', author: 'Maren Holt', language: 'en', ...metadata },
  });

async function typesOfPages(...request: Parameters<typeof convert>) {
  const { book } = await convert(...request);
  return book.spine.map(
    (name) => /<(?:section|nav) [^>]*epub:type="([^"]+)"/.exec(book.file(name))?.[1],
  );
}

describe('the pages of a request', () => {
  it('stand in the customary order, each with its type', async () => {
    expect(await typesOfPages(CHAPTERS, PAGES, { rights: '© Holt' })).toEqual([
      'cover',
      'titlepage',
      'copyright-page',
      'dedication',
      'epigraph',
      'toc',
      'chapter',
      'chapter',
      'acknowledgments',
      'z3998:biographical-note',
      'seriespage',
    ]);
  });

  it('are typeset and linked, and keep their lines and their own notes', async () => {
    const { book } = await convert(CHAPTERS, PAGES);
    expect(book.text).toMatch(/For Ilse,\s*\nwho waited[^]*At dawn[^]*Nearly all[^]*She’s a pilot/);
    expect(book.markup).toContain('<p class="attribution">— A saying</p>');
    expect(book.markup).toContain('<a href="https://www.example.org/">');
    expect(book.faults).toEqual([]);
  });

  it("are no part of the book's text or of its count of chapters", async () => {
    const { text, report } = await convert(CHAPTERS, PAGES);
    expect(text).not.toMatch(/Ilse|pilot/);
    expect(report.chapters).toBe(2);
  });

  it("are headed in the book's language, unless they bring a heading", async () => {
    const pages = { acknowledgments: 'Danke.', aboutAuthor: '# Die Autorin\n\nSie segelt.' };
    const { book } = await convert(CHAPTERS, pages, { language: 'de' });
    expect(book.contents.slice(-2)).toEqual(['Danksagung', 'Die Autorin']);
  });

  it("replace the manuscript's page of their kind, and no other", async () => {
    const manuscript = `# Dedication\n\nFor nobody.\n\n${CHAPTERS}\n# Acknowledgements\n\nOld thanks.\n\n# About the Author\n\nOld life.\n`;
    const { book } = await convert(manuscript, {
      dedication: 'For Ilse',
      aboutAuthor: 'New life.',
    });
    expect(book.text).toMatch(/For Ilse[^]*Old thanks[^]*New life/);
    expect(book.text).not.toMatch(/For nobody|Old life/);
  });

  it('keep markup that would run as text or leave it out', async () => {
    const { book } = await convert(CHAPTERS, { dedication: 'For <script>go()</script> A & B' });
    expect(book.markup).toContain('A &amp; B');
    expect(book.markup).not.toContain('<script');
  });
});

describe("the manuscript's own copyright page", () => {
  const manuscript = `# Copyright\n\nCopyright © 2026 Maren Holt. All rights reserved.\n\n${CHAPTERS}`;
  const metadata = { rights: '© 2026 Maren Holt', isbn: '978-0-306-40615-7' };

  it('is the only one, and comes before a dedication', async () => {
    const types = await typesOfPages(manuscript, { dedication: 'For Ilse' }, metadata);
    expect(types.slice(1, 5)).toEqual(['titlepage', 'copyright-page', 'dedication', 'toc']);
  });

  it('gains the ISBN with its hyphens, and does not repeat what it says', async () => {
    const { book } = await convert(manuscript, {}, metadata);
    expect(book.text).toContain('ISBN 978-0-306-40615-7');
    expect(book.text.match(/2026/g)).toHaveLength(1);
    expect(book.opf).toContain('urn:isbn:9780306406157');
  });
});
