import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

const SONG = 'Haul on the line and sing, / the tide is on the turn / and what the gulls may bring';
const STANZA = `${SONG} / is none of our concern`;

describe.each(FORMATS)('a song among prose in %s', (format) => {
  it('leaves out the line that announces it', () => {
    const lead = 'Bram put down the oar and gave us the one his mother sang:';
    expect(structure(format, `@|${lead} / ${STANZA}|@`).stanzas).toEqual([STANZA]);
  });

  it('keeps a first line that ends in a colon', () => {
    const song = `This is the way to row: / ${SONG}`;
    expect(structure(format, `@|${song}|@`).stanzas).toEqual([song]);
  });

  it('takes in a stanza of the same shape that is all sentences', () => {
    const closed = 'The tide goes out. / The boats lie down. / Nobody minds. / We wait.';
    expect(structure(format, `@@|${STANZA}|${closed}|@@`).stanzas).toEqual([STANZA, closed]);
  });

  it('leaves out the talk that follows it', () => {
    const talk = '“Again?” / “No.” / “Please.” / “Row.”';
    expect(structure(format, `@|${STANZA}|${talk}|@`).stanzas).toEqual([STANZA]);
  });
});

it('starts a song at the line that opens its quotation marks', () => {
  const lines = `“Who rows tonight? / ${SONG} / is none of our concern.”`;
  expect(structure('docx', `@|@|${lines.replaceAll(' / ', '|')}|@|@`).stanzas).toEqual([lines]);
});

it('keeps the line ends of a Markdown stanza that is like the one before its label', () => {
  const closed = 'The tide goes out.\nThe boats lie down.\nAnd nobody minds,\nso we wait.';
  const prose = 'The ferry left before it was light, and nobody saw who had untied it. '.repeat(9);
  const file = [prose, STANZA.replaceAll(' / ', '\n'), '(slower)', closed, prose].join('\n\n');
  expect(structureFile('markdown', file).stanzas.at(-1)).toBe(closed.replaceAll('\n', ' / '));
});

it('makes no verse of wide prose that has a break at the end of each line', () => {
  const line =
    'and the ferry left before it was light, though nobody on the quay saw who it was that untied it';
  const prose = `It rained ${line}. `.repeat(8);
  const file = `${prose}\n\nIt rained ${line}  \n${line}  \nthat day.\n\n${prose}`;
  expect(structureFile('markdown', file).stanzas).toEqual([]);
});

it('keeps italics that run over paragraphs of plain text', () => {
  const { blocks } = structureFile('text', 'She read it.\n\n*Come home.\n\nThe roof leaks.*');
  expect(blocks.slice(-2)).toMatchObject(Array(2).fill({ content: [{ style: 'emphasis' }] }));
});

it.each(FORMATS)('makes no verse of the titles of other books in %s', (format) => {
  const books = 'The Salt Ledger / Letters from the Weir / A Winter of Small Boats / Oakum';
  expect(structure(format, `# Also by Ilse Rook|${books}|# One|@@|# Two|@@`).stanzas).toEqual([]);
});

describe.each(LAID_OUT)('a lone ellipsis in %s', (format) => {
  const scenes = (mark: string): string => Array(4).fill('@|@|@|@').join(`|${mark}|`);

  it.each(['…', '...', '……'])('parts scenes if %s does so again and again', (mark) => {
    expect(structure(format, scenes(mark)).sceneBreaks).toBe(3);
  });

  it('is a pause where scenes have another mark', () => {
    expect(structure(format, `${scenes('…')}|${scenes('* * *')}`).sceneBreaks).toBe(3);
  });

  it('is a silence in talk', () => {
    const talk = Array(4).fill('@|@|“Well?”|…|“I see.”').join('|');
    expect(structure(format, talk).sceneBreaks).toBe(0);
  });
});
