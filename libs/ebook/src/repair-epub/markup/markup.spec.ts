import { convertFile, DOT } from '../../testing/books';
import { item, page, sampleEpub } from '../../testing/sample-epub';

async function repair(version: 2 | 3, content: string, two = page('<p>Two</p>')) {
  const files = { 'one.xhtml': content, 'two.xhtml': two, 'a.png': DOT.bytes };
  const result = await convertFile(
    sampleEpub({ version, files, items: item('a', 'a.png', 'image/png') }),
  );
  expect(result.book.faults).toEqual([]);
  const markup = result.book.file('one.xhtml');
  return { ...result, markup, body: /<body[^>]*>([^]*)<\/body>/.exec(markup)?.[1] };
}

describe("the markup of an uploaded EPUB's pages", () => {
  it.each([
    [
      2,
      '<p align="center" style="color: red">a</p>',
      '<p style="text-align: center; color: red">a</p>',
    ],
    [
      2,
      '<ol start="5" type="a"><li>a</li></ol>',
      '<ol style="list-style-type: lower-alpha; counter-reset: list-item 4"><li>a</li></ol>',
    ],
    [2, '<p><img src="a.png" border="0"/></p>', '<p><img src="a.png" alt=""/></p>'],
    [
      2,
      'a <u>b</u><p>c</p>',
      '<div>a <span style="text-decoration: underline">b</span></div><p>c</p>',
    ],
    [2, '<section epub:type="chapter"><p lang="">a</p></section>', '<div><p>a</p></div>'],
    [2, '<blockquote>a</blockquote><ul></ul>', '<blockquote><div>a</div></blockquote>'],
    [2, '<a href="two.xhtml"><h1>a</h1></a>', '<h1><a href="two.xhtml">a</a></h1>'],
    [
      3,
      '<center><font size="+1" color="ff0000">a</font></center>',
      '<div style="text-align: center"><span style="color: #ff0000; font-size: large">a</span></div>',
    ],
    [
      3,
      '<p><img src="a.png" alt="" width="50%" align="left"/></p>',
      '<p><img src="a.png" alt="" style="float: left; width: 50%"/></p>',
    ],
    [3, '<p class="x">a<div>b</div>c</p>', '<p class="x">a</p><div>b</div><p class="x">c</p>'],
    [3, '<b><p>a</p><p>b</p></b>', '<p><b>a</b></p><p><b>b</b></p>'],
    [3, '<h1><p>a</p></h1>', '<h1><span style="display: block">a</span></h1>'],
    [
      3,
      '<ul><li>a</li><ul><li>b</li></ul></ul><li>c</li>',
      '<ul><li>a<ul><li>b</li></ul></li></ul><ul><li>c</li></ul>',
    ],
    [
      3,
      '<table><col/><td>a</td></table>',
      '<table><colgroup><col/></colgroup><tr><td>a</td></tr></table>',
    ],
    [
      2,
      '<table><tr><td>a</td></tr><tfoot><tr><td>b</td></tr></tfoot></table>',
      '<table><tfoot><tr><td>b</td></tr></tfoot><tbody><tr><td>a</td></tr></tbody></table>',
    ],
    [3, '<P CLASS="x">a<o:p>b</o:p></P>', '<p class="x">ab</p>'],
    [3, '<p id="x">a</p><p id="x" aria-describedby="y">b</p>', '<p id="x">a</p><p>b</p>'],
    [
      3,
      '<p><a href="http://exam ple.org/a b">a</a></p>',
      '<p><a href="http://example.org/a%20b">a</a></p>',
    ],
    [
      3,
      '<p>a</p><svg viewBox="0 0 1 1"/>',
      '<p>a</p><svg viewBox="0 0 1 1" xmlns="http://www.w3.org/2000/svg"></svg>',
    ],
  ] as const)('becomes valid EPUB %d: %s', async (version, given, expected) => {
    const { body, codes } = await repair(version, page(given));
    expect(body).toBe(expected);
    expect(codes).toContain('EPUB_MARKUP');
  });

  it.each([
    [2, '<h1 id="a">A</h1><table border="2"><tr><td align="right"><tt>b</tt></td></tr></table>'],
    [
      3,
      '<section epub:type="chapter" data-x="1"><a href="two.xhtml"><h1 id="1">A</h1></a><ol start="3"/></section>',
    ],
  ] as const)('stays byte for byte when it is valid EPUB %d', async (version, body) => {
    const { markup, codes } = await repair(version, page(body));
    expect(markup).toBe(page(body));
    expect(codes).toEqual([]);
  });

  it('gets its namespace, doctype, head and title', async () => {
    const bare =
      '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x"><html><body><h1>Ebb</h1><style>p {}</style></body></html>';
    const { markup } = await repair(3, bare);
    expect(markup).toMatch(
      /<!DOCTYPE html>\n<html xmlns="http:\/\/www.w3.org\/1999\/xhtml"[^>]*><head><style>p {}<\/style><title>Ebb<\/title><\/head>/,
    );
  });

  it('keeps links to an id that it renames, and to an anchor with only a name', async () => {
    const two = page('<p id="1st">a<a name="old"></a></p>');
    const { body, book } = await repair(
      2,
      page('<p><a href="two.xhtml#1st">a</a><a href="two.xhtml#old">b</a></p>'),
      two,
    );
    expect(body).toMatch(/two.xhtml#id-1st[^]*two.xhtml#old/);
    expect(book.file('two.xhtml')).toContain('<p id="id-1st">a<a id="old">');
  });

  it('is reported where nothing can stand in for it', async () => {
    const { codes } = await repair(
      2,
      page('<p>a<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi></math></p>'),
    );
    expect(codes).toEqual(['EPUB_FAULT_REMAINS']);
  });
});
