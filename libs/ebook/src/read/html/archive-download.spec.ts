import { structureFile } from '../../structure/testing/shorthand';

const STORY = '<p>The ferry left before dawn, and nobody waved.</p>'.repeat(3);
const download = (chapters: string) =>
  structureFile(
    'html',
    `<title>Slack Water - annrook - Harbour Tales</title><style>.toc-heading { display: none }</style>
    <div id="preface"><h2 class="toc-heading">Preface</h2><div class="meta">
      <dl class="tags"><dt>Stats:<dd>Published: 2021-03-04 Words: 2,400</dl>
      <h1>Slack Water</h1><div class="byline">by <a href="/a">annrook</a>, <a href="/b">pell</a></div>
      <p>Notes</p><blockquote><p>My first try.</p></blockquote>
    </div></div>
    <div id="chapters">${chapters}</div>
    <div id="afterword"><h2 class="toc-heading">Afterword</h2><p>Do leave a comment.</p></div>`,
  );

describe('a download from the Archive of Our Own', () => {
  it('has its tags and notes on pages apart from the chapters', () => {
    const book = download(`<h2>Ballast</h2>${STORY}<h2>Oakum</h2>${STORY}`);
    expect(book.metadata).toMatchObject({ title: 'Slack Water', author: 'annrook & pell' });
    expect(book.contents).toBe('<Preface>, Ballast, Oakum, <Afterword>');
    expect(book.text).toContain('Words: 2,400');
  });

  it('has one chapter if it is one story', () => {
    const book = download(`<h2 class="toc-heading">Slack Water</h2>${STORY}`);
    expect(book.contents).toBe('<Preface>, Slack Water, <Afterword>');
  });
});
