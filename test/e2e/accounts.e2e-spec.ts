import { Clock, Log } from '@app/platform';
import { preparedStore, startApp, useService } from '@test/app';
import { clientOf } from '@test/client';
import { eventually } from '@test/eventually';
import { sharedStorageKinds } from '@test/stores';
import { AccountRepository } from '../../libs/access/src/domain/account-repository';

const API_KEYS = 'boss:boss-key:admin,old:old-key';
const as = (api, key) => clientOf(api.url, { authorization: `Bearer ${key}` });
const tokenOf = ({ body }) => body.url.split('/').pop();

async function addAccount(api, name, role = 'author') {
  const boss = as(api, 'boss-key');
  expect((await boss.send('POST', '/accounts', { name, role })).status).toBe(201);
  return (await boss.send('POST', `/accounts/${encodeURIComponent(name)}/keys`)).body;
}

describe('accounts', () => {
  const api = useService('memory', {
    API_KEYS,
    SITE_NAME: 'Harbour Press',
    CORS_ORIGINS: 'https://shop.example',
  });
  const boss = (...request) => as(api, 'boss-key').send(...request);
  const accept = (token) => api.send('POST', '/invitations/accept', { token });

  it('tells anyone about the site, and a key whose it is', async () => {
    expect((await api.get('/site')).body).toEqual({
      name: 'Harbour Press',
      readAccess: 'key',
      review: 'off',
      needsKey: true,
    });
    expect((await as(api, 'old-key').get('/me')).body).toEqual({ account: 'old', role: 'author' });
  });

  it('applies a new role, a disabling and a revocation at once', async () => {
    const { key, keyId } = await addAccount(api, 'Inès Roy');
    const path = '/accounts/In%C3%A8s%20Roy';
    const me = async () => (await as(api, key).get('/me')).body;
    expect(await me()).toEqual({ account: 'Inès Roy', role: 'author' });
    await boss('PATCH', path, { role: 'reader' });
    expect(await me()).toMatchObject({ role: 'reader' });
    expect((await boss('PATCH', path, { disabled: true })).body.account).toMatchObject({
      role: 'reader',
      disabled: true,
    });
    expect(await me()).toMatchObject({ status: 401 });
    await boss('PATCH', path, { disabled: false });
    expect((await as(api, key).get(`${path}/keys`)).body).toEqual({
      keys: [{ keyId, createdAt: expect.any(String) }],
    });
    expect((await as(api, key).send('DELETE', `${path}/keys/${keyId}`)).body).toEqual({});
    expect(await me()).toMatchObject({ status: 401 });
  });

  it('stores and logs no key, and asks the store once for many requests', async () => {
    const repository = api.app.get(AccountRepository);
    const [added, asked] = ['addKey', 'findKey'].map((name) => jest.spyOn(repository, name));
    const logged = jest.spyOn(api.app.get(Log), 'info');
    const { key } = await addAccount(api, 'busy');
    await Promise.all(Array.from({ length: 20 }, () => as(api, key).get('/me')));
    expect(asked.mock.calls.length).toBeLessThan(3);
    expect(JSON.stringify([added.mock.calls, asked.mock.calls, logged.mock.calls])).not.toContain(
      key.slice(4),
    );
  });

  it('lets an invitation work once, and for seven days', async () => {
    await addAccount(api, 'guest', 'editor');
    const [first, second] = [
      await boss('POST', '/accounts/guest/invitations'),
      await boss('POST', '/accounts/guest/invitations'),
    ];
    expect(first.body.url).toBe(`${api.url}/#/invitation/${tokenOf(first)}`);
    expect((await as(api, tokenOf(first)).get('/me')).status).toBe(401);
    const answers = await Promise.all([accept(tokenOf(first)), accept(tokenOf(first))]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 404]);
    const { key } = answers.find(({ status }) => status === 201).body;
    expect((await as(api, key).get('/me')).body).toEqual({ account: 'guest', role: 'editor' });
    jest
      .spyOn(api.app.get(Clock), 'now')
      .mockReturnValueOnce(new Date(Date.now() + 7 * 86_400_000));
    expect((await accept(tokenOf(second))).status).toBe(404);
  });

  it.each([
    ['POST', '/accounts', { name: 'old', role: 'author' }, 409],
    ['POST', '/accounts/old/keys', undefined, 409],
    ['POST', '/accounts/old/invitations', undefined, 409],
    ['PATCH', '/accounts/boss', { disabled: true }, 409],
    ['POST', '/accounts', { name: 'me', role: 'author' }, 400],
    ['POST', '/accounts', { name: 'a:b', role: 'author' }, 400],
    ['POST', '/accounts', { name: 'ok', role: 'king' }, 400],
    ['POST', '/accounts', [], 400],
    ['PATCH', '/accounts/nobody', { role: null }, 400],
    ['PATCH', '/accounts/nobody', { role: 'reader' }, 404],
    ['GET', '/accounts?cursor=x', undefined, 400],
    ['POST', '/invitations/accept', { token: 'x'.repeat(5000) }, 413],
  ])('answers %s %s with an error (%#)', async (method, path, body, status) =>
    expect((await boss(method, path, body)).body).toMatchObject({ status }),
  );

  it('pages through stored accounts and those of API_KEYS together', async () => {
    await addAccount(api, 'carl');
    const names = [];
    for (let cursor = ''; cursor !== undefined;) {
      const { body } = await boss('GET', `/accounts?limit=2&cursor=${cursor}`);
      names.push(...body.accounts.map(({ name }) => name));
      cursor = body.nextCursor;
    }
    expect(names).toEqual([...new Set(names)].sort());
    expect(names).toEqual(expect.arrayContaining(['boss', 'carl', 'old']));
  });

  it("lets only a listed site's pages call it, and never with a browser's own credentials", async () => {
    const preflight = (origin) =>
      api.send('OPTIONS', '/books', undefined, {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization',
      });
    const { status, headers } = await preflight('https://shop.example');
    expect([
      status,
      headers['access-control-allow-origin'],
      headers['access-control-allow-headers'],
    ]).toEqual([204, 'https://shop.example', 'authorization']);
    expect(headers).not.toHaveProperty('access-control-allow-credentials');
    expect((await preflight('https://other.example')).headers).not.toHaveProperty(
      'access-control-allow-origin',
    );
    expect(await api.get('/books', { origin: 'https://shop.example' })).toMatchObject({
      status: 401,
      headers: { 'access-control-expose-headers': expect.stringContaining('etag') },
    });
  });
});

describe('with no API_KEYS', () => {
  const api = useService('memory', { CORS_ORIGINS: 'https://shop.example,http://localhost:5173' });

  it('the one person is an editor, and there are no accounts', async () => {
    expect((await api.get('/me')).body).toEqual({ role: 'editor' });
    expect((await api.send('POST', '/accounts', { name: 'ada', role: 'admin' })).status).toBe(403);
  });

  it('only listed pages on this machine may call', async () => {
    expect((await api.get('/books', { origin: 'http://localhost:5173' })).status).toBe(200);
    expect((await api.get('/books', { origin: 'https://shop.example' })).status).toBe(403);
  });
});

describe.each(sharedStorageKinds)('two instances on %s', (kind) => {
  it('share keys, and both stop taking a revoked one', async () => {
    const store = await preparedStore(kind);
    const env = { ...store.env, API_KEYS, ROLE: 'api' };
    const [first, second] = [await startApp(env), await startApp(env)];
    const { key, keyId } = await addAccount(first, 'ada');
    expect((await as(second, key).get('/me')).status).toBe(200);
    await as(first, 'boss-key').send('DELETE', `/accounts/ada/keys/${keyId}`);
    await eventually(
      async () => expect((await as(second, key).get('/me')).status).toBe(401),
      10_000,
    );
    await Promise.all([first.stop(), second.stop()]);
    store.remove();
  });
});
