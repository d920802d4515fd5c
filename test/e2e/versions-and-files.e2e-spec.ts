import { useService } from '@test/app';
import { form, inside, STORY, WORDLESS } from '@test/client';
import { storageKinds } from '@test/stores';
import sharp from 'sharp';

const picture = (background) =>
  sharp({ create: { width: 800, height: 1200, channels: 3, background } })
    .png()
    .toBuffer();
const tag = (name, epub) => new RegExp(`${name}[^>]*>([^<]+)`).exec(inside(epub, /\.opf$/))[1];

describe.each(storageKinds)('versions and files on %s', (kind) => {
  const api = useService(kind);
  const epubOf = async (path) => (await api.get(`/books/${path}/epub`)).bytes;
  const patch = async (bookId, body) => api.end(await api.send('PATCH', `/books/${bookId}`, body));
  const restore = (bookId, n) => api.send('POST', `/books/${bookId}/versions/${n}/restore`);
  const coverColour = async (bookId) => {
    const { data } = await sharp((await api.get(`/books/${bookId}/cover`)).bytes)
      .raw()
      .toBuffer({ resolveWithObject: true });
    return ['red', 'green', 'blue'][[0, 1, 2].find((channel) => data[channel] > 100)];
  };

  it('serves the EPUB with a name, a validator and ranges', async () => {
    const { bookId } = await api.publish({ title: 'Война и мир' });
    const path = `/books/${bookId}/epub`;
    const { bytes, headers } = await api.get(path);
    expect(headers).toMatchObject({
      'content-type': 'application/epub+zip',
      'content-length': String(bytes.length),
      'content-disposition': expect.stringContaining(
        `filename*=UTF-8''${encodeURIComponent('Война и мир')}.epub`,
      ),
    });
    const part = await api.get(path, { range: 'bytes=30-37', 'if-range': headers.etag });
    expect([part.status, String(part.bytes)]).toEqual([206, 'mimetype']);
    expect(part.headers['content-range']).toBe(`bytes 30-37/${bytes.length}`);
    expect((await api.get(path, { range: 'bytes=-99999999' })).bytes.equals(bytes)).toBe(true);
    expect((await api.get(path, { range: 'bytes=0-1', 'if-range': '"old"' })).status).toBe(200);
    expect((await api.get(path, { range: 'bytes=99999999-' })).body.status).toBe(416);
    expect((await api.send('HEAD', path)).headers['content-length']).toBe(String(bytes.length));
  });

  it.each(['', '/epub', '/cover', '/cover?size=thumbnail'])(
    'answers 304 for /books/id%s only while it is unchanged',
    async (route) => {
      const { bookId } = await api.publish();
      const path = `/books/${bookId}${route}`;
      const held = { 'if-none-match': `"other", ${(await api.get(path)).headers.etag}` };
      expect((await api.get(path, held)).status).toBe(304);
      await api.publish({ bookId });
      expect((await api.get(path, held)).status).toBe(200);
    },
  );

  it('compresses a large answer only when the client allows it', async () => {
    const { bookId } = await api.publish({ text: STORY.text.repeat(200) });
    const encoding = async (accepted) =>
      (await api.get(`/books/${bookId}`, { 'accept-encoding': accepted })).headers[
        'content-encoding'
      ];
    expect([await encoding('gzip'), await encoding('identity')]).toEqual(['gzip', undefined]);
  });

  it("keeps the EPUB's identifier across versions while its date moves", async () => {
    const { bookId } = await api.publish();
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await api.publish({ bookId, text: 'Second thoughts.' });
    const [first, second] = [await epubOf(`${bookId}/versions/1`), await epubOf(bookId)];
    expect(tag('<dc:identifier', second)).toBe(tag('<dc:identifier', first));
    expect(tag('dcterms:modified', second) > tag('dcterms:modified', first)).toBe(true);
    expect([inside(first), inside(second)].map((all) => all.includes('Second thoughts'))).toEqual([
      false,
      true,
    ]);
  });

  it('pages the versions, and restores one of a removed book as a new version', async () => {
    const { bookId } = await api.publish({ subtitle: 'First' });
    await api.publish({
      bookId,
      title: 'Two',
      text: 'Other text.',
      subtitle: 'Second',
      series: 'Tides',
    });
    await api.remove(bookId);
    expect(await api.end(await restore(bookId, 1))).toMatchObject({
      status: 'SUCCESSFUL',
      version: 3,
    });
    const first = (await api.get(`/books/${bookId}/versions/1`)).body.book;
    expect(await api.book(bookId)).toEqual({
      ...first,
      version: 3,
      publishedAt: expect.any(String),
    });

    const page = (await api.get(`/books/${bookId}/versions?limit=2`)).body;
    const rest = (await api.get(`/books/${bookId}/versions?limit=2&cursor=${page.nextCursor}`))
      .body;
    expect(page.versions.map(({ version }) => version)).toEqual([3, 2]);
    expect(rest).toEqual({
      versions: [
        {
          version: 1,
          title: STORY.title,
          author: STORY.author,
          inactive: true,
          publishedAt: first.publishedAt,
        },
      ],
    });
    expect([(await restore(bookId, 9)).status, (await restore(bookId, 'x')).status]).toEqual([
      404, 400,
    ]);
  });

  it('patches metadata from the manuscript held, and a cleared field stays cleared', async () => {
    const markdown =
      '---\ntitle: Salt\nauthor: A. Cook\nsubtitle: Of the sea\n---\n\nAdd *salt*.\n';
    const { bookId } = await api.publish(
      form({ genre: 'COOKING', manuscript: [markdown, 'a.md'] }),
    );
    expect(await api.book(bookId)).toMatchObject({ subtitle: 'Of the sea' });
    await patch(bookId, { subtitle: null });
    expect(await patch(bookId, { title: 'Pepper' })).toMatchObject({ version: 3 });
    expect(await api.book(bookId)).toMatchObject({
      title: 'Pepper',
      author: 'A. Cook',
      genre: 'COOKING',
    });
    expect(await api.book(bookId)).not.toHaveProperty('subtitle');
    expect(tag('<dc:title', await epubOf(bookId))).toBe('Pepper');
    for (const body of [{}, { text: 'x' }, { title: null }]) {
      expect((await api.send('PATCH', `/books/${bookId}`, body)).status).toBe(400);
    }
  });

  it('keeps the title of a book whose new file names none', async () => {
    const { bookId } = await api.publish();
    await api.publish(form({ bookId, genre: 'DRAMA', manuscript: ['Only new words.', 'a.txt'] }));
    expect(await api.book(bookId)).toMatchObject({ title: STORY.title, text: 'Only new words.' });
  });

  it('keeps an uploaded cover until a new one comes, and restores the old', async () => {
    const { bookId } = await api.publish(
      form({ ...STORY, cover: [await picture('red'), 'c.png'] }),
    );
    await api.publish({ bookId });
    expect(await coverColour(bookId)).toBe('red');
    await patch(bookId, form({ cover: [await picture('blue'), 'c.png'] }));
    expect(await coverColour(bookId)).toBe('blue');
    await api.end(await restore(bookId, 2));
    expect(await coverColour(bookId)).toBe('red');
    const thumbnail = await api.get(`/books/${bookId}/cover?size=thumbnail`);
    const { width, format } = await sharp(thumbnail.bytes).metadata();
    expect([width <= 400, `image/${format}`]).toEqual([true, thumbnail.headers['content-type']]);
  });

  it('previews as a file or with the report, and publishes nothing', async () => {
    const proof = { ...STORY, author: 'Proof Reader', rights: 'All tides reserved' };
    const file = await api.send('POST', '/previews', proof);
    expect([file.status, file.headers['content-type']]).toEqual([200, 'application/epub+zip']);
    expect(inside(file.bytes, /\.xhtml$/)).toContain('All tides reserved');
    const { text, ...names } = proof;
    const upload = form({ ...names, manuscript: [text, 'a.txt'] });
    const { body } = await api.send('POST', '/previews', upload, { accept: 'application/json' });
    expect(body.report).toMatchObject({ format: 'text', chapters: 2 });
    expect(inside(Buffer.from(body.epub, 'base64'))).toContain('did not come back');
    expect((await api.send('POST', '/previews', { ...proof, ...WORDLESS })).body.message).toMatch(
      /empty/,
    );
    expect((await api.get('/books?author=Proof Reader')).body).toEqual({ books: [] });
  });
});
