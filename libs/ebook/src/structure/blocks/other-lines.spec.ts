import { p, run, wordFile } from '../../read/docx/testing/word-file';
import { paragraph, prose, wrap } from '../../read/text/testing/manuscripts';
import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

describe.each(FORMATS)('short lines in %s', (format) => {
  it.each([
    ['text messages', 'Ilse: u up / Bram: no / Ilse: come to the quay / Bram: omw'],
    ['a dateline', 'Harwich, Essex / 4 March 1987'],
    ['the close of a letter', 'Yours in haste, / Bram'],
    ['the close of a model letter', 'Yours in haste, / [your name]'],
    ['the end of a letter', 'Write to me soon. / Yours in haste, / Bram'],
    ['readings', 'Hull at 40% / Pumps 2 of 3 / Depth 11 fathoms'],
    ['a sign', 'NO MOORING / HARBOUR OFFICE / KEEP CLEAR'],
    ['a row of names', 'Ilse Rook / Bram Vos / Old Tom Harker'],
    ['a checklist', 'Before we sail / □ mend the net / □ pay the harbour dues'],
    ['links', 'More about the ferry / www.example.org'],
    ['a stray break', 'The bells are quiet, the nets are in and the harbour gate / is open.'],
    [
      'jottings',
      'Bram finds the letter in the lining of his coat / Ilse misses the ferry and walks round by the weir / The harbour master learns who paid for the crossing',
    ],
    ['notes', '-> mend the sail / -> ask about the tide / -> pay Bram'],
    ['a speech under the words that lead to it', 'She leaned over and said, / "Row." / He rowed.'],
  ])('make no verse of %s', (_, lines) => {
    const { blocks } = structure(format, `# Ballast|@@|${lines}|@|# Oakum|@`);
    expect(new Set(blocks.map(({ kind }) => kind))).toEqual(new Set(['paragraph']));
  });

  it.each([
    '[scene break]',
    '[break]',
    '(* * *)',
    '.o.O.o.',
    '&&&',
    '--LINE BREAK--',
    '🌊🌊🌊',
    '~*~IR~*~',
    'JBJBJBJB',
  ])('part scenes at %s', (mark) => {
    expect(structure(format, `@|${mark}|@|${mark}|@|${mark}|@`).sceneBreaks).toBe(3);
  });

  it.each([
    ['initials that take turns', ['++IR++', '++BV++']],
    ['a noise', ['++BANG++']],
    ['laughter', ['hahaha']],
  ])('part no scenes at %s', (_, lines) => {
    const draft = Array(3).fill(lines.join('|@|')).join('|@|');
    expect(structure(format, `# Ballast|@|${draft}|@|# Oakum|@`).sceneBreaks).toBe(0);
  });

  it('are verse in a book of poems, with a paragraph for each line', () => {
    const poem = 'the rope goes slack|and nobody is holding|the other end,|so we coil it';
    const { stanzas } = structure(format, `# Ballast|${poem}|# Oakum|${poem}|# Fog|${poem}`);
    expect(stanzas).toEqual(Array(3).fill(poem.replaceAll('|', ' / ')));
  });
});

describe.each(LAID_OUT)('paragraphs in %s', (format) => {
  it('stay prose where dashes open speeches with no last stop', () => {
    const { blocks } = structure(format, '@@|- Is it far? - asked Bram|- Not very, - said Ilse|@');
    expect(blocks.filter(({ kind }) => kind !== 'paragraph')).toEqual([]);
  });

  it('stay prose where each is one word', () => {
    expect(structure(format, '@@|Cold|Dark|Nothing|@@').stanzas).toEqual([]);
  });

  it('are speeches under the names of a screenplay, in whatever case', () => {
    const scene =
      'The boat drifts in, and a gull lands on it.||old bram (V.O.)|Row!||Old Bram|Row, I said.||ilse|I am rowing.|';
    const { blocks } = structure(format, Array(8).fill(scene).join('|'));
    expect(blocks.filter((block) => block.kind === 'paragraph' && block.speaker)).toHaveLength(24);
  });
});

it('keeps the action of a screenplay out of the speech above it', () => {
  const scene = `INT. THE BOAT. NIGHT\n\nBRAM\nRow!\n${paragraph(1)}\n\nILSE\nI am rowing.\n\n`;
  const { blocks } = structureFile('text', scene.repeat(4));
  expect(blocks.flatMap((block) => (block.kind === 'paragraph' && block.speaker) || [])).toEqual(
    Array(4).fill(['BRAM', 'ILSE']).flat(),
  );
  expect(blocks).toContainEqual({ kind: 'paragraph', content: [paragraph(1)] });
});

it('reads a story as prose though stretches of it are in a typewriter face', () => {
  const typed = (at: number) =>
    p(run(paragraph(at), at % 2 ? '<w:rFonts w:ascii="Courier New"/>' : ''));
  const file = wordFile(Array.from({ length: 80 }, (_, at) => typed(at)).join(''));
  expect(structureFile('docx', file).blocks.filter(({ kind }) => kind === 'code')).toEqual([]);
});

it('reads an introduction in a typewriter face as prose', () => {
  const typed = p(run(paragraph(1), '<w:rFonts w:ascii="Courier New"/>')).repeat(3);
  const file = wordFile(typed + p(paragraph(2)).repeat(60));
  expect(structureFile('docx', file).blocks.filter(({ kind }) => kind === 'code')).toEqual([]);
});

it.each(LAID_OUT)('reads stress that is typed with marks, again and again, in %s', (format) => {
  const last = (count: number) =>
    structure(format, `@${'|It was **not** the _Heron_ at all.'.repeat(count)}`).blocks.at(-1);
  expect(last(3)).toMatchObject({
    content: ['It was ', { style: 'strong' }, ' the ', { style: 'emphasis' }, ' at all.'],
  });
  expect(last(1)).toMatchObject({ content: ['It was **not** the _Heron_ at all.'] });
});

it('reads text pasted from a web page as no code, unless it has a typewriter face', () => {
  const style =
    '<w:style w:type="paragraph" w:styleId="Pre"><w:name w:val="HTML Preformatted"/></w:style>';
  const kindOf = (face: string) =>
    structureFile(
      'docx',
      wordFile(
        p(paragraph(1)) +
          p(run('We rowed on.', `<w:rFonts w:ascii="${face}"/>`), '<w:pStyle w:val="Pre"/>'),
        { xml: { styles: style } },
      ),
    ).blocks[1].kind;
  expect([kindOf('Calibri'), kindOf('Courier New')]).toEqual(['paragraph', 'code']);
});

it('finds no scene break in the empty rows of a typed frame', () => {
  const frame = '┌──────────┐\n│ Level up.\n│\n│ Go on?\n└──────────┘';
  const text = [0, 1, 2].map((at) => `${paragraph(at)}\n\n${frame}`).join('\n\n');
  expect(structureFile('text', text).sceneBreaks).toBe(0);
});

it.each([
  ['a few', 12, 3],
  ['every one', 1, 0],
])(
  'in Markdown, takes a line of fixed space after %s of the paragraphs rightly',
  (_, gap, count) => {
    const scenes = Array.from({ length: 4 }, () => prose(gap));
    expect(structureFile('markdown', scenes.join('\n\n&nbsp;\n\n')).sceneBreaks).toBe(count);
  },
);

it('finds no scene break in the equals signs under a heading that is a sentence', () => {
  const markdown = `${prose()}\n\nA good boat is a dry one.\n===\n\n${prose()}`;
  expect(structureFile('markdown', markdown).sceneBreaks).toBe(0);
});

it('keeps wrapped speeches that open with a hyphen out of lists in Markdown', () => {
  const exchange = `${wrap(paragraph(0))}\n\n${wrap(`- Is it far? ${paragraph(1)}`)}\n\n`;
  const { blocks } = structureFile('markdown', exchange.repeat(4));
  expect(blocks.map(({ kind }) => kind)).toEqual(Array(8).fill('paragraph'));
});

it('reads a story that is all in a style for listings as prose', () => {
  const sentence =
    'She counted the oars again, and then the rowlocks, and then the people who had promised to come and row.';
  const html = `<p class="code">${sentence}</p>`.repeat(3);
  expect(structureFile('html', html).blocks.map(({ kind }) => kind)).toEqual(
    Array(3).fill('paragraph'),
  );
});

it('keeps rows of figures in their columns', () => {
  const rows = 'Oars      12    3\nSails      2    1\nAnchors    1    0';
  const { blocks } = structureFile(
    'text',
    `We counted.\n\nIt took all day.\n\n${rows}\n\nThat was all.`,
  );
  expect(blocks.map(({ kind }) => kind)).toContain('code');
});
