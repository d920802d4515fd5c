import { book } from '../../read/text/testing/manuscripts';
import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

const STYLED = FORMATS.filter((format) => format !== 'text');
const chapters = (names: string[], mark = '') => names.map((name) => `${mark}${name}|@`).join('|');

describe.each(FORMATS)('headings in %s', (format) => {
  it.each([
    [['C-Like Syntax', 'D Is for Dog', 'I Remember', 'V for Victory']],
    [['C. S. Lewis at Home', '3D Printing', '10,000 Hours', '2001: A Retrospect']],
    [['Mix and Match', 'One More Thing', 'Part-Time Work', 'Book Club', 'Act Naturally']],
    [['3.14 and All That', 'I/O', 'X Marks the Spot', '9 to 5', 'M.A.S.']],
    [
      [
        'Chapter 1 - Salt',
        'Chapter 2—Iron',
        'Chapter 3, in Which It Rains',
        'Chapter 4: 1,000 Ships',
      ],
    ],
    [['1. Salt', '2. Iron', '3) Tar']],
  ])('keep the words of %j', (names) => {
    expect(structure(format, chapters(names, '# ')).outline.map(({ title }) => title)).toEqual(
      names,
    );
  });

  it.each([
    [
      [
        'Chapter 1',
        'Chapter 1.5',
        'Chapter 2',
        'Interlude: The Clerk',
        'Chapter 3',
        'Bonus Chapter: Gulls',
      ],
    ],
    [
      [
        'Chapter 1',
        'Chapter 2',
        'Side Story - The Clerk',
        'Chapter 3',
        'Epilogue',
        'Extra 1: Gulls',
        'Extra 2: Nets',
      ],
    ],
    [
      [
        'Chapter 1',
        'Chapter 2a',
        'Chapter 2b',
        'Chapter 3',
        'Special: New Year',
        'Chapter 4',
        'Epilogue 2',
      ],
    ],
    [['第一章 渡口', '第二章 钥匙', '番外 海鸥', '第三章 账本', '番外：守夜', '外传一 旧事']],
    [['第1話 港', '第2話 鍵', '閑話 かもめ', '第3話 帳簿', '番外編 夜']],
  ])('are all found in the serial %j', (names) => {
    const { outline, warnings } = structure(format, chapters(names));
    expect([outline.map(({ title }) => title), warnings]).toEqual([names, []]);
  });

  it.each([
    ['Chapter 1: Salt|Chapter 1: Salt|@|Chapter 2: Iron|Chapter 2 Iron|@'],
    ['# Chapter 1: Salt|Chapter 1: Salt|@|# Chapter 2: Iron|## Chapter 2: Iron|@'],
    ['Chapter 1: Salt|Chapter 1|@|Chapter 2: Iron|Chapter 2|@'],
  ])('count once when repeated, as in %s', (draft) => {
    const { contents, blocks } = structure(format, draft);
    expect([contents, blocks.length]).toEqual(['Chapter 1: Salt, Chapter 2: Iron', 6]);
  });

  it.each(['', '# '])('warn of a gap in their numbers, when typed after %j', (mark) => {
    expect(
      structure(format, chapters(['Chapter One', 'Chapter Two', 'Chapter Four'], mark)).warnings,
    ).toMatchObject([
      {
        code: 'CHAPTER_NUMBER_SKIPPED',
        at: 'Chapter Four',
        occurrence: 1,
        chapter: 'Chapter Four',
      },
    ]);
  });

  it('warn of an odd one among numbered ones', () => {
    expect(
      structure(format, chapters(['Chapter 1', 'KEEP OUT', 'Chapter 2', 'Chapter 3'], '# '))
        .warnings,
    ).toMatchObject([{ code: 'HEADING_IN_DOUBT', at: 'KEEP OUT' }]);
  });

  it('are not the lines of a poem', () => {
    const stanza = 'Nobody asks the wall / Why it leans / Into the weather';
    expect(
      structure(format, `${stanza}|So it goes|${stanza}|And on|${stanza}|${stanza}`).contents,
    ).toBe('…');
  });
});

describe.each(STYLED)('among the marked headings of %s', (format) => {
  it.each([
    ['# Chapter 1|@|Chapter 2|@|# Chapter 3|@', 'Chapter 1, Chapter 2, Chapter 3'],
    [
      '{bold}CHAPTER ONE|@|# Chapter Two|@|# Chapter Three|@',
      'CHAPTER ONE, Chapter Two, Chapter Three',
    ],
    ['# 1. Salt|@|# 2. Iron|@|{bold}3. Tar|@', '1. Salt, 2. Iron, 3. Tar'],
    [
      '# Chapter 1|@|# Chapter 2|@|{bold}Epilogue|@|{bold}About the Author|@',
      'Chapter 1, Chapter 2, Epilogue, <About the Author>',
    ],
    ['# Chapter 1|@|Chapter 2 explains the rest.|@|# Chapter 2|@', 'Chapter 1, Chapter 2'],
    ['# Chapter 1|{bold}Salt|@|# Chapter 2|{bold}Iron|@', 'Chapter 1: Salt, Chapter 2: Iron'],
    [
      '# Part One|Chapter 1|@|Chapter 2|@|# Part Two|Chapter 3|@',
      'Part One [Chapter 1, Chapter 2], Part Two [Chapter 3]',
    ],
  ])('%s has the contents %s', (draft, contents) => {
    expect(structure(format, draft).contents).toBe(contents);
  });

  it('a paragraph of prose in a heading style is text, with a warning', () => {
    const prose = 'She went down to the quay and stood there until the lamps were lit. '
      .repeat(3)
      .trim();
    expect(structure(format, `# Salt|@|# ${prose}|@|# Iron|@`)).toMatchObject({
      contents: 'Salt, Iron',
      warnings: [{ code: 'HEADING_IN_DOUBT', chapter: 'Salt' }],
    });
  });
});

describe.each(LAID_OUT)('page breaks in %s', (format) => {
  it('show a title that was typed among marked ones', () => {
    expect(
      structure(format, '# Salt|@|{page}# Iron|@|{page bold}Tar|@|{page}# Rope|@').contents,
    ).toBe('Salt, Iron, Tar, Rope');
  });

  it('show the plain titles of poems', () => {
    const poem = 'the kettle ticks|and nobody comes|to the door|I wait.';
    expect(
      structure(format, `Morning|${poem}|{page}what the rain said|${poem}|{page}Why?|${poem}`)
        .contents,
    ).toBe('Morning, what the rain said, Why?');
  });
});

describe('ruled headings in plain text', () => {
  it.each([
    ['~~~~~~~~~~|$|~~~~~~~~~~'],
    ['**********|*  $  *|**********'],
    ['━━━━━━━━━━━━━━━━━━━━━━━━||$||━━━━━━━━━━━━━━━━━━━━━━━━'],
    ['-=-=-=-=-=-=-|$|-=-=-=-=-=-=-'],
    ['╔══════════╗|║   $   ║|╚══════════╝'],
    ['$|──────'],
    ['=== $ ==='],
    ['──── $ ────'],
  ])('give only their words to the contents: %s', (frame) => {
    const text = book(
      ['Salt', 'Iron', 'Rope'].map((name) => `${frame.replace('$', name)}||@`).join('||'),
    );
    const { contents, blocks } = structureFile('text', text);
    expect([contents, blocks.length]).toEqual(['Salt, Iron, Rope', 12]);
  });
});
