import { FORMATS, LAID_OUT, structure } from '../testing/shorthand';

const SENTENCE =
  'It was over, and they all went home to their beds and slept until the bells rang for the early service on Sunday.';
const chapters = (titles: string[], look = ''): string =>
  titles.map((title) => `${look}${title}|@@`).join('|');

describe.each(LAID_OUT)('a title unlike the others in %s', (format) => {
  const contentsOf = (shorthand: string) => structure(format, shorthand).contents;

  it.each([
    [['Salt', 'Rope and Sons, Inc.', 'Tar', 'And Then...', 'Oakum']],
    [['Salt', 'Rope', 'TAR', 'WIRE', 'Oakum', 'PITCH']],
    [['Monday', 'The Long Haul', 'Friday', 'Landfall', 'Sunday']],
  ])('is found by its type among %j', (titles) => {
    expect(contentsOf(chapters(titles, '{bold}'))).toBe(titles.join(', '));
  });

  it('is found by its page break when it is in capitals', () => {
    const titles = ['Salt', 'Rope', 'TAR', 'Wire', 'Oakum'];
    expect(contentsOf(chapters(titles, '{page}'))).toBe(titles.join(', '));
  });

  it('is found without its page break', () => {
    const paged = (titles: string[]) => chapters(titles, '{page bold}');
    expect(contentsOf(`${paged(['Salt', 'Tar'])}|{bold}Rope|@@|${paged(['Wire', 'Oakum'])}`)).toBe(
      'Salt, Tar, Rope, Wire, Oakum',
    );
  });

  it('is not the short sentence that opens each chapter', () => {
    const titles = ['Salt', 'Rope', 'Tar'];
    const days = ['It rained.', 'It froze.', 'It thawed.'];
    expect(contentsOf(titles.map((title, at) => `||${title}||${days[at]}|@@`).join('|'))).toBe(
      titles.join(', '),
    );
  });
});

describe.each(FORMATS)('a missed title in %s', (format) => {
  it('is a question under a number, where the other numbers have titles', () => {
    const titles = ['Salt', 'Who took the rope?', 'Tar', 'Wire'];
    const book = structure(format, titles.map((title, at) => `${at + 1}|${title}|@@`).join('|'));
    expect(book.outline[1].title).toBe('2. Who took the rope?');
  });
});

describe.each(LAID_OUT)('among typed chapters with numbers in %s', (format) => {
  const LOOK = '{page bold center}';

  it('a title that is set as they are is a chapter, with a warning', () => {
    const titles = ['Chapter 1', 'Chapter 2', 'The Letter', 'Chapter 3'];
    const book = structure(format, chapters(titles, LOOK));
    expect(book.contents).toBe(titles.join(', '));
    expect(book.warnings).toMatchObject([{ code: 'HEADING_IN_DOUBT', at: 'The Letter' }]);
  });

  it('an opening scene with a title is a chapter, and an opening essay is front matter', () => {
    const rest = chapters(['Chapter 1', 'Chapter 2'], LOOK);
    const scene = '@|“Is it gone?”|“It is.”|'.repeat(8);
    expect(structure(format, `${LOOK}Before|${scene}${rest}`).contents).toMatch(/^Before, /);
    expect(structure(format, `${LOOK}Before|@@@@@@@@|${rest}`).contents).toMatch(/^<Before>, /);
  });
});

describe.each(['markdown', 'docx'] as const)('a number typed among marked ones in %s', (format) => {
  it.each([
    ['Chapter 6: It was me.', 'Chapter 7'],
    ['6', 'Chapter 7'],
    ['Chapter 5', 'Chapter 6'],
    ['Chapter 9', 'Chapter 10'],
  ])('starts a chapter at "%s" before "%s"', (typed, next) => {
    const marked = chapters(
      [1, 2, 3, 4, 5].map((number) => `Chapter ${number}`),
      '# ',
    );
    const look = typed === '6' ? '{bold}' : '';
    const { outline } = structure(format, `${marked}|${look}${typed}|@@|# ${next}|@`);
    expect(outline.slice(5).map(({ title }) => title)).toEqual([typed, next]);
  });
});

describe('a heading with no blank line above it', () => {
  it.each([
    [['SALT', 'THE FERRY', 'ROPE', 'TAR']],
    [['1. Salt', '2. The Ferry', '3. Rope', '4. Tar']],
  ])('joins the series %j', ([first, ...rest]) => {
    expect(structure('text', `${first}|@@|${SENTENCE} / ${chapters(rest)}`).contents).toBe(
      [first, ...rest].join(', '),
    );
  });

  it('is known by its name', () => {
    expect(structure('text', `Chapter 1|@|Chapter 2|@|${SENTENCE} / Epilogue|@`).contents).toBe(
      'Chapter 1, Chapter 2, Epilogue',
    );
  });
});

describe.each(['markdown', 'docx'] as const)('a title among marked ones in %s', (format) => {
  it('is a chapter if the typed contents name it', () => {
    const book = structure(
      format,
      '# Contents|Salt|Tar|Rope|Wire|# Salt|@|Tar|@|# Rope|@|# Wire|@',
    );
    expect(book.contents).toBe('<Contents>, Salt, Tar, Rope, Wire');
  });

  it('earns a warning if it is only in bold', () => {
    const book = structure(format, '# Salt|@@|# Tar|@@|{bold}The Ferry|@@|# Rope|@@');
    expect(book.contents).toBe('Salt, Tar, Rope');
    expect(book.warnings).toMatchObject([{ code: 'HEADING_IN_DOUBT', at: 'The Ferry' }]);
  });

  it('earns none as one of many subheadings', () => {
    const chapter = (title: string) => `# ${title}|@@|{bold}Morning|@@|{bold}Night|@@`;
    expect(structure(format, ['Salt', 'Tar'].map(chapter).join('|')).warnings).toEqual([]);
  });
});
