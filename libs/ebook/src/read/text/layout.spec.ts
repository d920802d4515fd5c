import { blocksOf, blockText, paragraph, prose, wrap } from './testing/manuscripts';

const PARAGRAPHS = [paragraph(0), '“Is it gone?”', '“It is.”', paragraph(1), paragraph(2)];
const asParagraphs = (texts: string[]) =>
  texts.map((text) => ({ kind: 'paragraph', content: [text] }));
const styled = (style: string, text: string) => ({ kind: 'styled', style, content: [text] });

describe('paragraphs', () => {
  it.each([
    ['wrapped, with blank lines', PARAGRAPHS.map((text) => wrap(text)).join('\n\n')],
    ['wrapped narrow', PARAGRAPHS.map((text) => wrap(text, 40)).join('\n\n')],
    ['wrapped wide', PARAGRAPHS.map((text) => wrap(text, 120)).join('\n\n')],
    ['one to a line', PARAGRAPHS.join('\n')],
    ['one to a line, with blank lines', PARAGRAPHS.join('\n\n')],
    ['marked by an indent', PARAGRAPHS.map((text) => wrap(text, 70, '    ')).join('\n')],
    ['marked by a tab', PARAGRAPHS.map((text) => wrap(text, 70, '\t')).join('\n')],
    ['marked only by a short last line', PARAGRAPHS.map((text) => wrap(text)).join('\n')],
    [
      'double-spaced',
      PARAGRAPHS.map((text) => wrap(text))
        .join('\n\n')
        .replaceAll('\n', '\n\n'),
    ],
    [
      'set in from the edge',
      PARAGRAPHS.map((text) => wrap(text))
        .join('\n\n')
        .replace(/^/gm, '     '),
    ],
    [
      'with spaces at line ends',
      PARAGRAPHS.map((text) => wrap(text))
        .join('\n\n')
        .replace(/$/gm, '  '),
    ],
  ])('are the same when %s', (_, text) => {
    expect(blocksOf(text)).toEqual(asParagraphs(PARAGRAPHS));
  });

  it('stay whole with spaces at line ends, though most of their lines start with a capital', () => {
    const ragged = [
      'The purser shut his book and looked out at the quay.',
      'Mrs. Holt was counting her parcels under the lamp, and',
      'Tom, who had been told to hold the last of them, was',
      'watching the gulls.',
    ];
    const text = `${prose(8)}\n\n${ragged.join('\n')}`;
    expect(blocksOf(text.replace(/$/gm, ' ')).at(-1)).toEqual(asParagraphs([ragged.join(' ')])[0]);
  });

  it('are one to a line in the shortest of files', () => {
    expect(blocksOf('It rained.\nWe left.\nIt cleared.')).toEqual(
      asParagraphs(['It rained.', 'We left.', 'It cleared.']),
    );
  });

  it.each([
    ['渡船在天亮之前就开走了，码头上没有人知道它什么时候回来。'.repeat(5), 35],
    ['渡し船は夜明け前に出ていき、いつ戻るのか誰も知らなかった。'.repeat(5), 20],
    ['渡船在天亮之前就开走了，码头上没有人知道它什么时候才会回到这里来。', 18],
  ])('gain no space where Chinese or Japanese lines are joined', (text, width) => {
    const wrapped = text.replace(new RegExp(`(.{${width}})(?=.)`, 'g'), '$1\n');
    expect(blocksOf(`${wrapped}\n\n${wrapped}`)).toEqual(asParagraphs([text, text]));
  });

  it('are whole when copied from a narrow page, whose lines are only roughly full', () => {
    const texts = Array.from({ length: 16 }, (_, at) => paragraph(at));
    const narrow = texts.map((text, at) => wrap(text, 46 + (at % 4) * 2));
    expect(blocksOf(narrow.join('\n\n'))).toEqual(asParagraphs(texts));
  });

  it('gain no space where lines of Thai are joined', () => {
    const text = 'เรือข้ามฟากออกไปก่อนรุ่งสางและไม่มีใครรู้ว่าจะกลับมาเมื่อใด'.repeat(4);
    const wrapped = text.replace(/(.{59})(?=.)/g, '$1\n');
    expect(blocksOf(`${wrapped}\n\n${wrapped}`)).toEqual(asParagraphs([text, text]));
  });

  it('are whole when only a name is carried over to a second line', () => {
    const text = '"You will want the whole day, I suppose?" said\nMarta.';
    expect(blockText(blocksOf(`${prose()}\n\n${text}`).at(-1))).toBe(text.replace('\n', ' '));
  });

  it('are not verse because a short second line starts with a name', () => {
    const text = 'It was not until the evening that anybody thought of asking\nMarta.';
    expect(blocksOf(`${prose()}\n\n${text}`).at(-1)).toEqual(
      asParagraphs([text.replace('\n', ' ')])[0],
    );
  });

  it('keep a hyphen at a line end, and gain no space there', () => {
    const text = `${prose()}\n\nThey carried it down from the attic between them, that old black sea-\nchest of his.`;
    expect(blockText(blocksOf(text).at(-1))).toContain('sea-chest');
  });

  it('are a quotation when set in from the rest', () => {
    const quoted = wrap(paragraph(1), 60).replace(/^/gm, '    ');
    expect(blocksOf(`${prose()}\n\n${quoted}\n\n${prose()}`)[4]).toEqual({
      kind: 'quote',
      blocks: asParagraphs([paragraph(1)]),
    });
  });

  it('may be megabytes long', () => {
    const text = 'word '.repeat(600_000).trim();
    expect(blocksOf(text).map(blockText)).toEqual([text]);
  });
});

describe('lines that keep their breaks', () => {
  const kept = [
    [
      'verse',
      'The tide is out, the boats lie low,\nAnd all the gulls have gone;\nThere is no other way to go\nBut on.',
    ],
    ['free verse', 'the tide is out\nand i am\nstill here'],
    ['an address', 'Mrs. A. Lee\n4 Quay Street\nPortree'],
    ['a cast list', 'MARTA, a clerk\nJON, her brother\nA Harbour Master'],
    ['ingredients', '2 onions\n1 pint of stock\nsalt and pepper'],
    ['Chinese verse', '潮落船低卧，\n鸥飞人未归。\n前路无他处，\n且行且向西。'],
  ];

  it.each(kept)('include %s', (_, lines) => {
    for (const text of [
      lines,
      `${prose()}\n\n${lines}\n\n${prose()}`,
      [...PARAGRAPHS, lines, ...PARAGRAPHS].join('\n'),
    ]) {
      expect(
        blocksOf(text)
          .filter(({ kind }) => kind === 'verse')
          .map(blockText),
      ).toEqual([lines]);
    }
  });

  it('keep their indents and their italics', () => {
    expect(blocksOf('    _The tide is out,\n        And so_ are we')).toEqual([
      {
        kind: 'verse',
        lines: [
          { indent: 0, content: [styled('emphasis', 'The tide is out,')] },
          { indent: 2, content: [styled('emphasis', 'And so'), ' are we'] },
        ],
      },
    ]);
  });

  it('keep the columns of a table', () => {
    const table = 'High water    6.10\nLow water    12.25\nHigh water   18.40';
    expect(blocksOf(table)).toEqual([{ kind: 'code', text: table }]);
  });
});

describe('marks', () => {
  it.each([
    '* * *',
    '#',
    '***',
    '       *       *       *',
    '-----',
    '⁂',
    '* * *\n\n* * *',
    '\n\n',
  ])('make a scene break of %j', (mark) => {
    const kinds = blocksOf(`${prose(3)}\n\n${mark}\n\n${prose(1)}`).map(({ kind }) => kind);
    expect(kinds.slice(2)).toEqual(['paragraph', 'sceneBreak', 'paragraph']);
  });

  it.each([
    ['It _is_ late.', ['It ', styled('emphasis', 'is'), ' late.']],
    ['It *is* **late**.', ['It ', styled('emphasis', 'is'), ' ', styled('strong', 'late'), '.']],
    ['Late--too late.', ['Late—too late.']],
  ])('style %j', (text, content) => {
    expect(blocksOf(text)).toEqual([{ kind: 'paragraph', content }]);
  });

  it.each([
    'a snake_case_name',
    'in 17__ Mr. ____ came',
    '2 * 3 * 4',
    'one _ two',
    'run --help',
    ']]> <script> <!-- & -->',
  ])('leave %j as typed', (text) => {
    expect(blocksOf(text)).toEqual(asParagraphs([text]));
  });
});

describe('a play', () => {
  it.each([
    ['Marta.  Who is there?', 'Marta.'],
    ['MRS. LEE: Who is there?', 'MRS. LEE:'],
    ['MARTA\nWho is there?', 'MARTA'],
    ['_Mar._ Who is there?', 'Mar.'],
    ['MARTA.\n\nWho is there?', 'MARTA.'],
  ])('has the speaker of %j', (speech, speaker) => {
    const exchange = `${speech}\n\nJON. Nobody. [He hides.]\n\n`;
    expect(blocksOf(exchange.repeat(3)).slice(0, 2)).toEqual([
      { kind: 'paragraph', speaker, content: ['Who is there?'] },
      {
        kind: 'paragraph',
        speaker: 'JON.',
        content: ['Nobody. ', styled('emphasis', '[He hides.]')],
      },
    ]);
  });

  it('keeps the lines of a speech in verse', () => {
    const speeches = 'MARTA.\nThe tide is out,\nThe boats lie low.\n\nJON.\nThen go.\n\n'.repeat(3);
    expect(blockText(blocksOf(speeches)[0])).toBe('MARTA. The tide is out,\nThe boats lie low.');
  });
});
