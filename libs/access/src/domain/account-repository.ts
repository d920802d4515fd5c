import type { Account, AccountChanges, Invitation, StoredKey } from './account';

/** No read is ever stale. */
export abstract class AccountRepository {
  /** False, and no change, if the name is taken. */
  abstract create(account: Account): Promise<boolean>;

  abstract find(name: string): Promise<Account | undefined>;

  /** Up to `limit` accounts whose names follow `after`, in the order of their UTF-8 bytes. */
  abstract list(limit: number, after?: string): Promise<Account[]>;

  /** Sets just the given fields. Undefined if there is no such account. */
  abstract update(name: string, changes: AccountChanges): Promise<Account | undefined>;

  abstract addKey(key: StoredKey): Promise<void>;

  abstract findKey(digest: string): Promise<StoredKey | undefined>;

  abstract keysOf(account: string): Promise<StoredKey[]>;

  abstract removeKey(key: StoredKey): Promise<void>;

  abstract addInvitation(invitation: Invitation): Promise<void>;

  /** May give one that has expired. */
  abstract findInvitation(digest: string): Promise<Invitation | undefined>;

  /** Swaps an invitation for a key, at most once even in a race. False if it is gone. */
  abstract redeem(invitation: Invitation, key: StoredKey): Promise<boolean>;
}

export function compareNames(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}
