import type { Account, AccountChanges, Invitation, StoredKey } from '../../domain/account';
import { AccountRepository, compareNames } from '../../domain/account-repository';

export class MemoryAccountRepository extends AccountRepository {
  private readonly accounts = new Map<string, Account>();
  private readonly keys = new Map<string, StoredKey>();
  private readonly invitations = new Map<string, Invitation>();

  async create(account: Account): Promise<boolean> {
    if (this.accounts.has(account.name)) return false;
    this.accounts.set(account.name, account);
    return true;
  }

  async find(name: string): Promise<Account | undefined> {
    return this.accounts.get(name);
  }

  async list(limit: number, after = ''): Promise<Account[]> {
    return [...this.accounts.values()]
      .filter(({ name }) => compareNames(name, after) > 0)
      .sort((a, b) => compareNames(a.name, b.name))
      .slice(0, limit);
  }

  async update(name: string, changes: AccountChanges): Promise<Account | undefined> {
    const before = this.accounts.get(name);
    if (!before) return undefined;
    const { role = before.role, disabled = before.disabled } = changes;
    this.accounts.set(name, { ...before, role, disabled });
    return this.accounts.get(name);
  }

  async addKey(key: StoredKey): Promise<void> {
    this.keys.set(key.digest, key);
  }

  async findKey(digest: string): Promise<StoredKey | undefined> {
    return this.keys.get(digest);
  }

  async keysOf(account: string): Promise<StoredKey[]> {
    return [...this.keys.values()].filter((key) => key.account === account);
  }

  async removeKey({ digest }: StoredKey): Promise<void> {
    this.keys.delete(digest);
  }

  async addInvitation(invitation: Invitation): Promise<void> {
    this.invitations.set(invitation.digest, invitation);
  }

  async findInvitation(digest: string): Promise<Invitation | undefined> {
    return this.invitations.get(digest);
  }

  async redeem({ digest }: Invitation, key: StoredKey): Promise<boolean> {
    if (!this.invitations.delete(digest)) return false;
    this.keys.set(key.digest, key);
    return true;
  }
}
