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
