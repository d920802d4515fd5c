import { Settings } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { AccountRepository } from '../domain/account-repository';
import type { Caller } from '../domain/caller';
import { digestOf, looksIssued } from '../domain/secrets';

/** How long an answer is trusted, counted from when it was asked for. */
const TRUST_MS = 3000;
const MAX_CACHED_KEYS = 10_000;

type Holder = Caller | undefined;

/** Says whose an issued key is, asking the store at most once in three seconds for each key. */
@Injectable()
export class StoredKeys {
  private readonly cache = new LRUCache<string, { holder: Holder | Promise<Holder> }>({
    max: MAX_CACHED_KEYS,
    ttl: TRUST_MS,
  });

  constructor(
    private readonly accounts: AccountRepository,
    private readonly settings: Settings,
  ) {}

  /** Not a promise when the answer is at hand, which spares most requests a turn of the loop. */
  holderOf(key: string): Holder | Promise<Holder> {
    if (!looksIssued(key)) return undefined;
    const digest = digestOf(key);
    const cached = this.cache.get(digest);
    if (cached) return cached.holder;
    const asking = this.read(digest);
    const entry: { holder: Holder | Promise<Holder> } = { holder: asking };
    this.cache.set(digest, entry);
    asking.then(
      (holder) => (entry.holder = holder),
      () => this.cache.delete(digest),
    );
    return asking;
  }

  /** Makes a change take effect on this instance at once. */
  forget(): void {
    this.cache.clear();
  }

  private async read(digest: string): Promise<Holder> {
    const key = await this.accounts.findKey(digest);
    const found = key && (await this.accounts.find(key.account));
    if (!found || found.disabled) return undefined;
    // A name that API_KEYS has since taken belongs to the holder of that entry.
    if (this.settings.apiKeys.some(({ account }) => account === found.name)) return undefined;
    return { account: found.name, role: found.role, admin: found.role === 'admin' };
  }
}
