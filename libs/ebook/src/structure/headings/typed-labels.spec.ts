import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

describe.each(FORMATS)('typed numbers and titles in %s', (format) => {
  const contentsOf = (shorthand: string) => structure(format, shorthand).contents;

  it('keeps whatever mark parts a number from its title, and adds no second one', () => {
    expect(contentsOf('Chapter 1; Salt|@@|Chapter 2 -Tar|@@|Chapter 3-Oak|@@')).toBe(
      'Chapter 1; Salt, Chapter 2 - Tar, Chapter 3- Oak',
    );
  });

  it('finds titles that are numbered as the items of a list are', () => {
    expect(contentsOf('Low Water|by Ann Rook|1. Salt|@@|2. Tar|@@|3. Rope|@@')).toBe(
      '1. Salt, 2. Tar, 3. Rope',
    );
  });

  it('gives a part the title between it and its first chapter', () => {
    expect(
      contentsOf('Part One|The Sea|Chapter 1|@@|Chapter 2|@@|Part Two|The Land|Chapter 3|@@'),
    ).toBe('Part One: The Sea [Chapter 1, Chapter 2], Part Two: The Land [Chapter 3]');
  });

  it('takes no note to the readers for a title', () => {
    expect(
      contentsOf('Chapter 1|A/N: my first story|@@|Chapter 2|Disclaimer: not my gulls|@@'),
    ).toBe('Chapter 1, Chapter 2');
  });

  it('puts no colon before a remark in brackets', () => {
    expect(contentsOf('Chapter 1 (Part 1)|@@|Chapter 1 (Part 2)|@@|Chapter 2|@@')).toBe(
      'Chapter 1 (Part 1), Chapter 1 (Part 2), Chapter 2',
    );
  });

  it('finds a series of chapters beside a few stray marks', () => {
    expect(
      contentsOf('Chapter 1|@|## Salt|@|Chapter 2|@|## Tar|@|Chapter 3|@@|Chapter 4|@@'),
    ).toMatch(/^Chapter 1.*Chapter 2.*Chapter 3, Chapter 4$/);
  });
});

describe('marks that are only characters', () => {
  it('makes headings of Markdown that was pasted into Word', () => {
    const book = structure('docx', '\\# Low Water|\\## **Salt**|@|\\### Dawn|@|\\## Tar|@');
    expect(book.metadata.title).toBe('Low Water');
    expect(book.contents).toBe('Salt [Dawn], Tar');
  });

  it('makes headings of marks that an export has escaped', () => {
    const text = '\\#\\# Salt\n\nIt rained.\n\n\\#\\# Tar\n\nIt stopped.';
    expect(structureFile('markdown', text).contents).toBe('Salt, Tar');
  });

  it('leaves the comments of a listing', () => {
    expect(structure('docx', '@|\\# install it|make|@|\\# then run it|run|@').contents).toBe('…');
  });
});

describe('lines that only look like titles', () => {
  it('makes no chapters of the short paragraphs of a Chinese story', () => {
    const scene = '潮水退了以后，渡口只剩下一条空船，还有船夫留下的那盏灯。';
    const story = [
      scene,
      scene,
      '灯在水上',
      '人在天边',
      '',
      scene,
      scene,
      '风从北来',
      '船往南去',
      '',
    ];
    expect(structure('docx', [scene, scene, ...story, scene].join('|')).contents).toBe('…');
  });
});

describe.each(LAID_OUT)('titles in bold in %s', (format) => {
  it('keeps two short pieces that have the same title', () => {
    const titles = ['Salt', 'Untitled', 'Tar', 'Untitled', 'Oak'];
    const book = structure(format, titles.map((title) => `{bold}${title}|@`).join('|'));
    expect(book.contents).toBe(titles.join(', '));
  });

  it('gives no higher rank to two of many for the room above them', () => {
    const titles = 'Ash Bay Cod Dab Eel Fog Gull Hull Isle Jib Keel Lee Mast Net'.split(' ');
    const pieces = titles.map((title, at) => `${at % 7 === 3 ? '|||' : ''}{bold}${title}|@`);
    expect(structure(format, `{title}Low Water|${pieces.join('|')}`).contents).toBe(
      titles.join(', '),
    );
  });
});

describe('typed headings in Word', () => {
  const contentsOf = (shorthand: string) => structure('docx', shorthand).contents;

  it('makes a part of a larger title that the contents list', () => {
    const titles = ['Salt', 'Tar', 'Oak'];
    const pieces = titles.map((title) => `{page bold}${title}|@@`).join('|');
    expect(
      contentsOf(
        `{title}Low Water|{page bold}Contents|Tales|${titles.join('|')}|{page large}Tales|${pieces}`,
      ),
    ).toBe('<Contents>, Tales [Salt, Tar, Oak]');
  });

  it('takes the stars off a chapter that was typed among marked ones', () => {
    expect(contentsOf('# Chapter 1|@|*** Chapter 2 ***|@|# Chapter 3|@')).toBe(
      'Chapter 1, Chapter 2, Chapter 3',
    );
  });

  it('takes the name under a quotation for no title', () => {
    expect(contentsOf('Salt|@|||— Ann Rook|@|||Tar|@|||Oak|@')).not.toContain('Rook');
  });

  it('finds clear titles after an opening that is longer than they are', () => {
    const pieces = ['Salt', 'Tar', 'Oak', 'Ash'].map((title) => `{page bold}${title}|@`);
    expect(contentsOf(`@@@@@@|${pieces.join('|')}`)).toMatch(/Salt, Tar, Oak, Ash$/);
  });

  it('takes no numbers with a full stop for page numbers, though poems in lower case follow', () => {
    const poem = 'the tide goes out|and leaves the sand|to gulls and me';
    expect(contentsOf(`{title}Three Poems||1.||${poem}|||2.||${poem}|||3.||${poem}`)).toBe(
      '1., 2., 3.',
    );
  });

  it('sets a line of speech as text, though it has a heading style', () => {
    expect(contentsOf('{title}Low Water|@@|# “Not yet,” she says.|@')).toBe('…');
  });

  it('finds the front pages that are printed as a familiar one is', () => {
    expect(
      contentsOf(
        '{title}Low Water|{bold}INTRODUCTION|@|{bold}READ THIS FIRST|@|{bold}Chapter 1|@@|{bold}Chapter 2|@@',
      ),
    ).toBe('<INTRODUCTION>, <READ THIS FIRST>, Chapter 1, Chapter 2');
  });

  it('finds the titles of poems after a letter, though one has no room above it', () => {
    const poem = 'The tide goes out|and leaves the sand|to gulls and me|'.repeat(6);
    const poems = ['Salt', 'Tar', 'Oak', 'Ash', 'Elm'].map(
      (title, at) => `${at === 2 ? '' : '|||'}{bold}${title}|${poem}`,
    );
    expect(contentsOf(`@|${poems.join('')}`)).toMatch(/Salt, Tar, Oak, Ash, Elm$/);
  });

  it('follows a diary over the days that it leaves out', () => {
    const days = ['Day One', 'Day Two', 'Day Three', 'Day Twelve', 'Day Forty'];
    expect(contentsOf(`${days.join('|@@|')}|@@`)).toBe(days.join(', '));
  });

  it('keeps in the last chapter the note that every chapter has', () => {
    const chapters = [1, 2, 3].map((n) => `Chapter ${n}|@@|Author's Note|@`);
    expect(contentsOf(chapters.join('|'))).toBe('Chapter 1, Chapter 2, Chapter 3');
  });

  it('keeps titled chapters though one of them is in acts', () => {
    const titles = ['Salt', 'Tar', 'Oak', 'Ash', 'Elm', 'Fog', 'Net'];
    const text = (title: string) => (title === 'Ash' ? '@|Act 1|@@|Act 2|@@' : '@@');
    const book = structure(
      'docx',
      `{title}Low Water|${titles.map((title) => `{page bold}${title}|${text(title)}`).join('|')}`,
    );
    expect(book.contents).toBe(titles.join(', '));
  });

  it('knows a list of contents that numbers the bare titles', () => {
    expect(contentsOf('1. Salt|2. Tar|3. Oak|Salt|@@|Tar|@|NO ENTRY|@|Oak|@@')).toMatch(
      />, Salt, Tar, Oak$/,
    );
  });

  it('keeps in the last chapter the subheadings that the others have too', () => {
    const chapters = ['SALT', 'TAR', 'OAK', 'ASH'].map(
      (name, at) => `|||Chapter ${at + 1}|@@|||ON ${name}|@@`,
    );
    expect(contentsOf(chapters.join('|'))).toBe('Chapter 1, Chapter 2, Chapter 3, Chapter 4');
  });

  it('finds a last chapter with no number that is bold and spaced as the others are', () => {
    expect(
      contentsOf('|{bold}Chapter 1|@@||{bold}Chapter 2|@@||{bold}Chapter 3|@@||{bold}Landfall|@@'),
    ).toMatch(/Chapter 3, <?Landfall>?$/);
  });

  it('finds a title that asks a question among titles in capitals and without', () => {
    const titles = ['SALT', 'Low Tide', 'TAR', 'Who Goes There?', 'OAK', 'ASH', 'ELM'];
    expect(contentsOf(titles.map((title) => `||${title}|@@`).join('|'))).toBe(titles.join(', '));
  });

  it('keeps a title that starts with "I" before a piece in numbered sections', () => {
    const pieces = [
      'Salt|@',
      'I Remember Tar|@',
      'Oak|I. Root|@|II. Bark|@|III. Leaf|@',
      'Ash|@',
      'Elm|@',
    ];
    expect(contentsOf(pieces.map((piece) => `{page bold}${piece}`).join('|'))).toBe(
      'Salt, I Remember Tar, Oak, Ash, Elm',
    );
  });
});
