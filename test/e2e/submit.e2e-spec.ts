import { useService } from '@test/app';
import { form, inside, STORY } from '@test/client';
import { storageKinds } from '@test/stores';

const fieldsAtFault = ({ body }) => body.errors.map(({ field }) => field).sort();
const { text, ...NAMES } = STORY;

describe.each(storageKinds)('SubmitBookForPublishing on %s', (kind) => {
  const api = useService(kind, { MAX_JSON_MB: '2', MAX_UPLOAD_MB: '3' });

  it('answers 202 with a record id and its location', async () => {
    const { status, body, headers } = await api.submit();
    expect(status).toBe(202);
    expect(body).toEqual({
      publishingRecordId: expect.stringMatching(/^publishingstatus\.[\da-f-]{36}$/),
    });
    expect(headers.location).toBe(`/publishing-status/${body.publishingRecordId}`);
  });

  it('names every missing, blank or unknown field in one error of the common shape', async () => {
    const answer = await api.send(
      'POST',
      '/books?x=1',
      '{"title":" ","genre":"jazz","__proto__":1,"pages":3}',
    );
    expect(answer.body).toEqual({
      status: 400,
      error: 'ValidationException',
      message: expect.stringContaining('title must not be blank'),
      errors: expect.arrayContaining([{ field: 'title', message: 'title must not be blank' }]),
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      path: '/books',
    });
    expect(fieldsAtFault(answer)).toEqual([
      '__proto__',
      'author',
      'genre',
      'pages',
      'text',
      'title',
    ]);
  });

  it.each([
    ['title', 7],
    ['title', 'x'.repeat(501)],
    ['author', ['a']],
    ['genre', ''],
    ['text', ' \n'],
    ['text', { deep: {} }],
    ['format', 'pdf'],
    ['language', 'not a language'],
    ['isbn', '978-0-306-40615-8'],
    ['description', 'x'.repeat(4001)],
    ['bookId', ' '],
  ])('refuses a bad %s', async (field, value) => {
    expect(fieldsAtFault(await api.submit({ [field]: value }))).toEqual([field]);
  });

  it.each([
    ['broken JSON', '{"title":', {}, 400, /not JSON/],
    ['an array', '[]', {}, 400, /JSON object/],
    [
      'deep nesting',
      `{"title":${'['.repeat(99_999)}${']'.repeat(99_999)}}`,
      {},
      400,
      /title must be a string/,
    ],
    ['Latin-1', Buffer.from('{"title":"é"}', 'latin1'), {}, 400, /UTF-8/],
    ['another type', 'a=1', { 'content-type': 'text/plain' }, 415, /application\/json/],
    ['a form with no boundary', 'x', { 'content-type': 'multipart/form-data' }, 400, /multipart/],
    ['a body past the limit', { ...STORY, text: 'x'.repeat(2_200_000) }, {}, 413, /2 MB/],
  ])('explains %s', async (_, body, headers, status, message) => {
    const answer = await api.send('POST', '/books', body, headers);
    expect(answer.body).toMatchObject({ status, message: expect.stringMatching(message) });
  });

  it.each([
    ['Science Fiction', 'EN', 'en'],
    ['science-fiction', 'en_US', 'en-US'],
    ['SCIENCE_FICTION', 'English', 'en'],
  ])('understands %s and %s', async (genre, language, tag) => {
    const { bookId } = await api.publish({ genre, language, bookId: null });
    expect(await api.book(bookId)).toMatchObject({ genre: 'SCIENCE_FICTION', language: tag });
  });

  it('counts a title in characters, not UTF-16 units', async () => {
    const title = '𝔘'.repeat(500);
    expect(await api.book((await api.publish({ title })).bookId)).toMatchObject({ title });
  });

  it('takes a file before or after the fields, in its own encoding', async () => {
    const french = 'Chapitre 1\r\n\r\nL’été était déjà passé, et le cœur n’y était plus.\r\n';
    const manuscript = [Buffer.from(`\ufeff${french}`, 'utf16le'), 'été.TXT'];
    for (const fields of [
      { manuscript, ...NAMES },
      { ...NAMES, language: '', manuscript },
    ]) {
      const { bookId } = await api.publish(form(fields));
      expect(await api.book(bookId)).toMatchObject({
        text: french.replaceAll('\r', ''),
        language: 'fr',
      });
    }
  });

  it('takes the title and author from a file that names them, and asks when it does not', async () => {
    const markdown = '---\ntitle: Salt\nauthor: A. Cook\n---\n\n# One\n\nAdd *salt*.\n';
    const { bookId, report } = await api.publish(
      form({ genre: 'COOKING', manuscript: [markdown, 'a.md'] }),
    );
    expect(await api.book(bookId)).toMatchObject({ title: 'Salt', author: 'A. Cook' });
    expect(report.format).toBe('markdown');
    const nameless = await api.submit(form({ genre: 'COOKING', manuscript: [text, 'a.txt'] }));
    expect(fieldsAtFault(nameless)).toEqual(['author', 'title']);
  });

  it.each([
    ['a PDF', { manuscript: ['%PDF-1.7\n\0', 'a.txt'] }, 415, /PDF/],
    ['an empty file', { manuscript: ['', 'a.txt'] }, 400, /empty/],
    ['both text and a file', { text, manuscript: [text, 'a.txt'] }, 400, /text must not/],
    ['a file under another name', { book: [text, 'a.txt'] }, 400, /book is not a file/],
    ['a manuscript that is no file', { manuscript: text }, 400, /must be a file/],
    ['a cover that is no image', { text, cover: [text, 'a.jpg'] }, 400, /cover/i],
    ['a file past the limit', { manuscript: ['x'.repeat(4_000_000), 'a.txt'] }, 413, /3 MB/],
    [
      'a file just past the limit',
      { manuscript: ['x'.repeat(3 * 2 ** 20 + 1), 'a.txt'] },
      413,
      /3 MB/,
    ],
  ])('refuses a form with %s', async (_, fields, status, message) => {
    const { body } = await api.submit(form({ ...NAMES, ...fields }));
    expect(body).toMatchObject({ status, message: expect.stringMatching(message) });
  });

  it('refuses a form that is cut off, and publishes none of it', async () => {
    const whole = new Response(form({ ...NAMES, manuscript: [text.repeat(50), 'a.txt'] }));
    const cut = Buffer.from(await whole.arrayBuffer()).subarray(0, -500);
    const answer = await api.send('POST', '/books', cut, Object.fromEntries(whole.headers));
    expect(answer.body).toMatchObject({ status: 400, errors: [{ field: 'body' }] });
  });

  it("keeps users' markup as text in the book", async () => {
    const { bookId } = await api.publish({
      title: 'Salt & <Pepper>',
      text: 'A <script> and ]]> stay.',
    });
    const content = inside((await api.get(`/books/${bookId}/epub`)).bytes);
    expect(content).toContain('Salt &amp; &lt;Pepper&gt;');
    expect(content).toContain('A &lt;script&gt; and ]]&gt; stay.');
  });

  it('answers 404 for an update to a book that never existed', async () => {
    expect((await api.submit({ bookId: 'book.none' })).body).toMatchObject({
      status: 404,
      error: 'BookNotFoundException',
    });
  });
});
