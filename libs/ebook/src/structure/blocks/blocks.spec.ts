import { p, run, wordFile } from '../../read/docx/testing/word-file';
import { paragraph, wrap } from '../../read/text/testing/manuscripts';
import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

describe.each(FORMATS)('in %s', (format) => {
  it.each([
    '* * *',
    '—',
    '~',
    '~*~',
    '+++',
    'oOo',
    'xxx',
    '§',
    '<><><>',
    '• • •',
    '//',
    '. . .',
    '-x-',
  ])('%s is a scene break', (mark) => {
    expect(
      structure(format, `@|{center}${mark}|@|{center}${mark}|@|{center}${mark}|@`).sceneBreaks,
    ).toBe(3);
  });

  it.each(['…', '“…”', '?!', ':)'])('%s is no scene break', (mark) => {
    expect(structure(format, `@|${mark}|@`).sceneBreaks).toBe(0);
  });

  it("a scene break keeps the author's own ornament", () => {
    expect(structure(format, '@|❦|@').blocks[3]).toEqual({ kind: 'sceneBreak', ornament: '❦' });
  });

  it.each([
    ['“Who is it?” / “Me.” / “Who is me?”'],
    ['“But—”|“No—”|“If you would only—”|“No”'],
    ['— Qui est là ? / — Moi. / — Entrez.'],
    ["'Wait,' / 'Why,' / 'Because'"],
    ['He ran. / She followed.'],
    ['She waited|“Well?”|Nothing|“I see.”'],
    ['Tom: are you up.|Jo: no.|Tom: liar.'],
    ['「誰？」 / 「私」 / 「入って」'],
    ['Cold. / Dark. / Nobody home. / She knocked anyway.'],
  ])('%s is prose', (lines) => {
    expect(structure(format, `@|${lines}|@`).stanzas).toEqual([]);
  });

  it('a song in a novel is verse', () => {
    const song =
      '“The tide is out, the boats lie low, / And all the gulls have gone; / There is no other way to go / But on.”';
    expect(structure(format, `@|${song}|@`).stanzas).toEqual([song]);
  });

  it('every stanza of a poem is verse, however it ends and however long its lines', () => {
    const stanzas = [
      'I keep the lamp in the window although there has been no ship on this water since the year the weir was built / and it burns / for the moths',
      'It is enough. / It has to be.',
      'Good night.',
    ];
    expect(
      structure(format, `# Lamp|${stanzas.join('|')}|# Oar|one oar / and a circle / of water`)
        .stanzas,
    ).toEqual([...stanzas, 'one oar / and a circle / of water']);
  });

  it('a play has its speakers, and its scenes are none of them', () => {
    const talk = 'ANNA: Who is there?|Old Tom: Nobody. [He hides.]|'.repeat(3);
    const { blocks } = structure(
      format,
      `ACT I|SCENE I. A quay.|${talk}SCENE II. A hill.|${talk}They go out.`,
    );
    const speakers = blocks.flatMap((block) => (block.kind === 'paragraph' && block.speaker) || []);
    expect([speakers.length, new Set(speakers)]).toEqual([12, new Set(['ANNA:', 'Old Tom:'])]);
  });

  it.each(['|', ' / '])("a chapter's epigraph has its attribution after %j", (end) => {
    expect(
      structure(format, `# Salt|“All water is one water.”${end}— Ida Marsh, Weirs|@|# Iron|@`)
        .blocks[0],
    ).toMatchObject({ kind: 'quote', epigraph: true, attribution: ['— Ida Marsh, Weirs'] });
  });
});

describe.each(LAID_OUT)('gaps in %s', (format) => {
  const spaced = (count: number) =>
    Array.from({ length: count }, (_, at) => paragraph(at)).join('||');

  it.each([
    ['one empty line where none is usual', '@@||@@', 1],
    ['three empty lines where one is usual', `${spaced(8)}||||${spaced(8)}`, 1],
    ['space above a paragraph', `@@|{gap}${paragraph(9)}|@@`, 1],
    ['empty lines after most paragraphs', spaced(12), 0],
    ['a stretch with empty lines in a book with none', `@@@@@@@@|${spaced(5)}|@@@@@@@@`, 0],
    ['stray empty lines beside marked breaks', '@|* * *|@@||@@|* * *|@|* * *|@', 3],
    ['a zero-width space on a line', '@@|\u200b|@@', 1],
    [
      'two empty lines, again and again',
      Array(6)
        .fill(`@|${paragraph(9)}`)
        .join('|||'),
      5,
    ],
    [
      'such a habit beside a few marks',
      `${Array(6).fill('@@').join('|||')}${'|* * *|@'.repeat(3)}`,
      8,
    ],
    ['two empty lines among many single ones', `${'@||'.repeat(40)}@|||@`, 0],
    ['a letter between two empty lines', `@@||${paragraph(9)}||@@`, 0],
    ['a letter that a colon leads to', '@@|She wrote:||@||@@', 0],
    ['a short scene between two empty lines', '@@||@||@@', 2],
    ['an empty line in a book strewn with them', `# Oar|${'@||'.repeat(40)}@|# Fog|@@||@@`, 0],
    ['empty lines before a new page', `@@|||{page}${paragraph(9)}|@@`, 0],
  ])('%s', (_, draft, count) => {
    expect(structure(format, draft).sceneBreaks).toBe(count);
  });

  it.each([
    ['broken-off thoughts', 'And then—|The door came open.|Far too late.|NO SIGNAL FOUND'],
    ['a signature in italics', '{italic}Write soon!|{italic}xoxo|{italic}Ilse.'],
    ['Chinese notes', '第一卷·渡口的灯塔与旧船|内容提要|本章字数约为三千八百字'],
    ['an outline', 'Bram finds the letter|The walk by the weir|A quarrel on the quay'],
  ])('make no verse of %s', (_, lines) => {
    expect(structure(format, `@@|${lines}|@@`).stanzas).toEqual([]);
  });

  it.each([
    ['runs on', '', ['The tide is out,', 'The boats lie low', 'and we go on.']],
    ['is a couplet', '{italic}', ['The tide will take the ferry out', 'and never bring it home.']],
    [
      'opens with sentences',
      '{italic}',
      ['The tide is out.', 'The boats lie low.', 'There is no other way to go', 'But on and on.'],
    ],
    ['is in italics', '{italic}', ['Sing it so:', 'The tide is out', 'The boats lie low', 'Row.']],
  ])('keep a song whole that %s', (_, look, lines) => {
    const song = lines.map((line) => look + line).join('|');
    expect(structure(format, `@@|${song}|@@`).stanzas).toEqual([lines.join(' / ')]);
  });

  it('make no verse of speeches that stand close in spaced prose', () => {
    const talk = '‘Who is it?’ she asked.|‘Only me,’ he said. ‘|‘Come in, then.’|‘I am in.’';
    expect(structure(format, `${spaced(8)}||${talk}||${spaced(8)}`).stanzas).toEqual([]);
  });

  it('part the stanzas of a poem with a paragraph for each line', () => {
    expect(
      structure(
        format,
        '# Oar|one oar|and a circle||of water|widening|# Lamp|it burns|for the moths|all night',
      ).stanzas,
    ).toEqual([
      'one oar / and a circle',
      'of water / widening',
      'it burns / for the moths / all night',
    ]);
  });

  it.each([
    ['Enter, and an empty line between paragraphs', '|', '||'],
    ['Enter alone', '|', '|'],
    ['a line break', ' / ', '|'],
  ])('are joined in prose whose lines end with %s', (_, lineEnd, paragraphEnd) => {
    const paragraphs = [0, 1, 2, 3].map(paragraph);
    const { blocks } = structure(
      format,
      paragraphs.map((text) => wrap(text, 64).replaceAll('\n', lineEnd)).join(paragraphEnd),
    );
    expect(blocks).toEqual(paragraphs.map((text) => ({ kind: 'paragraph', content: [text] })));
  });
});

describe('a Word file', () => {
  const border = (side: string) => `<w:pBdr><w:${side} w:val="single"/></w:pBdr>`;

  it.each([
    ['under a paragraph', p(paragraph(1), border('bottom')) + p(paragraph(2))],
    ['over a paragraph', p(paragraph(1)) + p(paragraph(2), border('top'))],
    ['on an empty paragraph', p(paragraph(1)) + p('', border('bottom')) + p(paragraph(2))],
  ])('has a scene break for a border %s', (_, body) => {
    expect(structureFile('docx', wordFile(body)).blocks.map(({ kind }) => kind)).toEqual([
      'paragraph',
      'sceneBreak',
      'paragraph',
    ]);
  });

  it('has an epigraph in verse, though its first quotation mark is not in italics', () => {
    const italic = (text: string) => run(text, '<w:i/>');
    const lines = [run('“') + italic('Who keeps the light,'), italic('and who the oar?”')];
    const epigraph = p([...lines, run('— Ida Marsh')].join('<w:r><w:br/></w:r>'));
    const heading = p('Salt', '<w:pStyle w:val="Heading1"/>');
    const { blocks } = structureFile(
      'docx',
      wordFile((heading + epigraph + p(paragraph(1))).repeat(2)),
    );
    expect(blocks[0]).toMatchObject({ epigraph: true, attribution: ['— Ida Marsh'] });
  });

  it('keeps listings as code, though they outweigh its prose', () => {
    const code = (line: string) => p(run(line, '<w:rFonts w:ascii="Courier New"/>'));
    const listing = ['// Reads the gauge.', 'int level = read(gauge);', 'return level * 2;']
      .map(code)
      .join('')
      .repeat(9);
    expect(
      structureFile('docx', wordFile(p('It works so.') + listing)).blocks.map(({ kind }) => kind),
    ).toEqual(['paragraph', 'code']);
  });
});
