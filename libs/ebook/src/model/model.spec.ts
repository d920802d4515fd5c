import { countWords } from './count-words';
import { normalizeIsbn } from './isbn';
import { Warnings } from './warnings';

describe('countWords', () => {
  it.each([
    ['', 0],
    ['Don’t stop—go on, well-read one.', 6],
    ['* * *\n\nOne\ftwo', 2],
    ['Война и мир', 3],
    ['孫悟空，去了。', 5],
    ['猫である Tokyo𠮷', 6],
    ['소년이 온다', 2],
  ])('counts %j as %d', (text, words) => {
    expect(countWords(text)).toBe(words);
  });
});

describe('normalizeIsbn', () => {
  it.each([
    ['978-0-306-40615-7', '9780306406157'],
    ['ISBN 0 306 40615 2', '0306406152'],
    ['0-8044-2957-x', '080442957X'],
    ['978-0-306-40615-8', undefined],
    ['0-306-40615-3', undefined],
    ['4006381333931', undefined],
    ['', undefined],
  ])('reads %j as %s', (value, isbn) => {
    expect(normalizeIsbn(value)).toBe(isbn);
  });
});

describe('Warnings', () => {
  it('shows a few of each kind once, and counts the rest', () => {
    const warnings = new Warnings();
    for (const message of 'aabcdefg') warnings.add('KIND', message);
    expect(warnings.list().map(({ message }) => message)).toEqual([
      ...'abcde',
      'There are 2 more of the same kind.',
    ]);
  });
});
