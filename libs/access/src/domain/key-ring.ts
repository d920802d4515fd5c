import { createHash, timingSafeEqual } from 'node:crypto';
import type { ApiKey } from '@app/platform';
import type { Caller } from './caller';

export class KeyRing {
  private readonly entries: { digest: Buffer; caller: Caller }[];

  constructor(keys: readonly ApiKey[]) {
    this.entries = keys.map(({ key, ...caller }) => ({ digest: digestOf(key), caller }));
  }

  /** Compares digests, and all of them, so the time tells neither a key's length nor its place. */
  holderOf(key: string): Caller | undefined {
    const given = digestOf(key);
    return this.entries.filter(({ digest }) => timingSafeEqual(digest, given))[0]?.caller;
  }
}

function digestOf(key: string): Buffer {
  return createHash('sha256').update(key).digest();
}
