import type { ApiKey } from '@app/platform';
import type { Account } from './account';
import type { Caller } from './caller';
import { digestOf } from './secrets';

/** The keys of API_KEYS. They are found by digest, so the time taken tells nothing of any key. */
export class KeyRing {
  private readonly holders = new Map<string, Caller>();

  constructor(keys: readonly ApiKey[]) {
    for (const { key, account, admin } of keys) {
      this.holders.set(digestOf(key), { account, admin, role: admin ? 'admin' : 'author' });
    }
  }

  holderOf(key: string): Caller | undefined {
    return this.holders.get(digestOf(key));
  }
}

/** The accounts of API_KEYS, by name. One with any admin's key is shown as an admin. */
export function configuredAccounts(keys: readonly ApiKey[]): Map<string, Account> {
  const accounts = new Map<string, Account>();
  for (const { account: name, admin } of keys) {
    if (accounts.get(name)?.role === 'admin') continue;
    accounts.set(name, { name, role: admin ? 'admin' : 'author', disabled: false });
  }
  return accounts;
}
