import { useService } from '@test/app';
import { form, inside, STORY } from '@test/client';
import { storedKeys } from '@test/stored-data';
import { storageKinds } from '@test/stores';

const AS_JSON = { accept: 'application/json' };
const SHORT = {
  theme: 'modern',
  punctuation: 'as-typed',
  contributors: [
    { name: 'Ada Quill', role: 'author' },
    { name: 'Émile Roux', role: 'translator' },
  ],
  series: 'Harbour',
  seriesNumber: 2.5,
  keywords: ['tides', 'R&D <now>'],
  buyUrl: 'https://shop.example/tide?a=1&b=2',
};
const LONG = {
  corrections: [{ at: 'Chapter 2', as: 'chapter', title: 'The Crossing' }],
  pages: { dedication: 'For the *ferryman*' },
};

describe.each(storageKinds)('the optional fields on %s', (kind) => {
  const api = useService(kind);
  const patch = async (bookId, body) => api.end(await api.send('PATCH', `/books/${bookId}`, body));
  const version = async (bookId, n) => (await api.get(`/books/${bookId}/versions/${n}`)).body.book;
  const epub = async (bookId) => inside((await api.get(`/books/${bookId}/epub`)).bytes);

  it('reach the book, outlast updates, are cleared by null, and come back with a restore', async () => {
    const { bookId, report } = await api.publish({ ...SHORT, ...LONG, author: undefined });
    expect(report).not.toHaveProperty('outline');
    const book = await api.book(bookId);
    expect(book).toMatchObject({ ...SHORT, author: 'Ada Quill', text: STORY.text });
    expect(Object.keys(book)).toEqual(expect.not.arrayContaining(Object.keys(LONG)));
    for (const words of ['The Crossing', 'ferryman', 'Émile Roux', 'R&amp;D']) {
      expect(await epub(bookId)).toContain(words);
    }

    await patch(bookId, { title: 'Renamed' });
    await api.publish({ bookId });
    expect(await version(bookId, 3)).toMatchObject({ ...SHORT, ...LONG });

    const names = Object.keys({ ...SHORT, ...LONG });
    await patch(bookId, Object.fromEntries(names.map((name) => [name, null])));
    expect(names.filter((name) => name in book)).not.toEqual([]);
    const cleared = await version(bookId, 4);
    expect(names.filter((name) => name in cleared)).toEqual([]);
    expect(await epub(bookId)).not.toMatch(/The Crossing|ferryman|Roux/);

    await api.end(await api.send('POST', `/books/${bookId}/versions/1/restore`));
    expect(await version(bookId, 5)).toMatchObject({ ...SHORT, ...LONG });
  });

  it('may be larger than an item or a message', async () => {
    const corrections = Array.from({ length: 5000 }, (_, n) => ({
      at: `${n} ${'nowhere '.repeat(12)}`.trim(),
      as: 'text',
    }));
    const accepted = await api.submit({ corrections }, { 'idempotency-key': 'large' });
    const { bookId, report } = await api.end(accepted);
    expect(report.warnings[0].code).toBe('CORRECTION_UNMATCHED');
    expect((await version(bookId, 1)).corrections).toEqual(corrections);
  });

  it('list a series in order, and find a book by any contributor', async () => {
    const ids = {};
    for (const seriesNumber of [10, undefined, 2.5, 2]) {
      const contributors = [{ name: `Éditrice ${seriesNumber}`, role: 'editor' }];
      ids[seriesNumber] = (
        await api.publish({ series: 'The Estuary', seriesNumber, contributors })
      ).bookId;
    }
    const page = async (query) => (await api.get(`/books?${query}`)).body;
    const first = await page('series=the+estuary&limit=3');
    const second = await page(`series=the+estuary&limit=3&cursor=${first.nextCursor}`);
    expect([...first.books, ...second.books].map((book) => book.seriesNumber)).toEqual([
      2,
      2.5,
      10,
      undefined,
    ]);
    expect((await page('author=editrice+10')).books).toMatchObject([{ bookId: ids[10] }]);

    await patch(ids[10], { seriesNumber: 1, contributors: null });
    await api.remove(ids[2]);
    expect((await page('series=The+Estuary')).books.map((book) => book.seriesNumber)).toEqual([
      1,
      2.5,
      undefined,
    ]);
    expect((await page('author=editrice+10')).books).toEqual([]);
  });

  it("warn of an ISBN that another book has, in either form, but not of the book's own", async () => {
    const codes = ({ report }) => report.warnings.map(({ code }) => code);
    const first = await api.publish({ isbn: '978-0-306-40615-7' });
    expect((await api.book(first.bookId)).isbn).toBe('978-0-306-40615-7');
    expect(codes(await api.publish({ bookId: first.bookId }))).not.toContain('ISBN_IN_USE');
    expect(codes(await api.publish({ isbn: '0306406152' }))).toContain('ISBN_IN_USE');
  });
});

describe('the optional fields', () => {
  const api = useService('memory', { SITE_NAME: 'Gull & Tern' });

  it('are JSON strings in a form, where an empty one clears', async () => {
    const fields = Object.entries({ ...STORY, ...SHORT, ...LONG });
    const asText = fields.map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]);
    const { bookId } = await api.publish(form(Object.fromEntries(asText)));
    expect((await api.get(`/books/${bookId}/versions/1`)).body.book).toMatchObject({
      ...SHORT,
      ...LONG,
    });
    await api.end(
      await api.send(
        'PATCH',
        `/books/${bookId}`,
        form({ keywords: '', pages: '', theme: '', title: '' }),
      ),
    );
    const { book } = (await api.get(`/books/${bookId}/versions/2`)).body;
    expect([book.keywords, book.pages, book.theme, book.title]).toEqual([
      undefined,
      undefined,
      undefined,
      STORY.title,
    ]);
    expect(book.corrections).toEqual(LONG.corrections);
  });

  it('are each named when they are wrong', async () => {
    const wrong = {
      theme: 'gothic',
      punctuation: 1,
      contributors: [{ name: 'A', role: 'muse' }],
      seriesNumber: 'two',
      keywords: 'tides',
      corrections: [{ as: 'text' }],
      pages: { preface: 'x' },
      print: { trim: '1x1' },
      buyUrl: 'javascript:void(0)',
    };
    const { status, body } = await api.submit(wrong);
    expect([status, body.errors.map(({ field }) => field).sort()]).toEqual([
      400,
      Object.keys(wrong).sort(),
    ]);
    expect((await api.submit(form({ ...STORY, pages: '{' }))).body.message).toMatch(
      /^pages must be JSON/,
    );
  });

  it.each([
    { corrections: [{ ...LONG.corrections[0], title: 'Other' }] },
    { pages: { dedication: 'For no one' } },
    { contributors: [SHORT.contributors[0], { name: 'Émile Roux', role: 'editor' }] },
  ])('make a repeated Idempotency-Key a 409 with %j', async (change) => {
    const submit = (fields) =>
      api.submit({ ...SHORT, ...LONG, ...fields }, { 'idempotency-key': 'nested' });
    const reordered = { corrections: [{ title: 'The Crossing', as: 'chapter', at: 'Chapter 2' }] };
    const first = await submit();
    expect((await submit(reordered)).body).toEqual(first.body);
    expect((await submit(change)).status).toBe(409);
    await api.end(first);
  });

  it('are previewed on the manuscript that a book holds, with an outline, and nothing is stored', async () => {
    const { bookId } = await api.publish();
    const before = await storedKeys(api);
    const { body } = await api.send('POST', '/previews', { bookId, ...LONG }, AS_JSON);
    expect(body.report.outline).toContainEqual(
      expect.objectContaining({ title: 'The Crossing', role: 'chapter' }),
    );
    expect(inside(Buffer.from(body.epub, 'base64'))).toContain('ferryman');
    expect(await storedKeys(api)).toEqual(before);
  });

  it('take each theme that GET /themes names', async () => {
    const { themes } = (await api.get('/themes')).body;
    const styles = new Set();
    for (const { name } of themes) {
      styles.add(
        inside((await api.send('POST', '/previews', { ...STORY, theme: name })).bytes, /\.css$/),
      );
    }
    expect(themes[0]).toEqual({ name: 'classic', description: expect.any(String) });
    expect(styles.size).toBe(themes.length);
  });

  it("show in OPDS, under the site's name", async () => {
    await api.publish({ ...SHORT, series: 'Feeds' });
    const feed = String((await api.get('/opds/books?series=Feeds')).bytes);
    expect(feed).toContain('<contributor><name>Émile Roux</name></contributor>');
    expect(feed).toContain('schema:name="Feeds" schema:position="2.5"');
    expect(feed).toContain('term="R&amp;D &lt;now&gt;"');
    expect(String((await api.get('/opds')).bytes)).toContain('<title>Gull &amp; Tern</title>');
  });

  it("list the local user's books and submissions, with no key", async () => {
    const { bookId } = await api.publish({ title: 'Mine' });
    expect((await api.get('/books?owner=me')).body.books[0]).toMatchObject({ bookId });
    expect((await api.get('/publishing-status')).body.submissions[0]).toMatchObject({
      title: 'Mine',
      bookId,
    });
  });
});
