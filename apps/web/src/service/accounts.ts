import { queryOf } from './catalog';
import { request, requestJson } from './request';
import type { Account, Key, Page, Role, Body } from './types';

const accountPath = (name: string): string => `accounts/${encodeURIComponent(name)}`;

export async function listAccounts(cursor?: string): Promise<Page<Account>> {
  const { accounts, nextCursor } = await requestJson<Body<'AccountsAnswer'>>(
    `accounts${queryOf({ cursor })}`,
  );
  return { items: accounts, nextCursor };
}

export async function createAccount(name: string, role: Role): Promise<void> {
  await request('accounts', { method: 'POST', json: { name, role } });
}

export async function changeAccount(
  name: string,
  change: { role?: Role; disabled?: boolean },
): Promise<void> {
  await request(accountPath(name), { method: 'PATCH', json: change });
}

export async function invite(name: string): Promise<string> {
  return (
    await requestJson<Body<'InvitationAnswer'>>(`${accountPath(name)}/invitations`, {
      method: 'POST',
    })
  ).url;
}

export async function acceptInvitation(token: string): Promise<string> {
  const call = { method: 'POST', json: { token }, withoutAsking: true } as const;
  return (await requestJson<Body<'NewKeyAnswer'>>('invitations/accept', call)).key;
}

export async function listKeys(name: string): Promise<Key[]> {
  return (await requestJson<Body<'KeysAnswer'>>(`${accountPath(name)}/keys`)).keys;
}

export async function createKey(name: string): Promise<string> {
  return (await requestJson<Body<'NewKeyAnswer'>>(`${accountPath(name)}/keys`, { method: 'POST' }))
    .key;
}

export async function revokeKey(name: string, keyId: string): Promise<void> {
  await request(`${accountPath(name)}/keys/${encodeURIComponent(keyId)}`, { method: 'DELETE' });
}
