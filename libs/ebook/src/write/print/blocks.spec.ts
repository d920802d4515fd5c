import fc from 'fast-check';
import { THEMES } from '../../model/design';
import type { Block } from '../../model/document';
import type { ManuscriptError } from '../../model/manuscript-error';
import { anyDocument } from '../../testing/arbitrary-document';
import { chapter, paragraph, picture } from '../../testing/books';
import { embeddedFonts, openPdf } from './testing/opened-pdf';
import { lookUp, printDocument, printed, prose } from './testing/paperbacks';

const embedded = async (width: number, height: number) =>
  `![A chart](data:image/png;base64,${(await picture(width, height).png().toBuffer()).toString('base64')})`;

describe('a paperback', () => {
  it('has a note at the foot of the page that cites it, and a link as a note', async () => {
    const { pageWith, lineWith } = await printed(
      `${prose(9)}\n\nCited here.[^a] See [this](https://example.org/tides).\n\n${prose(9)}\n\n[^a]: The small print.`,
    );
    const { lines } = pageWith('Cited here');
    expect(lines.slice(-2).map(({ text }) => text)).toEqual([
      '1 The small print.',
      '2 https://example.org/tides',
    ]);
    expect(lineWith('small print').size).toBeLessThan(lineWith('Cited here').size);
  });

  it('continues a note that is longer than a page', async () => {
    const { text } = await printed(
      `Cited.[^a]\n\n[^a]: ${prose(30).replaceAll('\n\n', '\n\n    ')}`,
    );
    expect(text.match(/Alpha/g)).toHaveLength(30);
  });

  it("repeats a table's header on each of its pages", async () => {
    const rows = Array.from({ length: 90 }, (_, at) => `| Boat ${at} | ${at * 3} |`);
    const { pages, text } = await printed(`| Vessel | Tons |\n| --- | --: |\n${rows.join('\n')}`);
    const filled = pages.filter((page) => page.text.includes('Boat'));
    expect(filled.length).toBeGreaterThan(2);
    expect(filled.filter((page) => !page.text.includes('Vessel Tons'))).toEqual([]);
    expect(text.match(/Boat/g)).toHaveLength(90);
  });

  it('keeps long words, code, formulas and wide tables within the margins', async () => {
    const cells = (text: string) => `|${` ${text} |`.repeat(14)}`;
    const { pages } = await printed(
      [
        'W'.repeat(300),
        `\`\`\`\n${'x'.repeat(400)}\n${'call(argument, '.repeat(20)}\n\`\`\``,
        `$$${'a_1 + '.repeat(60)}b$$`,
        [cells('Measurement'), cells('---'), cells('1,234,567.89')].join('\n'),
      ].join('\n\n'),
    );
    const lines = pages.flatMap((page) => page.lines);
    expect(Math.min(...lines.map(({ left }) => left))).toBeGreaterThan(54);
    expect(Math.max(...lines.map(({ right }) => right))).toBeLessThan(432 - 54);
  });

  it('sets code in a monospaced font with its indents, and mathematics as mathematics', async () => {
    const { interior, lineWith } = await printed(
      '```\nif ready:\n    sail()\n```\n\n$$\\frac{17}{42}$$',
    );
    expect(lineWith('sail()').left - lineWith('if ready').left).toBeCloseTo(
      4 * 0.602 * lineWith('sail()').size,
      0,
    );
    expect(lineWith('42').baseline - lineWith('17').baseline).toBeGreaterThan(10);
    expect(embeddedFonts(interior).join()).toMatch(
      /DejaVuSansMono.*NewCMMath|NewCMMath.*DejaVuSansMono/,
    );
  });

  it("keeps a poem's lines and indents, and hangs a speech from its speaker", async () => {
    const lines = [
      { content: ['The tide comes in'], indent: 0 },
      { content: ['And finds no supper'], indent: 2 },
    ];
    const speech = { kind: 'paragraph' as const, speaker: 'Maren.', content: [prose(1)] };
    const { interior } = await printDocument({
      sections: [chapter('One', { kind: 'verse', lines }, speech)],
    });
    const { lineWith } = lookUp(await openPdf(interior));
    expect(lineWith('no supper').left - lineWith('tide comes').left).toBeCloseTo(23);
    expect(lineWith('Alpha').text).toMatch(/^Maren\. Alpha/);
    expect(lineWith('omega').left).toBeGreaterThan(lineWith('Alpha').left + 10);
  });

  it('warns of a picture under 300 dpi, and of no other', async () => {
    const [coarse, fine] = [
      await printed(await embedded(600, 400)),
      await printed(await embedded(1400, 900)),
    ];
    expect(coarse.warned('PRINT_IMAGE_RESOLUTION')).toMatch(/137 dpi.* 1314 pixels/);
    expect(fine.warned('PRINT_IMAGE_RESOLUTION')).toBe('');
    expect(Buffer.from(fine.interior).toString('latin1')).toMatch(/\/Width 1400/);
  });

  it("replaces the manuscript's list of chapters, and keeps what follows it", async () => {
    const entry = paragraph({ kind: 'internalLink', anchor: 'one', content: ['Ebb · 77'] });
    const typed = {
      ...chapter('Contents', entry, paragraph('To my mother')),
      role: 'frontmatter' as const,
    };
    const sections = [typed, chapter('Ebb', paragraph('Out.')), chapter('Flood', paragraph('In.'))];
    const { text } = lookUp(await openPdf((await printDocument({ sections })).interior));
    expect(text).not.toContain('77');
    expect(text).toContain('To my mother');
    expect(text.match(/Contents/g)).toHaveLength(1);
  });

  it.each(THEMES)('has the words of every kind of block in the $name theme', async ({ name }) => {
    const words =
      'epigraph source quoted sidebar listed nested term meaning caption cell ruby'.split(' ');
    const list = (...items: Block[][]): Block => ({ kind: 'list', marker: 'lower-roman', items });
    const blocks: Block[] = [
      { kind: 'quote', epigraph: true, blocks: [paragraph('epigraph')], attribution: ['source'] },
      paragraph('Too short to drop a capital.'),
      { kind: 'quote', blocks: [paragraph('quoted')] },
      { kind: 'aside', blocks: [{ kind: 'heading', level: 4, content: ['sidebar'] }] },
      list([paragraph('listed'), list([paragraph('nested')])]),
      { kind: 'definitions', entries: [{ term: ['term'], blocks: [paragraph('meaning')] }] },
      { kind: 'figure', image: { kind: 'image', image: 'dot', alt: '' }, caption: ['caption'] },
      { kind: 'table', rows: [[{ blocks: [paragraph('cell')], columnSpan: 2 }]] },
      { kind: 'sceneBreak', ornament: '~' },
      paragraph({ kind: 'ruby', base: 'base', annotation: 'ruby' }),
    ];
    const { interior } = await printDocument(
      { sections: [chapter('One', ...blocks)] },
      { theme: name },
    );
    const { text } = lookUp(await openPdf(interior));
    expect([...words, '~', 'a capital.'].filter((word) => !text.includes(word))).toEqual([]);
  });

  it('is made from any document, unless too many characters have no font', async () => {
    const themes = fc.constantFrom(...THEMES.map(({ name }) => name));
    const property = fc.asyncProperty(anyDocument, themes, async (document, theme) => {
      const outcome = await printDocument(document, { theme }).catch(
        (error: ManuscriptError) => error,
      );
      if (outcome instanceof Error) expect(outcome.message).toMatch(/^No print font/);
      else expect(outcome.pages % 2).toBe(0);
    });
    await fc.assert(property, { seed: 14, numRuns: 12 });
  });
});
