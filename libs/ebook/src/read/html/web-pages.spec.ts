import { structureFile } from '../../structure/testing/shorthand';

const TEXT = '<p>The ferry left before dawn, and nobody waved.</p>';
const read = (body: string, title = '') =>
  structureFile('html', `<title>${title}</title><body>${body}</body>`);

describe('a page from a web site', () => {
  it.each([
    ['Slack Water | Harbour Tales', '<h1>Slack Water</h1>', 'Slack Water'],
    ['Slack Water – Chapter 2', '<h1>Chapter 2</h1>', 'Slack Water'],
    ['Slack Water - A Life Afloat', '<h1>Ballast</h1>', 'Slack Water - A Life Afloat'],
  ])('takes the title from "%s"', (title, heading, expected) => {
    expect(read(heading + TEXT, title).metadata.title).toBe(expected);
  });

  it('takes the author from its title if a byline agrees', () => {
    const body = `<div>A tale told for you by Ann Rook</div><h1>Slack Water</h1>${TEXT}`;
    expect(read(body, 'Slack Water — Ann Rook').metadata.author).toBe('Ann Rook');
  });

  it.each(['Slack Water by Ann Rook', 'Ann Rook | Slack Water', 'Ann Rook: Slack Water'])(
    'names both in "%s"',
    (title) => {
      expect(read(`<h1>Slack Water</h1>${TEXT}`, title).metadata).toMatchObject({
        title: 'Slack Water',
        author: 'Ann Rook',
      });
    },
  );

  it("takes no title from a file's name", () => {
    expect(read(`<h1>Slack Water</h1>${TEXT}`, 'index.html').metadata.title).toBe('Slack Water');
  });

  it("loses the site's menu, and keeps its own contents", () => {
    const menus =
      '<nav><a href="/">Home</a></nav><ul class="nav-list"><li><a href="/">Home</a></ul><nav><a href="#end">Last page</a></nav>';
    const { text } = read(`${menus}${TEXT}<p id="end">It came back.</p>`);
    expect(text).not.toContain('Home');
    expect(text).toContain('Last page');
  });

  it.each([
    '<header><a href="/">Home</a> | <a href="about.html">About</a></header>',
    `<div class="banner">${'<a href="https://rook.example/">Home</a> '.repeat(3)}</div>`,
    '<div id="top-menu"><a href="index.html">Home</a></div>',
    '<nav class="sidebar"><h1>Home</h1><a href="#end">Last page</a></nav>',
    '<input type="checkbox" id="all" onclick="show()"> <label for="all">Home</label>',
  ])('loses %s', (menu) => {
    expect(read(menu + TEXT + TEXT).text).not.toContain('Home');
  });

  it.each(['<h2>', ''])('ends a heading whose end tag is "%s" at its first paragraph', (end) => {
    const chapter = (title: string) => `<div><h2>${title}${end}${TEXT.repeat(6)}</div>`;
    expect(read(chapter('Ballast') + chapter('Oakum')).contents).toBe('Ballast, Oakum');
  });

  it('keeps a footer that has words of its own', () => {
    expect(read(`${TEXT}<footer>Sent from <a href="/">Home</a></footer>`).text).toContain('Home');
  });

  it("takes the title from its heading if the tab's would fit any page", () => {
    expect(read(`<h1>Slack Water</h1>${TEXT}`, 'My Site').metadata.title).toBe('Slack Water');
  });

  it('prints no second byline that repeats its metadata', () => {
    const name = 'Ann Rook (rook.example)';
    const page = `<meta name="author" content="${name}"><h1>Slack Water</h1><p class="author">${name}</p>`;
    expect(read(page + TEXT).text).not.toContain('Ann Rook');
  });

  it('keeps the headings inside preformatted poems', () => {
    const poem = (title: string) => `<h2>${title}</h2>The rope goes slack,\nand we coil it.\n`;
    const book = read(`<pre>${poem('Ballast')}${poem('Oakum')}</pre>`);
    expect(book.contents).toBe('Ballast, Oakum');
    expect(book.stanzas).toHaveLength(2);
  });

  it('drops the page numbers from contents that are a table', () => {
    const rows = '<tr><td>Ballast<td>103<tr><td>Oakum<td>117';
    const { text } = read(
      `<h2>Contents</h2><table>${rows}</table><h2>Ballast</h2>${TEXT}<h2>Oakum</h2>${TEXT}`,
    );
    expect(text).not.toMatch(/103|117/);
  });
});
