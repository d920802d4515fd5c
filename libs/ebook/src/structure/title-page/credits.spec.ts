import { FORMATS, LAID_OUT, structure } from '../testing/shorthand';

const CHAPTERS = '# Chapter 1|@|# Chapter 2|@';
const BLURB = 'Two sisters inherit a ferry, and neither of them can steer. '.repeat(3).trim();
const NAMES = { title: 'Slack Water', author: 'Ann Rook' };

describe.each(FORMATS)('the credits in %s', (format) => {
  it.each([
    'Slack Water|By – Ann Rook',
    'Slack Water|Author - Ann Rook',
    'Slack Water|— Ann Rook',
    'Slack Water|Written and illustrated by Ann Rook',
    'Slack Water|A short story by|Ann Rook',
    'Slack Water|by Jo Pell writing as Ann Rook',
    'Slack Water|Eine Kurzgeschichte von Ann Rook',
    '# Ann Rook|# Slack Water',
    '«Slack Water»|by Ann Rook',
    'Book Title: "Slack Water"|Author Name: Ann Rook',
    'Ann Rook|Slack Water',
    '# Slack Water (by Ann Rook)',
    '# Slack Water, a novel by Ann Rook',
    '# Ann Rook - Slack Water',
    '# Slack Water – Ann Rook',
  ])('are read from "%s"', (page) => {
    expect(structure(format, `${page}|${CHAPTERS}`)).toMatchObject({
      metadata: NAMES,
      contents: 'Chapter 1, Chapter 2',
    });
  });

  it('keep a byline’s date for the title page', () => {
    const { metadata, document } = structure(
      format,
      `Slack Water|By Ann Rook, May 2021|${CHAPTERS}`,
    );
    expect(metadata).toMatchObject(NAMES);
    expect(document.titlePageLines).toEqual(['May 2021']);
  });

  it.each([
    `© Ann Rook 2021|${CHAPTERS}`,
    `(c) 2021 Ann Rook (CC BY-SA)|${CHAPTERS}`,
    `© 2021 Ann Rook Tous droits réservés|${CHAPTERS}`,
    `${CHAPTERS}|# About the Author|Ann Rook lives by the sea.`,
  ])('take the author from "%s"', (rest) => {
    expect(structure(format, `# Slack Water|${rest}`).metadata).toMatchObject(NAMES);
  });

  it('take no author from a title that begins with "By"', () => {
    expect(structure(format, `# By Still Waters|by Ann Rook|${CHAPTERS}`).metadata).toMatchObject({
      title: 'By Still Waters',
      author: 'Ann Rook',
    });
  });

  it.each([
    'A Life Shaped by Salt Water',
    '“All water is one.”|— Tom Reed',
    'Translated by|Tom Reed',
    'San Francisco, 1906',
    '# Foreword|by Tom Reed|@',
  ])('take no author from "%s"', (lines) => {
    const { metadata } = structure(format, `# Slack Water|${lines}|${CHAPTERS}`);
    expect(metadata.author).toBeUndefined();
  });

  it.each([
    'Draft 3|Slack Water|by Ann Rook',
    '# Title Page|{bold}Slack Water|by Ann Rook',
    `Slack Water|${BLURB}|by Ann Rook`,
  ])('are found among the other lines of "%s"', (page) => {
    expect(structure(format, `${page}|${CHAPTERS}`).metadata).toMatchObject(NAMES);
  });

  it('take no author from words that the text uses', () => {
    const prose = `${'The tide was rising over the dark flats. '.repeat(4)}Nobody spoke.`;
    const draft = `# Slack Water|## Dark Tide Rising|# Chapter 1|${prose}|# Chapter 2|@`;
    expect(structure(format, draft).metadata).toEqual({
      title: 'Slack Water',
      subtitle: 'Dark Tide Rising',
    });
  });

  it("leave a main character's name as the title", () => {
    const prose = 'Nobody in the harbour had seen Ann Rook since the spring. '.repeat(3);
    const draft = `Ann Rook|The Harbour Years|# Chapter 1|${prose}|# Chapter 2|@`;
    expect(structure(format, draft).metadata.title).toBe('Ann Rook');
  });

  it.each([
    ['a prologue', `# Prologue|@|${CHAPTERS}`, '<…>, Prologue, Chapter 1, Chapter 2'],
    ['titled chapters', '# Ballast|@@@|# Oakum|@@@', '<…>, Ballast, Oakum'],
  ])('are found over a blurb and %s', (_, body, contents) => {
    expect(structure(format, `# Slack Water|Two sisters inherit a ferry.|${body}`)).toMatchObject({
      metadata: { title: 'Slack Water' },
      contents,
    });
  });

  it('have a plain phrase over a story for a title, but no dateline', () => {
    expect(structure(format, 'The long way home|@@@@').metadata.title).toBe('The long way home');
    expect(structure(format, 'Hull, in the spring|@@@@').metadata.title).toBeUndefined();
  });
});

describe.each(LAID_OUT)('the credits of a page laid out in %s', (format) => {
  it.each([
    ['in the type of the title', '{large center}Slack Water|{large center}Ann Rook'],
    ['over a publisher', '{large center}Slack Water|{center}Ann Rook|{center}Kettle House'],
    ['beside a legal name', '{large center}Slack Water|{center}Ann Rook|{page}© 2021 A. M. Pell'],
    ['over a date', 'Ann Rook|4 March 2021|{bold center}Slack Water'],
  ])('have a name %s', (_, page) => {
    expect(structure(format, `${page}|{page}${CHAPTERS}`).metadata).toMatchObject(NAMES);
  });

  it.each([
    ['{large}# Slack Water|## Ballast|@|# Oakum|@|# Fog|@', 'Slack Water'],
    ['{center}A first novel|{large center}Title: Slack Water|@@', 'Slack Water'],
    ['{bold}MY LIFE AFLOAT.|@@', 'MY LIFE AFLOAT.'],
  ])('have the title of "%s"', (draft, title) => {
    expect(structure(format, draft).metadata.title).toBe(title);
  });

  it('have an unfamiliar name above a centred title', () => {
    expect(structure(format, 'Ilka Quorn||{center}Slack Water|@@').metadata).toMatchObject({
      title: 'Slack Water',
      author: 'Ilka Quorn',
    });
  });

  it("leave the first chapter's title alone", () => {
    const chapters = '{bold center}Black Ice|@@|{bold center}Oakum Days|@@|{bold center}Fog|@@';
    for (const look of ['large center', 'bold center']) {
      const { metadata, contents } = structure(format, `{${look}}Slack Water||${chapters}`);
      expect([metadata, contents]).toEqual([
        { title: 'Slack Water' },
        'Black Ice, Oakum Days, Fog',
      ]);
    }
  });
});
