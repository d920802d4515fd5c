import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { useService } from '@test/app';
import { clientOf, inside, STORY } from '@test/client';
import { eventually } from '@test/eventually';
import { runKps } from '@test/kps';
import { newStore } from '@test/stores';
import { startService } from '../../tools/support/service-process';

describe('kps serve', () => {
  let store;
  const running = [];
  const serve = async (env = {}, headers?) => {
    running.push(await startService({ WARM_UP: 'off', ...store.env, ...env }));
    return { ...running.at(-1), ...clientOf(running.at(-1).url, headers) };
  };
  beforeEach(() => (store = newStore('sqlite')));
  afterEach(async () => {
    await Promise.all(running.splice(0).map((service) => service.stop('SIGKILL')));
    store.remove();
  });

  it('will not listen on a network without keys', async () => {
    const { code, stderr } = await runKps(['serve'], { ...store.env, HOST: '0.0.0.0' });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^kps: .*API_KEYS must be set\n$/)]);
  });

  it('logs JSON with ids and no secrets, counts its work, and with STORAGE=memory makes no folder', async () => {
    const headers = { authorization: 'Bearer s3cret', 'x-request-id': 'trace-1' };
    const api = await serve(
      { STORAGE: 'memory', API_KEYS: 'press:s3cret', LOG_LEVEL: 'debug' },
      headers,
    );
    const accepted = await api.submit();
    const { bookId } = await api.end(accepted);
    const metrics = String((await api.get('/metrics')).bytes);
    await api.stop();
    const lines = api
      .output()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines[0].msg).toBe(`Listening on ${api.url}`);
    expect(lines).toContainEqual(
      expect.objectContaining({ requestId: 'trace-1', ...accepted.body }),
    );
    expect(lines).toContainEqual(
      expect.objectContaining({ msg: 'Published', bookId, ...accepted.body }),
    );
    expect(api.output()).not.toMatch(/s3cret|sea went out/);
    expect(metrics).toContain(
      'kps_http_request_duration_seconds_count{operation="SubmitBookForPublishing",status="202"} 1',
    );
    for (const line of [
      'queue_wait_seconds_count',
      'publish_duration_seconds_count',
      'publications_total{outcome="SUCCESSFUL"}',
    ]) {
      expect(metrics).toContain(`kps_${line} 1`);
    }
    expect(existsSync(store.env.DATA_DIR)).toBe(false);
  });

  it('warms up on books that it does not keep', async () => {
    const api = await serve({ LOG_LEVEL: 'debug', WARM_UP: 'on' });
    await eventually(async () => expect(api.output()).toContain('Warmed up'));
    expect((await api.get('/books')).body).toEqual({ books: [] });
    expect(existsSync(join(store.env.DATA_DIR, 'blobs', 'epubs'))).toBe(false);
  });

  it('finishes its work and answers those who wait, at SIGTERM', async () => {
    const api = await serve({ LOG_FORMAT: 'text', SHUTDOWN_SECONDS: '40' });
    const accepted = await api.submit({ text: STORY.text.repeat(3000) });
    const waiting = api.history(accepted);
    await eventually(async () =>
      expect((await api.history(accepted, 0)).length).toBeGreaterThan(1),
    );
    await api.stop('SIGTERM');
    expect((await waiting).length).toBeGreaterThan(1);
    expect(api.child.exitCode).toBe(0);
    expect(api.output()).toMatch(/INFO {2}Published publishingRecordId=[^]*Stopped\n$/);
  });

  it('publishes what got a 202 after kill -9, without waiting for the lease', async () => {
    const env = { LEASE_SECONDS: '600' };
    const killed = await serve(env);
    const accepted = await killed.submit({ text: STORY.text.repeat(3000) });
    await killed.stop('SIGKILL');
    const restarted = await serve(env);
    expect(await restarted.end(accepted)).toMatchObject({ status: 'SUCCESSFUL' });
    expect((await restarted.get('/books')).body.books).toHaveLength(1);
  });

  it('is backed up while it runs, and the backup serves, queue included', async () => {
    const first = await serve();
    const { bookId } = await first.publish();
    await first.stop();
    const waiting = await (
      await serve({ ROLE: 'api' })
    ).submit({ bookId, title: 'Queued at the time' });
    const DATA_DIR = join(store.env.DATA_DIR, '../backup');
    expect((await runKps(['backup', DATA_DIR], store.env)).code).toBe(0);
    expect((await runKps(['backup', DATA_DIR], store.env)).stderr).toContain('is not empty');
    const restored = await serve({ DATA_DIR });
    expect(await restored.end(waiting)).toMatchObject({ version: 2 });
    expect(inside((await restored.get(`/books/${bookId}/versions/1/epub`)).bytes)).toContain(
      STORY.title,
    );
  });
});

describe('the OpenAPI document', () => {
  const api = useService('memory');

  it('names the four operations, offers a key, and has examples that work', async () => {
    const { paths, components } = (await api.get('/docs-json')).body;
    const [books, book] = [paths['/books'], paths['/books/{bookId}']];
    const operations = [
      books.post,
      paths['/publishing-status/{publishingRecordId}'].get,
      book.get,
      book.delete,
    ];
    expect(operations.map(({ operationId }) => operationId)).toEqual([
      'SubmitBookForPublishing',
      'GetPublishingStatus',
      'GetBook',
      'RemoveBookFromCatalog',
    ]);
    expect(components.securitySchemes.bearer).toMatchObject({ scheme: 'bearer' });
    const tryOut = (method, path, { requestBody }) =>
      api.send(method, path, requestBody.content['application/json'].examples.example.value);
    const { bookId } = await api.end(await tryOut('POST', '/books', books.post));
    expect(await api.end(await tryOut('PATCH', `/books/${bookId}`, book.patch))).toMatchObject({
      version: 2,
    });
    expect((await tryOut('POST', '/previews', paths['/previews'].post)).status).toBe(200);
  });

  it.each([
    ['/nowhere', {}, 404],
    ['/books/%zz', {}, 400],
    ['/books', { cookie: 'x'.repeat(20_000) }, 431],
  ])("describes the framework's own error for %s too", async (path, headers, status) => {
    const { required } = (await api.get('/docs-json')).body.components.schemas.ErrorBody;
    const { body } = await api.get(path, headers);
    expect([body.status, Object.keys(body)]).toEqual([status, required]);
  });
});
