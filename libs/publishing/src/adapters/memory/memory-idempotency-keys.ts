import { type Claim, expiryOf, IdempotencyKeys } from '../../domain/idempotency-keys';

export class MemoryIdempotencyKeys extends IdempotencyKeys {
  /** Oldest first. */
  private readonly claims = new Map<string, Claim>();

  async claim(key: string, claim: Claim): Promise<Claim> {
    for (const [oldKey, old] of this.claims) {
      if (expiryOf(old) > Date.now()) break;
      this.claims.delete(oldKey);
    }
    const first = this.claims.get(key) ?? claim;
    this.claims.set(key, first);
    return first;
  }

  async find(key: string): Promise<Claim | undefined> {
    const claim = this.claims.get(key);
    return claim && expiryOf(claim) > Date.now() ? claim : undefined;
  }

  all(withExpired = false): [string, Claim][] {
    return [...this.claims].filter(([, claim]) => withExpired || expiryOf(claim) > Date.now());
  }

  async delete(key: string): Promise<void> {
    this.claims.delete(key);
  }
}
