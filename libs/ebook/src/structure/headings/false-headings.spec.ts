import { blocksText } from '../../model/plain-text';
import { FORMATS, LAID_OUT, structure } from '../testing/shorthand';

const TITLES = ['Ballast', 'Slack Water', 'Caulking', 'The Tide Table', 'Moorings', 'Fog Bell'];
const POEM =
  'the rope goes slack / and nobody is holding / the other end|we coil it / all the same';

describe.each(FORMATS)('a story with no chapters in %s', (format) => {
  it.each([
    [
      'speeches with no last stop',
      ['- Is it far? - asked Bram', '- Not very - said Ilse', '- Then row - said Bram'],
    ],
    [
      'unfinished sentences',
      ['She lifted the heavy latch', 'Then somebody outside started', 'Nothing moved except water'],
    ],
    ['the pages of a comic', ['PAGE ONE', 'PAGE TWO', 'PAGE THREE']],
    ['shouts', ['ROW!!', 'HARDER!!', 'NOT THAT WAY!!']],
    ['running heads', ['Rook / BALLAST / 2', 'Rook / BALLAST / 3', 'Rook / BALLAST / 4']],
  ])('makes no chapters of %s', (_, lines) => {
    expect(structure(format, `@@|${lines.join('|@@@@@@|')}|@@@@@@`).contents).toBe('…');
  });
});

describe.each(FORMATS)('typed chapters in %s', (format) => {
  const contentsOf = (shorthand: string) => structure(format, shorthand).contents;
  const THREE = 'Chapter 1|@@@@|Chapter 2|@@@@|Chapter 3|@@@@';

  it.each([
    [['Chapter 1', 'Ch. 2', 'Chaper 3', 'Chapter-4', 'Chapter #5']],
    [['The First Night', 'The Second Night', 'The Third Night']],
    [['অধ্যায় ১', 'অধ্যায় ২', 'অধ্যায় ৩']],
  ])('counts %j as one series', (names) => {
    const book = structure(format, names.map((name) => `${name}|@`).join('|'));
    expect(book.document.sections.map(({ label }) => label)).toEqual(names);
    expect(book.warnings).toEqual([]);
  });

  it('starts no part where an introduction describes it', () => {
    const overview = ['ONE', 'TWO', 'THREE'].map((number) => `PART ${number}|It tells of boats.`);
    expect(contentsOf(`INTRODUCTION|@|${overview.join('|')}|${THREE}`)).toBe(
      '<INTRODUCTION>, Chapter 1, Chapter 2, Chapter 3',
    );
  });

  it('starts no chapter where a review names it again', () => {
    const review = 'Chapter 1|We left the quay.|Chapter 2|We lost an oar.';
    expect(contentsOf(`${THREE}|${review}|@|Chapter 4|@@@@`)).toBe(
      'Chapter 1, Chapter 2, Chapter 3, Chapter 4',
    );
  });

  it('makes no chapters of the clauses of a licence', () => {
    const clauses = ['Terms', 'Copies', 'Notices'].map(
      (name, at) => `${at + 1}. ${name}|Ask first.`,
    );
    expect(contentsOf(`${THREE}|Afterword|@@@@@@|${clauses.join('|')}`)).not.toMatch(
      /, 2\. Copies,/,
    );
  });
});

describe.each(LAID_OUT)('titles in %s', (format) => {
  it('finds every poem, however many empty lines stand above it', () => {
    const gaps = [0, 7, 1, 12, 1, 4];
    const shorthand = TITLES.map((title, at) => `${'|'.repeat(gaps[at])}{bold}${title}|${POEM}`);
    expect(structure(format, shorthand.join('|')).contents).toBe(TITLES.join(', '));
  });

  it('takes a plain title in small letters at the top of the first page', () => {
    const shorthand = `ballast||${POEM}|{page}Why Row?||${POEM}|{page}Fog Bell||${POEM}`;
    expect(structure(format, shorthand).contents).toBe('ballast, Why Row?, Fog Bell');
  });

  it('takes an undated entry that is set as the dated ones are', () => {
    const days = ['3 May 2019', '9 May 2019', 'Some Days Later', '2 June 2019'];
    const shorthand = days.map((day) => `{bold}${day}|@`).join('|');
    expect(structure(format, shorthand).contents).toBe(days.join(', '));
  });
});

describe.each(['markdown', 'html', 'docx'] as const)('marked headings in %s', (format) => {
  it('joins the number that is typed above each', () => {
    const shorthand = TITLES.slice(0, 3).map((title, at) => `Chapter ${at + 1}|# ${title}|@`);
    expect(structure(format, shorthand.join('|')).contents).toBe(
      'Chapter 1: Ballast, Chapter 2: Slack Water, Chapter 3: Caulking',
    );
  });

  it('keeps "1. Chapter 1" as typed', () => {
    expect(structure(format, '# 1. Chapter 1|@|# 2. Chapter 2|@').contents).toBe(
      '1. Chapter 1, 2. Chapter 2',
    );
  });

  it('makes a chapter of "The End" only if it has text', () => {
    expect(structure(format, '# Ballast|@|# Oakum|@|# The End').contents).toBe('Ballast, Oakum');
    expect(structure(format, '# Ballast|@|# The End|@').contents).toBe('Ballast, The End');
  });

  it('joins no page number', () => {
    expect(structure(format, '# Ballast|@|14|# Caulking|@|31|# Moorings|@').contents).toBe(
      'Ballast, Caulking, Moorings',
    );
  });

  it('makes no part of a title that only sounds like one', () => {
    const titles = [...TITLES, 'First Book', 'Oakum'];
    expect(structure(format, titles.map((title) => `# ${title}|@`).join('|')).contents).toBe(
      titles.join(', '),
    );
  });
});

describe('plain text', () => {
  it('finds titles in capitals that blank lines have pushed to the next page', () => {
    const titles = [...TITLES, 'Oakum'].map((title) => title.toUpperCase());
    const gaps = [0, 3, 0, 5, 9, 2, 0];
    const shorthand = titles.map((title, at) => `${'|'.repeat(gaps[at])}${title}|@`);
    expect(structure('text', shorthand.join('|')).contents).toBe(titles.join(', '));
  });

  it('finds a title in capitals straight under a caption', () => {
    const shorthand = 'BALLAST|@|Our first boat / CAULKING|@|Ilse at the helm / MOORINGS|@';
    expect(structure('text', shorthand).contents).toBe('BALLAST, CAULKING, MOORINGS');
  });

  it('drops page numbers that touch the names in the contents', () => {
    const chapters = ['Ballast', 'Caulking', 'Moorings'].map((title) => `${title}|@@`).join('|');
    const book = structure('text', `Contents|Ballast3 / Caulking17 / Moorings40|${chapters}`);
    expect(blocksText(book.document.sections[0].blocks)).toBe('Ballast\nCaulking\nMoorings');
  });
});

it('makes no chapters of the short sentences of a script whose action is in capitals', () => {
  const action =
    'THE FERRY COMES ROUND THE POINT WITH HER LIGHTS OUT, AND THE PEOPLE ON THE QUAY STEP BACK FROM THE EDGE ONE BY ONE.';
  const scenes = TITLES.map((title) => `SHE SEES THE ${title.toUpperCase()}.|${action}|@`);
  expect(structure('text', scenes.join('|')).contents).toBe('…');
});

describe.each(LAID_OUT)('lines in bold in %s', (format) => {
  it('make no chapters of two dates in a short story', () => {
    expect(structure(format, '{bold}March 4, 1987|@@|{bold}June 9, 1991|@@').contents).toBe('…');
  });

  it('earn a warning where one among titles only tells the time', () => {
    const shorthand = [...TITLES, 'Two Weeks Later'].map((title) => `{bold}${title}|@@`).join('|');
    expect(structure(format, shorthand).warnings).toMatchObject([
      { code: 'HEADING_IN_DOUBT', message: expect.stringContaining('Two Weeks Later') },
    ]);
  });

  it('are titles of poems after the poet has stopped centring them', () => {
    const later = ['Ebb', 'Neap', 'Spring Tide', 'Bore', 'Race'];
    const shorthand = [
      ...TITLES.map((title) => `|||{bold center}${title}|${POEM}`),
      ...later.map((title) => `|||{bold}${title}|${POEM}`),
    ];
    expect(structure(format, shorthand.join('|')).contents).toBe([...TITLES, ...later].join(', '));
  });
});
