import { LAID_OUT, structure } from '../testing/shorthand';

const ADDRESS = '12 Quay Street|Hull HU1 2AB|07700 900111|ann@example.org';
const TITLE = '{center gap}Slack Water';

describe.each(LAID_OUT)('contact details in %s', (format) => {
  it.each([
    ['a name and an e-mail address', `Ann Rook|ann@example.org||${TITLE}`],
    ['a name and a word count', `Ann Rook|4,300 words||${TITLE}`],
    [
      'a block with notes',
      `Ann Rook|Quay Street|ann@example.org||26 lines|Member: Quay Street Guild|${TITLE}`,
    ],
    ['labelled lines', `Name: Ann Rook|Tel: 7700900111|Email: ann@example.org||${TITLE}`],
    ['one line', `Ann Rook, ${ADDRESS.replaceAll('|', ', ')}|${TITLE}`],
    ['a disguised address', `Ann Rook|Quay Street, Ohio 44101|ann [at] example.org|${TITLE}`],
    ['centred lines', `${TITLE}|${`Ann Rook|${ADDRESS}`.replace(/^|\|/g, '$&{center}')}`],
    ['lines over a copyright notice', `Ann Rook|${ADDRESS}|© 2021 Ann Rook|${TITLE}`],
    ['lines under a copyright notice', `${TITLE}|{center}by Ann Rook||© 2021 Ann Rook|${ADDRESS}`],
  ])('are left out as %s', (_, page) => {
    const { metadata, text } = structure(format, `${page}|@@`);
    expect(metadata).toMatchObject({ title: 'Slack Water', author: 'Ann Rook' });
    expect(text).not.toMatch(/Quay Street|900111|example|4,300/);
  });

  it.each([
    ['an e-mail address under the byline', 'ann@example.org'],
    ['an address on the copyright page', `{page}© 2021 Ann Rook|${ADDRESS}`],
  ])('do not include %s', (_, lines) => {
    const { text } = structure(format, `${TITLE}|{center}by Ann Rook|${lines}|{page}# Chapter 1|@`);
    expect(text).toContain('ann@example.org');
  });
});
