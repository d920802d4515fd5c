import { hash, randomBytes } from 'node:crypto';

const ISSUED_KEY = /^kps_[\w-]{43}$/;

export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** The prefix lets a secret scanner, and a person, tell what it is. */
export function newKey(): string {
  return `kps_${newToken()}`;
}

export function looksIssued(key: string): boolean {
  return ISSUED_KEY.test(key);
}

/** Secrets are 256 random bits, so a slow hash would add nothing. */
export function digestOf(secret: string): string {
  return hash('sha256', secret, 'hex');
}
