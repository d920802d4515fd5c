import { FORMATS, LAID_OUT, structure } from '../testing/drafts';

const CHAPTERS = '# Chapter 1|@|# Chapter 2|@';
const NAMES = { title: 'Slack Water', author: 'Ann Rook' };

describe.each(FORMATS)('an opening in %s', (format) => {
  it.each([
    ['by Ann Rook 2021', 'Ann Rook'],
    ['Um conto de Ana da Rocha', 'Ana da Rocha'],
    ['Oleh: Ani Rukmana', 'Ani Rukmana'],
    ['by ann rook', 'ann rook'],
  ])('reads the byline "%s"', (byline, author) => {
    expect(structure(format, `# Slack Water|${byline}|${CHAPTERS}`).metadata.author).toBe(author);
  });

  it('takes the one unnumbered heading, over a few words about the book, for the title', () => {
    const book = structure(format, `# Slack Water|Two sisters inherit a ferry.|${CHAPTERS}`);
    expect(book.metadata.title).toBe('Slack Water');
    expect(book.contents).toBe('<…>, Chapter 1, Chapter 2');
  });

  it('keeps a whole chapter with no number as a chapter', () => {
    expect(structure(format, `# Before|@@@|${CHAPTERS}`).contents).toBe(
      'Before, Chapter 1, Chapter 2',
    );
  });

  it('reads a title, a subtitle and a volume that are all headings', () => {
    const page = '# Slack Water|## A Life Afloat|### Volume One|## Copyright|© 2024 Ann Rook';
    const { metadata } = structure(format, `${page}|${CHAPTERS}`);
    expect(metadata).toMatchObject({ ...NAMES, subtitle: 'A Life Afloat' });
  });
});

describe.each(LAID_OUT)('a title page in %s', (format) => {
  it.each([
    ['other books', '{bold}Also by Ann Rook|Ballast|Oakum'],
    ['praise', '{bold}What readers say|@'],
  ])('is found after a page of %s', (_, page) => {
    const draft = `${page}|{page large center}Slack Water|{center}by Ann Rook|{page}${CHAPTERS}`;
    expect(structure(format, draft).metadata).toMatchObject(NAMES);
  });

  it('makes no empty chapter over chapters that are typed in bold', () => {
    const book = structure(format, '# Slack Water|{bold}Ballast|@@|{bold}Oakum|@@|{bold}Fog|@@');
    expect(book.contents).toBe('Ballast, Oakum, Fog');
    expect(book.metadata.title).toBe('Slack Water');
  });

  it("is read under a student's heading", () => {
    const draft = 'Ann Rook|Mr. Pell|English 101|4 March 2021|{center}Slack Water|@@';
    expect(structure(format, draft).metadata).toMatchObject(NAMES);
  });
});
