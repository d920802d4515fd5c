import { FORMATS, structure } from '../testing/shorthand';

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
});
