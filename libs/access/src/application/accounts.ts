import { Clock, decodeCursor, encodeCursor, Log, type Page, Settings } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type Account, type AccountChanges, nameFault } from '../domain/account';
import { AccountRepository, compareNames } from '../domain/account-repository';
import type { Caller, Role } from '../domain/caller';
import { AccountConflictException, AccountNotFoundException } from '../domain/errors';
import { configuredAccounts } from '../domain/key-ring';
import { StoredKeys } from './stored-keys';

const MAX_CURSOR_NAME_LENGTH = 256;

@Injectable()
export class Accounts {
  private readonly configured: Map<string, Account>;

  constructor(
    private readonly repository: AccountRepository,
    private readonly keys: StoredKeys,
    private readonly clock: Clock,
    private readonly log: Log,
    settings: Settings,
  ) {
    this.configured = configuredAccounts(settings.apiKeys);
  }

  async create(caller: Caller, name: string, role: Role): Promise<Account> {
    this.assertNotConfigured(name);
    const account = { name, role, disabled: false, createdAt: this.clock.now().toISOString() };
    if (!(await this.repository.create(account))) {
      throw new AccountConflictException(`There is already an account named ${name}`);
    }
    this.log.info({ by: caller.account, account: name, role }, 'Account created');
    return account;
  }

  /** Stored accounts and those of API_KEYS together, by name. */
  async list(limit: number, cursor?: string): Promise<Page<Account>> {
    const after = cursor === undefined ? undefined : decodeCursor(cursor, isName);
    const stored = await this.repository.list(limit + 1, after);
    const configured = [...this.configured].filter(([name]) => compareNames(name, after ?? '') > 0);
    const byName = new Map([...stored.map((each) => [each.name, each] as const), ...configured]);
    const all = [...byName.values()].sort((a, b) => compareNames(a.name, b.name));
    const nextCursor = all.length > limit ? encodeCursor(all[limit - 1].name) : undefined;
    return { items: all.slice(0, limit), nextCursor };
  }

  async update(caller: Caller, name: string, changes: AccountChanges): Promise<Account> {
    await this.stored(name);
    const account = await this.repository.update(name, changes);
    if (!account) throw new AccountNotFoundException(name);
    this.keys.forget();
    this.log.info({ by: caller.account, account: name, ...changes }, 'Account changed');
    return account;
  }

  isConfigured(name: string): boolean {
    return this.configured.has(name);
  }

  /** An account that the API may change, and give keys and invitations. */
  async stored(name: string): Promise<Account> {
    this.assertNotConfigured(name);
    const account = nameFault(name) ? undefined : await this.repository.find(name);
    if (!account) throw new AccountNotFoundException(name);
    return account;
  }

  private assertNotConfigured(name: string): void {
    if (!this.isConfigured(name)) return;
    throw new AccountConflictException(
      `The account ${name} comes from API_KEYS, and is managed only there`,
    );
  }
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && value.length <= MAX_CURSOR_NAME_LENGTH;
}
