import { openTestStorage, storageKinds } from '@test/stores';
import { openAccountRepository } from '../adapters/account-adapters';
import { accountsTable } from '../adapters/dynamodb/dynamo-account-repository';

const createdAt = '2026-01-02T03:04:05.000Z';
const account = (name) => ({ name, role: 'author', disabled: false, createdAt });
const key = (keyId, owner) => ({ keyId, account: owner, digest: `digest-${keyId}`, createdAt });

describe.each(storageKinds)('AccountRepository on %s', (kind) => {
  let opened, accounts;
  beforeAll(async () => {
    opened = await openTestStorage(kind, ({ catalogTable }) => [accountsTable(catalogTable)]);
    accounts = openAccountRepository(opened.storage);
  });
  afterAll(() => opened.close());

  it('gives a name to the first who asks, and lists names in order', async () => {
    for (const name of ['émile', 'bea', 'Zed'])
      expect(await accounts.create(account(name))).toBe(true);
    expect(await accounts.create({ ...account('bea'), role: 'admin' })).toBe(false);
    expect(await accounts.list(2)).toEqual([account('Zed'), account('bea')]);
    expect(await accounts.list(2, 'c')).toEqual([account('émile')]);
  });

  it('changes only the fields given, and makes no account in doing so', async () => {
    await accounts.create(account('Ada'));
    await Promise.all([
      accounts.update('Ada', { disabled: true }),
      accounts.update('Ada', { role: 'editor' }),
    ]);
    expect(await accounts.update('Ada', {})).toEqual({
      ...account('Ada'),
      role: 'editor',
      disabled: true,
    });
    expect(await accounts.update('nobody', { disabled: true })).toBeUndefined();
    expect(await accounts.find('nobody')).toBeUndefined();
  });

  it('finds a key by its digest and by its account until it is removed', async () => {
    const [first, second] = [key('1', 'bea'), key('2', 'bea')];
    for (const each of [first, second, key('3', 'beatrix')]) await accounts.addKey(each);
    expect(await accounts.findKey(first.digest)).toEqual(first);
    await accounts.removeKey(first);
    expect(await accounts.findKey(first.digest)).toBeUndefined();
    expect(await accounts.keysOf('bea')).toEqual([second]);
  });

  it('redeems an invitation once, also in a race', async () => {
    const invitation = { digest: 'token', account: 'Zed', expiresAt: 4_000_000_000 };
    await accounts.addInvitation(invitation);
    expect(await accounts.findInvitation('token')).toEqual(invitation);
    const won = await Promise.all(
      ['4', '5', '6'].map((id) => accounts.redeem(invitation, key(id, 'Zed'))),
    );
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await accounts.keysOf('Zed')).toHaveLength(1);
    expect(await accounts.findInvitation('token')).toBeUndefined();
  });
});
