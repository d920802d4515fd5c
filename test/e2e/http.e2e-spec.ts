import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { holdNextConversion, useService } from '@test/app';
import { form, STORY } from '@test/client';
import { storageKinds } from '@test/stores';

const MB = 1024 * 1024;
const FORM = { 'content-type': 'multipart/form-data; boundary=cut' };

/** One field of a form, as bytes. */
const part = (name, value, type?) =>
  Buffer.concat([
    Buffer.from(`--cut\r\nContent-Disposition: form-data; name="${name}"\r\n`),
    Buffer.from(type ? `Content-Type: ${type}\r\n\r\n` : '\r\n'),
    Buffer.from(value),
    Buffer.from('\r\n'),
  ]);
const formOf = (...parts) => Buffer.concat([...parts, Buffer.from('--cut--\r\n')]);
const untitled = ['author', 'genre', 'text'].map((name) => part(name, STORY[name]));

describe.each(storageKinds)('If-Match on %s', (kind) => {
  const api = useService(kind);
  const tagOf = async (path) => (await api.get(path)).headers.etag;
  const patch = (bookId, tag, more?) =>
    api.send('PATCH', `/books/${bookId}`, { title: 'New' }, { 'if-match': tag, ...more });
  const remove = (bookId, tag) =>
    api.send('DELETE', `/books/${bookId}`, undefined, { 'if-match': tag });

  it('stops a download that is resumed across a new version', async () => {
    const { bookId } = await api.publish();
    const path = `/books/${bookId}/epub`;
    const resume = { range: 'bytes=100-', 'if-match': await tagOf(path) };
    expect((await api.get(path, resume)).status).toBe(206);
    await api.publish({ bookId });
    expect((await api.get(path, resume)).body).toMatchObject({
      status: 412,
      error: 'PreconditionFailedException',
    });
  });

  it('stops a stale PATCH or DELETE, and ignores W/, the text and the recommendations', async () => {
    const { bookId } = await api.publish();
    const first = await tagOf(`/books/${bookId}?text=false`);
    await api.publish();
    const accepted = await patch(bookId, first.replace('W/', ''), { 'idempotency-key': bookId });
    expect(await api.end(accepted)).toMatchObject({ version: 2 });
    expect((await patch(bookId, first, { 'idempotency-key': bookId })).body).toEqual(accepted.body);
    expect([(await patch(bookId, first)).status, (await remove(bookId, first)).status]).toEqual([
      412, 412,
    ]);
    const second = await tagOf(`/books/${bookId}`);
    expect((await remove(bookId, `"other", ${second}`)).status).toBe(200);
    expect((await patch(bookId, second)).status).toBe(412);
  });

  it('is checked again when the change commits', async () => {
    const { bookId } = await api.publish();
    const tag = await tagOf(`/books/${bookId}`);
    const conversion = holdNextConversion(api);
    const [first, second] = [await patch(bookId, tag), await patch(bookId, tag)];
    conversion.release();
    expect([await api.end(first), await api.end(second)]).toMatchObject([
      { version: 2 },
      { status: 'FAILED', code: 'BOOK_CHANGED' },
    ]);
  });
});

describe('a request body', () => {
  const api = useService('memory', { MAX_UPLOAD_MB: '2', MAX_JSON_MB: '1' });
  const post = (body, headers) => api.send('POST', '/books', body, headers);
  const titleAfter = async (accepted) => (await api.book((await api.end(accepted)).bookId)).title;

  it('in chunks is refused once it passes the limit, without waiting for its end', async () => {
    const sending = request(`${api.url}/books`, { method: 'POST', headers: FORM });
    const answered = new Promise((resolve) => sending.on('response', resolve));
    for (let n = 0; n < 6; n++) sending.write(part(`field${n}`, Buffer.alloc(MB / 2, 'a')));
    expect((await answered).statusCode).toBe(413);
    sending.on('error', () => {}).destroy();
  });

  it.each([
    ['windows-1252', Buffer.from('Caf\xe9 \x80', 'latin1'), 'Café €'],
    ['ISO-8859-1', Buffer.from('Café', 'latin1'), 'Café'],
    ['Shift_JIS', Buffer.from([0x8a, 0x43]), '海'],
    ['UTF-16LE', Buffer.from('Море', 'utf16le'), 'Море'],
  ])('is decoded from a declared %s', async (charset, bytes, title) => {
    const body = formOf(part('title', bytes, `text/plain; charset=${charset}`), ...untitled);
    expect(await titleAfter(await post(body, FORM))).toBe(title);
  });

  it.each([undefined, 'text/plain; charset=utf-8', 'text/plain; charset=klingon'])(
    'names the field that is not UTF-8 and has the type %s',
    async (type) => {
      const { body } = await post(
        formOf(part('title', Buffer.from('Café', 'latin1'), type), ...untitled),
        FORM,
      );
      expect(body).toMatchObject({ status: 400, errors: [{ field: 'title' }] });
    },
  );

  it('may be in gzip, within the limits', async () => {
    const gzip = { 'content-encoding': 'gzip' };
    const json = (fields) => gzipSync(JSON.stringify({ ...STORY, ...fields }));
    expect(await titleAfter(await post(json(), gzip))).toBe(STORY.title);
    const zippedForm = gzipSync(formOf(part('title', 'Zipped'), ...untitled));
    expect(await titleAfter(await post(zippedForm, { ...FORM, ...gzip }))).toBe('Zipped');
    expect((await post(json({ text: 'a'.repeat(2 * MB) }), gzip)).status).toBe(413);
    expect((await post(json().subarray(0, 40), gzip)).body.message).toMatch(/^body is not gzip/);
    expect((await post(json())).body.message).toContain('Content-Encoding: gzip');
    expect((await post(json(), { 'content-encoding': 'compress' })).status).toBe(415);
  });

  it('that is cut off inside a file is a 400', async () => {
    const whole = await new Response(form({ genre: 'OTHER', manuscript: [STORY.text, 'a.txt'] }));
    const body = Buffer.from(await whole.arrayBuffer()).subarray(0, -80);
    expect((await post(body, { 'content-type': whole.headers.get('content-type') })).status).toBe(
      400,
    );
  });

  it.each([
    'application/json',
    'application/x-www-form-urlencoded',
    'text/plain',
    'multipart/form-data',
    'nonsense',
  ])('may be empty and of the type %s where none is needed', async (type) => {
    const { bookId } = await api.publish();
    const send = (method, path) =>
      api.send(method, `/books/${bookId}${path}`, '', { 'content-type': type });
    expect(await api.end(await send('POST', '/versions/1/restore'))).toMatchObject({ version: 2 });
    expect((await send('DELETE', '')).status).toBe(200);
  });
});

describe.each([
  [{}, '/press/publishing-status/'],
  [{ PUBLIC_URL: 'https://books.example/api/' }, 'https://books.example/api/publishing-status/'],
])('Location with the settings %j', (env, start) => {
  const api = useService('sqlite', { ...env, ROLE: 'api' });

  it('follows them, or else X-Forwarded-Prefix', async () => {
    const { headers, body } = await api.submit({}, { 'x-forwarded-prefix': '/press/' });
    expect(headers.location).toBe(start + body.publishingRecordId);
  });
});
