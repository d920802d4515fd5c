import type { Block, Inline } from '../../model/document';
import { chapter, paragraph, write } from '../../testing/books';
import { safeUrl } from './safe-url';

const cite = (note: string): Inline => ({ kind: 'noteReference', note });
const linkTo = (anchor: string, ...content: Inline[]): Inline => ({
  kind: 'internalLink',
  anchor,
  content,
});
const notesOf = (notes: Record<string, Inline[]>) =>
  new Map(
    Object.entries(notes).map(([key, content]) => [key, { blocks: [paragraph(...content)] }]),
  );
const writeBlocks = (...blocks: Block[]) => write({ sections: [chapter('', ...blocks)] });

describe('links', () => {
  it('reach a later chapter, and the first of two anchors with one name', async () => {
    const again = paragraph({ kind: 'anchor', name: 'end' }, 'Again');
    const sections = [
      chapter('Same', paragraph(linkTo('end', 'on'))),
      { ...chapter('Same'), anchors: ['end'] },
      chapter('Same', again),
    ];
    const book = await write({ sections });
    expect(book.markup).toContain('<a href="chapter-002.xhtml#anchor-1">on</a>');
    expect(book.faults).toEqual([]);
  });

  it('become text, with a warning, when they lead nowhere or are unsafe', async () => {
    const script: Inline = { kind: 'externalLink', url: 'javascript:go()', content: [' two'] };
    const book = await writeBlocks(paragraph(linkTo('nowhere', 'one'), script));
    expect(book.markup).toContain('<p>one two</p>');
    expect(book.codes).toEqual(['BROKEN_LINK', 'BROKEN_LINK']);
  });

  it('do not nest: an inner link is text, and a note reference follows', async () => {
    const inner: Inline = {
      kind: 'externalLink',
      url: 'https://b.example',
      content: ['in', cite('n')],
    };
    const outer: Inline = {
      kind: 'externalLink',
      url: 'https://a.example',
      content: ['out ', inner],
    };
    const book = await write({
      sections: [chapter('', paragraph(outer))],
      notes: notesOf({ n: ['Note'] }),
    });
    expect(book.markup).toMatch(/<a href="https:\/\/a.example\/">out in<\/a><sup>\s<a id="ref-1"/);
  });

  it.each([
    ['https://example.org/a b|c?q=[1]%#x#y', 'https://example.org/a%20b%7Cc?q=%5B1%5D%25#x%23y'],
    ['www.example.org', 'https://www.example.org/'],
    ['http://bücher.example/ü', 'http://xn--bcher-kva.example/%C3%BC'],
    ['mailto:editor@example.org', 'mailto:editor@example.org'],
    ...[
      ' JavaScript:go()',
      'data:text/html,x',
      'file:///book.txt',
      '../other.html',
      'http://',
      'mailto:',
      'http://a,b/',
    ].map((url) => [url, undefined]),
  ])('write the address %s as %s', (url, expected) => {
    expect(safeUrl(url!)).toBe(expected);
  });
});

describe('notes', () => {
  it('pop up, and link back to each place that cites them', async () => {
    const sections = [
      chapter('One', paragraph('Tide', cite('n'))),
      chapter('Two', paragraph('Again.', cite('n'))),
    ];
    const book = await write({ sections, notes: notesOf({ n: ['Twice a day.'] }) });
    const [first, second] = book.bodyFiles.map((name) => book.file(name));
    expect(first).toContain('href="#note-1" epub:type="noteref"');
    expect(first).toMatch(
      /<aside id="note-1" [^>]*epub:type="footnote"[^]*href="#ref-1"[^]*href="chapter-002.xhtml#ref-1-2"/,
    );
    expect(second).toContain('href="chapter-001.xhtml#note-1"');
    expect(book.text).toMatch(/Tide\s1/);
    expect(book.faults).toEqual([]);
  });

  it('may cite one another, even in a circle', async () => {
    const notes = notesOf({ a: ['See.', cite('b')], b: ['Back.', cite('a')] });
    const book = await write({ sections: [chapter('', paragraph('Text.', cite('a')))], notes });
    expect(book.text).toMatch(/1\. See\.2[^]*2\. Back\.1/);
    expect(book.faults).toEqual([]);
  });

  it('stand at the end when nothing cites them, and a reference to none is dropped', async () => {
    const sections = [chapter('One', paragraph('Text.', cite('absent')))];
    const book = await write({ sections, notes: notesOf({ spare: ['Kept.'] }) });
    expect(book.contents).toEqual(['One', 'Notes']);
    expect(book.textOf(book.bodyFiles[1])).toContain('1. Kept.');
    expect(book.codes).toEqual(['MISSING_NOTE', 'UNCITED_NOTE']);
  });
});

describe('blocks', () => {
  it('keep lines of verse with their indents, speakers, and the numbers of lists', async () => {
    const { markup } = await writeBlocks(
      {
        kind: 'verse',
        lines: [
          { content: ['High'], indent: 0 },
          { content: ['low'], indent: 2 },
        ],
      },
      { kind: 'paragraph', speaker: 'MARA.', content: ['Go.'] },
      { kind: 'list', marker: 'upper-roman', start: 5, items: [[paragraph('Five')]] },
    );
    expect(markup).toContain('<p>High</p>\n<p class="indent-2">low</p>');
    expect(markup).toContain('<span class="speaker">MARA.</span> Go.');
    expect(markup).toContain('<ol start="5" type="I">\n<li>Five</li>');
  });

  it("take their own direction when it is not the book's", async () => {
    const sections = [chapter('', paragraph('שלום.'), paragraph('Peace.'), paragraph('Tom אמר.'))];
    const directions = async (language: string) =>
      (await write({ sections }, { language })).markup.match(/<p\b[^>]*>/g);
    expect(await directions('en')).toEqual(['<p dir="rtl">', '<p>', '<p>']);
    expect(await directions('he')).toEqual(['<p>', '<p dir="ltr">', '<p>']);
  });

  it.each([
    [5, true],
    [100, false],
  ])('are spaced, not indented, with code among %d paragraphs: %s', async (count, spaced) => {
    const book = await writeBlocks(
      { kind: 'code', text: 'x' },
      ...Array(count).fill(paragraph('Words.')),
    );
    expect(book.file('style.css').includes('\np + p { margin-top: 0.7em; text-indent: 0; }')).toBe(
      spaced,
    );
  });

  it('stay separate words when the tags are stripped', async () => {
    const cell = (text: string) => ({ blocks: [paragraph(text)] });
    const book = await writeBlocks(
      paragraph('a', { kind: 'lineBreak' }, 'b'),
      { kind: 'table', caption: ['c'], rows: [[cell('d'), cell('e')], [cell('f')]] },
      { kind: 'list', marker: 'bullet', items: [[paragraph('g')], [paragraph('h')]] },
      { kind: 'definitions', entries: [{ term: ['i'], blocks: [paragraph('j')] }] },
      paragraph('k', { kind: 'image', image: 'lost', alt: 'l' }, 'm'),
    );
    expect(book.text.trim().split(/\s+/).join(' ')).toBe('a b c d e f g h i j k [l] m');
  });
});

describe('a page that is too large for one file', () => {
  const many = <T>(make: (text: string) => T) =>
    Array.from({ length: 30_000 }, (_, at) => make(`word${at}é&`));
  const words = many((text) => text);
  const line = words.join(' ');

  it.each<[string, Block[]]>([
    ['paragraphs', many((text) => paragraph(text))],
    ['one paragraph', [paragraph({ kind: 'styled', style: 'emphasis', content: [line] })]],
    ['code', [{ kind: 'code', text: line }]],
    ['a list', [{ kind: 'list', marker: 'decimal', items: many((text) => [paragraph(text)]) }]],
    ['a table', [{ kind: 'table', rows: many((text) => [{ blocks: [paragraph(text)] }]) }]],
    ['one table row', [{ kind: 'table', rows: [many((text) => ({ blocks: [paragraph(text)] }))] }]],
    ['a definition', [{ kind: 'definitions', entries: [{ term: [], blocks: [paragraph(line)] }] }]],
    [
      'links',
      [paragraph(...many((text) => linkTo('end', `${text} `)), { kind: 'anchor', name: 'end' })],
    ],
  ])('is split between words: %s', async (_, blocks) => {
    const book = await writeBlocks(...blocks);
    expect(Math.max(...book.bodyFiles.map((name) => book.read(name).length))).toBeLessThan(260_000);
    expect(book.text.trim().split(/\s+/).join(' ') === line).toBe(true);
    expect(book.contents).toEqual(['Low Tide']);
    expect(book.faults).toEqual([]);
  });

  it('is split between characters where there are no spaces', async () => {
    const text = '潮𠮷&'.repeat(300_000);
    const book = await writeBlocks(paragraph(text));
    expect(Math.max(...book.bodyFiles.map((name) => book.read(name).length))).toBeLessThan(260_000);
    expect(book.text.replaceAll('\n', '') === text).toBe(true);
  });

  it('goes on numbering a list', async () => {
    const book = await writeBlocks({
      kind: 'list',
      marker: 'decimal',
      start: 0,
      items: many((text) => [paragraph(text)]),
    });
    expect(book.file(book.bodyFiles[1])).toMatch(/<ol start="(\d+)"><li>word\1é/);
  });
});
