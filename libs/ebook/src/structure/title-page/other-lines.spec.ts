import { FORMATS, LAID_OUT, structure } from '../testing/shorthand';

const TITLE = '{large center}Slack Water|{center}by Ann Rook';
const CHAPTERS = '# Chapter 1|@|# Chapter 2|@';

describe.each(LAID_OUT)("the title page's other lines in %s", (format) => {
  it.each([
    ['{center}Draft 2', ['Draft 2']],
    ['Second draft', ['Second draft']],
    ['{center}Quay Press|{center}March 2021', ['Quay Press', 'March 2021']],
  ])('stay on it: %s', (lines, expected) => {
    const { document, contents, text } = structure(format, `${TITLE}|${lines}|${CHAPTERS}`);
    expect(document.titlePageLines).toEqual(expected);
    expect(contents).toBe('Chapter 1, Chapter 2');
    expect(text).toContain(expected[0]);
  });

  it.each(['{center}For Tom', '{page center}Slack tide', '{center}“All water is one.”'])(
    'do not include %s',
    (line) => {
      const { document } = structure(format, `${TITLE}|${line}|${CHAPTERS}`);
      expect(document.titlePageLines).toBeUndefined();
    },
  );

  it('do not include the byline where another author is submitted', () => {
    const book = structure(format, `${TITLE}|${CHAPTERS}`, { submitted: { author: 'Jo Pell' } });
    expect(book.document.titlePageLines).toBeUndefined();
  });
});

it.each(FORMATS)('keeps a plain date under the byline for the title page, in %s', (format) => {
  const { document, contents } = structure(
    format,
    `Slack Water|by Ann Rook|March 2021|${CHAPTERS}`,
  );
  expect(document.titlePageLines).toEqual(['March 2021']);
  expect(contents).toBe('Chapter 1, Chapter 2');
});
