import { bookmark, p, run, styled, wordFile } from '../read/docx/testing/word-file';
import { convertFile } from '../testing/books';

const link = (anchor: string, text: string) =>
  `<w:hyperlink w:anchor="${anchor}">${run(text)}</w:hyperlink>`;

describe('a structured manuscript, as a finished book', () => {
  it.each([
    ['a.md', '# Tide\n\n[on](#tide-1) [lost](#none)\n\n# Tide\n\nEnd.'],
    ['a.html', '<h1>Tide</h1><a href="#b">on</a> <a href="#none">lost</a><h1 id=b>Tide</h1>End.'],
    [
      'a.docx',
      wordFile(
        styled('Heading1', 'Tide') +
          p(link('b', 'on') + link('none', 'lost')) +
          styled('Heading1', bookmark('b', run('Tide'))) +
          p('End.'),
      ),
    ],
  ])(
    '%s links across chapters of one name, and reports a link to nothing',
    async (fileName, content) => {
      const { book, codes } = await convertFile(content, { fileName });
      const [first, second] = book.bodyFiles;
      const links = [...book.file(first).matchAll(/<a href="([^#]+)#([^"]+)">(\w+)/g)];
      expect(links.map(([, file, , text]) => [file, text])).toEqual([[second, 'on']]);
      expect(book.file(second)).toContain(`id="${links[0][2]}"`);
      expect(book.text).toContain('lost');
      expect(codes).toEqual(['BROKEN_LINK']);
    },
  );

  it('is read in the encoding that its meta element names', async () => {
    const html =
      '<html><meta charset="iso-8859-1"><body><center>Café&nbsp;crème<br><font size=2>déjà';
    const { text } = await convertFile(Buffer.from(html, 'latin1'));
    expect(text).toBe('Café\u00a0crème\ndéjà');
  });

  it.each([
    ['a.html', '<p><a href="javascript:go()">Press</a>'],
    ['a.md', '[Press](javascript:go())'],
  ])('%s loses a script link, with a warning', async (fileName, content) => {
    const { book, text, codes } = await convertFile(content, { fileName });
    expect(book.markup).not.toContain('javascript');
    expect([text, codes]).toEqual(['Press', ['BROKEN_LINK']]);
  });
});
