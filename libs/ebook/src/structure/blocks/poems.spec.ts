import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

const PLAIN_POEM = 'the rope goes slack / and nobody is holding / the other end, / so we coil it';
const COLLECTION = `# Ballast|${PLAIN_POEM}|# Oakum|${PLAIN_POEM}`;

describe.each(FORMATS)('in a book of poems in %s', (format) => {
  it.each([
    ['is all sentences', 'The tide goes out. / The boats lie down. / Nobody minds.'],
    ['speaks', '“Row,” you said. / “I am rowing.” / And the oars went on / without us.'],
    ['has figures', 'At 4 the ferry, / at 5 the rain, / then nothing / until you came.'],
  ])('a poem that %s is verse', (_, poem) => {
    expect(structure(format, `${COLLECTION}|# Fog|${poem}`).stanzas.at(-1)).toBe(poem);
  });

  it('a note in prose stays prose', () => {
    expect(structure(format, `${COLLECTION}|# Fog|@`).stanzas).toHaveLength(2);
  });
});

it.each(FORMATS.filter((format) => format !== 'text'))(
  'sets whole sentences, one of them long, as verse among poems in %s',
  (format) => {
    const poem =
      'The tide goes out. / The boats lie down in the mud one after another, as they have done twice a day since before the harbour had a name. / Nobody minds. / We wait for the water to come back to the steps. / It has always come back before, whoever was watching.';
    expect(structure(format, `${COLLECTION}|# Fog|${poem}`).stanzas.at(-1)).toBe(poem);
  },
);

it.each(FORMATS)('sets all of a poem as verse under a long note in %s', (format) => {
  const poem = [PLAIN_POEM, 'It is enough.', PLAIN_POEM];
  expect(structure(format, `# Fog|@|${poem.join('|')}`).stanzas).toEqual(poem);
});

it.each(LAID_OUT)('sets every stanza alike under a long letter in %s', (format) => {
  const open = PLAIN_POEM.replaceAll(' / ', '|');
  const closed = 'The tide goes out.|The boats lie down.|Nobody minds.|We wait.';
  const letter = Array(3).fill(
    'I have put the poems of the winter together here, and I hope that you will read them all in the order in which they came to me.',
  );
  const { stanzas } = structure(
    format,
    `${[...letter, ...letter].join('|')}||${`${open}||`.repeat(16)}${closed}`,
  );
  expect(stanzas.at(-1)).toBe(closed.replaceAll('|', ' / '));
});

it.each(FORMATS)('sets a lone poem with a paragraph for each line as verse in %s', (format) => {
  const lines = Array(4).fill(PLAIN_POEM.replaceAll(' / ', '|')).join('|');
  expect(structure(format, lines).blocks.map(({ kind }) => kind)).toEqual(['verse']);
});

it('takes a Chinese sentence of fifty characters for prose', () => {
  const sentence =
    '渡船在天亮以前就离开了码头，谁也没有看见是哪一个人解开了缆绳，连守了一整夜的老人和他的狗也说不清楚。';
  const { stanzas } = structure('docx', `${sentence}|船头的灯还亮着|桨却不见了`);
  expect(stanzas.join()).not.toContain(sentence);
});

it('sets the stanzas of a poem alike though some are indented to the middle', () => {
  const middle = `${' '.repeat(16)}the oars are put away and the lamp is carried in\n${' '.repeat(30)}for the night`;
  const poem = `${PLAIN_POEM.replaceAll(' / ', '\n')}\n\n${middle}`;
  const { blocks } = structureFile('text', `# Ballast\n\n${poem}\n\n# Oakum\n\n${poem}`);
  expect(blocks.map(({ kind }) => kind)).toEqual(Array(4).fill('verse'));
});

it.each(LAID_OUT)('closes up a double-spaced poem of sentences in %s', (format) => {
  const spaced = PLAIN_POEM.replaceAll(' / ', '||');
  const { stanzas } = structure(
    format,
    `# Ballast|${spaced}|# Oakum|${spaced}|# Fog|It lifts.||It falls.||||We wait.||We row.`,
  );
  expect(stanzas.slice(2)).toEqual(['It lifts. / It falls.', 'We wait. / We row.']);
});

describe('poems typed with one Enter after each line', () => {
  const typed = (stanza: string) => stanza.replaceAll(' / ', '\n');
  const longLines = [
    'I kept the lamp in the window all through the winter of the strike',
    'and nobody came up the river to ask me what I thought I was doing',
    'with so much oil.',
  ].join(' / ');

  it.each(['text', 'markdown'] as const)('keep their long lines in %s', (format) => {
    const poems = Array.from({ length: 14 }, (_, at) => `# Day ${at + 1}\n\n${typed(PLAIN_POEM)}`);
    const book = [...poems, `# Lamp\n\n${typed(longLines)}`].join('\n\n');
    expect(structureFile(format, book).stanzas.at(-1)).toBe(longLines);
  });

  it('are verse in Markdown where line after long line starts with a capital', () => {
    const poem = [
      'The ferryman has gone to bed and left his lantern on the quay,',
      'The herring boats are tied in pairs and nod as if they would agree,',
      'And I am left to count the stars that settle in the mooring ring',
      'Until the tide has turned again and shown me every single thing.',
    ].join(' / ');
    expect(structureFile('markdown', `# Night\n\n${typed(poem)}`).stanzas).toEqual([poem]);
  });

  it('are verse in Markdown where each is fenced', () => {
    const poem = ['She speaks.', longLines, PLAIN_POEM];
    const fenced = ['```', poem.map(typed).join('\n\n'), '```'].join('\n');
    const { stanzas } = structureFile('markdown', `# Ballast\n\n${fenced}\n\n# Fog\n\n${fenced}`);
    expect(stanzas).toEqual([...poem, ...poem]);
  });

  it('are no headings in Markdown because a rule stands straight under them', () => {
    const book = structureFile('markdown', `${typed(PLAIN_POEM)}\n---\n${typed(PLAIN_POEM)}`);
    expect(book.blocks.map(({ kind }) => kind)).toEqual(['verse', 'sceneBreak', 'verse']);
  });
});
