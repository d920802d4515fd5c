import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/drafts';

describe.each(FORMATS)('short lines in %s', (format) => {
  it.each([
    ['text messages', 'Ilse: u up / Bram: no / Ilse: come to the quay / Bram: omw'],
    ['a dateline', 'Harwich, Essex / 4 March 1987'],
    ['the close of a letter', 'Yours in haste, / Bram'],
    ['readings', 'Hull at 40% / Pumps 2 of 3 / Depth 11 fathoms'],
    ['a sign', 'NO MOORING / HARBOUR OFFICE / KEEP CLEAR'],
    ['a row of names', 'Ilse Rook / Bram Vos / Old Tom Harker'],
    ['notes', '-> mend the sail / -> ask about the tide / -> pay Bram'],
    ['a speech under the words that lead to it', 'She leaned over and said, / "Row." / He rowed.'],
  ])('make no verse of %s', (_, lines) => {
    const { blocks } = structure(format, `# Ballast|@@|${lines}|@|# Oakum|@`);
    expect(new Set(blocks.map(({ kind }) => kind))).toEqual(new Set(['paragraph']));
  });

  it.each(['[scene break]', '--LINE BREAK--', '🌊🌊🌊', '~*~IR~*~', 'JBJBJBJB'])(
    'part scenes at %s',
    (mark) => {
      expect(structure(format, `@|${mark}|@|${mark}|@|${mark}|@`).sceneBreaks).toBe(3);
    },
  );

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
