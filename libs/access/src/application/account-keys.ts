import { randomUUID } from 'node:crypto';
import { Clock, Log } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { INVITATION_SECONDS, MAX_KEYS_PER_ACCOUNT, type StoredKey } from '../domain/account';
import { AccountRepository } from '../domain/account-repository';
import { type Caller, hasRole, type Role } from '../domain/caller';
import {
  AccountConflictException,
  ForbiddenException,
  InvitationNotFoundException,
  KeyNotFoundException,
} from '../domain/errors';
import { digestOf, newKey, newToken } from '../domain/secrets';
import { Accounts } from './accounts';
import { StoredKeys } from './stored-keys';

export interface IssuedKey {
  keyId: string;
  key: string;
}

/** Issues and revokes keys, directly or by invitation. */
@Injectable()
export class AccountKeys {
  constructor(
    private readonly accounts: Accounts,
    private readonly repository: AccountRepository,
    private readonly storedKeys: StoredKeys,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  async issue(caller: Caller, name: string): Promise<IssuedKey> {
    assertSelfOrAdmin(caller, name);
    await this.accounts.stored(name);
    const { key, stored } = await this.newKeyFor(name);
    await this.repository.addKey(stored);
    this.log.info({ by: caller.account, account: name, keyId: stored.keyId }, 'Key issued');
    return { keyId: stored.keyId, key };
  }

  /** Oldest first. */
  async list(caller: Caller, name: string): Promise<StoredKey[]> {
    assertSelfOrAdmin(caller, name);
    if (this.accounts.isConfigured(name)) return [];
    await this.accounts.stored(name);
    const keys = await this.repository.keysOf(name);
    return keys.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  }

  async revoke(caller: Caller, name: string, keyId: string): Promise<void> {
    const key = (await this.list(caller, name)).find((each) => each.keyId === keyId);
    if (!key) throw new KeyNotFoundException(name);
    await this.repository.removeKey(key);
    this.storedKeys.forget();
    this.log.info({ by: caller.account, account: name, keyId }, 'Key revoked');
  }

  async invite(caller: Caller, name: string): Promise<{ token: string; expiresAt: Date }> {
    if ((await this.accounts.stored(name)).disabled) {
      throw new AccountConflictException(`The account ${name} is disabled; enable it first`);
    }
    const token = newToken();
    const expiresAt = Math.floor(+this.clock.now() / 1000) + INVITATION_SECONDS;
    await this.repository.addInvitation({ digest: digestOf(token), account: name, expiresAt });
    this.log.info({ by: caller.account, account: name }, 'Invitation made');
    return { token, expiresAt: new Date(expiresAt * 1000) };
  }

  async accept(token: string): Promise<IssuedKey & { account: string; role: Role }> {
    const invitation = await this.repository.findInvitation(digestOf(token));
    if (!invitation || invitation.expiresAt * 1000 <= +this.clock.now()) {
      throw new InvitationNotFoundException();
    }
    const { name, role, disabled } = await this.accounts.stored(invitation.account);
    if (disabled) throw new ForbiddenException(`The account ${name} is disabled`);
    const { key, stored } = await this.newKeyFor(name);
    if (!(await this.repository.redeem(invitation, stored)))
      throw new InvitationNotFoundException();
    this.log.info({ account: name, keyId: stored.keyId }, 'Invitation accepted');
    return { account: name, role, keyId: stored.keyId, key };
  }

  private async newKeyFor(account: string): Promise<{ key: string; stored: StoredKey }> {
    if ((await this.repository.keysOf(account)).length >= MAX_KEYS_PER_ACCOUNT) {
      throw new AccountConflictException(
        `An account may have ${MAX_KEYS_PER_ACCOUNT} keys; revoke one first`,
      );
    }
    const key = newKey();
    const createdAt = this.clock.now().toISOString();
    const keyId = `key.${randomUUID()}`;
    return { key, stored: { keyId, account, digest: digestOf(key), createdAt } };
  }
}

function assertSelfOrAdmin(caller: Caller, name: string): void {
  if (caller.account === name || hasRole(caller, 'admin')) return;
  throw new ForbiddenException(
    "Only the account itself, or an admin, may manage an account's keys",
  );
}
