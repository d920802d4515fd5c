import type { Inline } from '../../model/document';
import type { Contributor } from '../../model/metadata';
import { chapter, paragraph, write } from '../../testing/books';

const sections = [chapter('Ebb', paragraph('Out.'))];
const valuesOf = (opf: string, name: string) =>
  [...opf.matchAll(new RegExp(`${name}[^>]*>([^<]+)<`, 'g'))]
    .map(([, value]) => value.trim())
    .filter(Boolean);
const withInline = (inline: Inline) => write({ sections: [chapter('Ebb', paragraph(inline))] });

describe('contributors', () => {
  const contributors: Contributor[] = [
    { name: 'Ann Lee', role: 'author' },
    { name: 'Bo Dahl', role: 'author' },
    { name: 'Cy Roe', role: 'translator' },
    { name: 'Di Fox', role: 'cover' },
  ];

  it('are listed with their roles, and credited where custom has it', async () => {
    const book = await write({ sections }, { author: 'Ann Lee and Bo Dahl', contributors });
    expect(valuesOf(book.opf, '<dc:creator')).toEqual(['Ann Lee', 'Bo Dahl']);
    expect(valuesOf(book.opf, '<dc:contributor')).toEqual(['Cy Roe', 'Di Fox']);
    expect(valuesOf(book.opf, 'property="role"')).toEqual(['aut', 'aut', 'trl', 'cov']);
    expect(book.textOf('titlepage.xhtml')).toMatch(
      /Ann Lee and Bo Dahl\s+Translated by Cy Roe\s*$/,
    );
    expect(book.textOf('copyright-page.xhtml')).toContain('Cover by Di Fox');
  });

  it('leave a shared pen name as the creator', async () => {
    const { opf } = await write({ sections }, { author: 'A. B. Leedahl', contributors });
    expect(valuesOf(opf, '<dc:creator')).toEqual(['A. B. Leedahl']);
    expect(valuesOf(opf, '<dc:contributor')).toHaveLength(4);
  });
});

it('states the number in a series, and the keywords beside the genre', async () => {
  const fields = { series: 'Sea', seriesNumber: 2.5, subject: 'Mystery', keywords: ['fog & rain'] };
  const book = await write({ sections }, fields);
  expect(valuesOf(book.opf, 'group-position')).toEqual(['2.5']);
  expect(valuesOf(book.opf, '<dc:subject')).toEqual(['Mystery', 'fog &amp; rain']);
  expect(book.textOf('titlepage.xhtml')).toContain('Sea · Book 2.5');
});

describe('accessibility', () => {
  it('marks a decorative picture so, and claims nothing visual for it', async () => {
    const book = await withInline({ kind: 'image', image: 'dot', alt: '', decorative: true });
    expect(book.markup).toContain('alt="" role="presentation"');
    expect(valuesOf(book.opf, 'schema:accessMode"')).toEqual(['textual']);
    expect(book.codes).toEqual([]);
  });

  it('warns of a picture with no description, and says so in the summary', async () => {
    const book = await withInline({ kind: 'image', image: 'dot', alt: '' });
    expect(book.codes).toEqual(['IMAGE_UNDESCRIBED']);
    expect(valuesOf(book.opf, 'accessibilitySummary')[0]).toContain('no description');
  });

  it('lists printed pages with their source, and claims them only where they are', async () => {
    const paged = await write({
      sections: [chapter('Ebb', paragraph({ kind: 'anchor', name: 'p7' }, 'Out.'))],
      printedPages: [{ label: '7', anchor: 'p7' }],
    });
    expect(paged.file('nav.xhtml')).toMatch(/epub:type="page-list"[^]*>7<\/a>/);
    expect(paged.markup).toContain('role="doc-pagebreak" aria-label="7"');
    expect(paged.opf).toMatch(/<dc:source[^]*source-of">pagination<[^]*>pageNavigation</);
    expect((await write({ sections })).opf).not.toMatch(/dc:source|pageNavigation|MathML/);
  });

  it('keeps sidebars out of the landmarks, which would each need a name', async () => {
    const { markup } = await write({
      sections: [chapter('Ebb', { kind: 'aside', blocks: [paragraph('Aside.')] })],
    });
    expect(markup).toMatch(/<aside [^>]*role="note"/);
  });
});
