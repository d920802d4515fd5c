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
}
