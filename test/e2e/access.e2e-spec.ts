import { request } from 'node:http';
import { preparedStore, startApp, useService } from '@test/app';
import { clientOf } from '@test/client';
import { sharedStorageKinds } from '@test/stores';

const API_KEYS = 'owner:owner-key,other:other-key,boss:admin-key:admin';
const as = (api, caller) =>
  clientOf(api.url, caller === 'nobody' ? {} : { authorization: `Bearer ${caller}-key` });

describe('keys', () => {
  const api = useService('memory', {
    API_KEYS: `${API_KEYS},busy:busy-key`,
    WRITES_PER_MINUTE: '5',
  });
  const basic = { authorization: `Basic ${btoa('anyone:owner-key')}` };

  it("are asked for and taken as a Basic password, but not from another site's form", async () => {
    expect((await api.get('/opds')).headers['www-authenticate']).toMatch(/^Basic /);
    expect((await api.get('/opds', basic)).status).toBe(200);
    expect((await api.submit({}, { ...basic, origin: 'https://elsewhere.example' })).status).toBe(
      403,
    );
  });

  it('keep idempotency keys apart', async () => {
    const submit = (caller, title) =>
      as(api, caller).submit({ title }, { 'idempotency-key': 'same' });
    expect([(await submit('owner', 'A')).status, (await submit('other', 'B')).status]).toEqual([
      202, 202,
    ]);
  });

  it("leave a book with its owner after an admin's update", async () => {
    const { bookId } = await as(api, 'owner').publish();
    const update = await as(api, 'admin').submit({ bookId });
    expect(await as(api, 'owner').end(update)).toMatchObject({ version: 2 });
    expect((await as(api, 'owner').remove(bookId)).status).toBe(200);
  });

  it("limit an account's writes, not its reads", async () => {
    const busy = as(api, 'busy');
    const answers = await Promise.all(Array.from({ length: 7 }, () => busy.remove('book.none')));
    const refused = answers.filter(({ status }) => status === 429);
    expect(refused).toHaveLength(2);
    expect(refused[0].body.error).toBe('TooManyRequestsException');
    expect(Number(refused[0].headers['retry-after'])).toBeGreaterThan(0);
    expect((await busy.get('/books')).status).toBe(200);
  });
});

describe('with no keys', () => {
  const api = useService('memory');
  const statusWith = (headers) =>
    new Promise((resolve) =>
      request(`${api.url}/books`, { headers }, (answer) =>
        resolve(answer.resume().statusCode),
      ).end(),
    );

  it.each([
    [{ host: 'localhost:3000', origin: 'http://localhost:3000' }, 200],
    [{ host: '[::1]:3000' }, 200],
    [{ host: 'rebound.example:3000' }, 403],
    [{ host: 'localhost.example' }, 403],
    [{ origin: 'https://elsewhere.example' }, 403],
    [{ origin: 'http://localhost:1' }, 403],
    [{ origin: 'null' }, 403],
  ])('%j is answered %i', async (headers, status) =>
    expect(await statusWith(headers)).toBe(status),
  );
});

describe.each(sharedStorageKinds)('ownership on %s', (kind) => {
  it("is stored, and a book from before there were keys is the admins'", async () => {
    const store = await preparedStore(kind);
    const open = await startApp(store.env);
    const ownerless = (await open.publish()).bookId;
    await open.stop();
    const api = await startApp({ ...store.env, API_KEYS });
    const owned = (await as(api, 'owner').publish()).bookId;
    const statuses = [];
    for (const [caller, bookId] of [
      ['owner', ownerless],
      ['admin', ownerless],
      ['other', owned],
      ['owner', owned],
    ]) {
      statuses.push((await as(api, caller).remove(bookId)).status);
    }
    await api.stop();
    store.remove();
    expect(statuses).toEqual([403, 200, 403, 200]);
  });
});
