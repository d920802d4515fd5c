import type { Role } from './caller';

export interface Account {
  name: string;
  role: Role;
  disabled: boolean;
  /** Absent for an account from API_KEYS. */
  createdAt?: string;
}

export type AccountChanges = Partial<Pick<Account, 'role' | 'disabled'>>;

/** The key itself is never stored. */
export interface StoredKey {
  keyId: string;
  account: string;
  digest: string;
  createdAt: string;
}

export interface Invitation {
  digest: string;
  account: string;
  /** In epoch seconds. */
  expiresAt: number;
}

export const INVITATION_SECONDS = 7 * 24 * 60 * 60;
export const MAX_KEYS_PER_ACCOUNT = 100;

const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} .@+_-]{0,62}[\p{L}\p{M}\p{N}])?$/u;

/** What is wrong with a name for a new account, if anything. */
export function nameFault(name: unknown): string | undefined {
  if (typeof name !== 'string' || !NAME.test(name)) {
    return 'must be 1 to 64 letters and digits, which spaces or . @ + _ - may separate';
  }
  return name.toLowerCase() === 'me' ? 'must not be "me", which means the caller' : undefined;
}
