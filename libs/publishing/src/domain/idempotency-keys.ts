import type { BookPublishRequest } from './book-publish-request';

const KEY_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

/** Holds the whole request, so that a repeat can finish what a first try left half done. */
export interface Claim {
  fingerprint: string;
  request: BookPublishRequest;
}

export abstract class IdempotencyKeys {
  /** The first claim to a key wins, also in a race, and every claimant is given the winner. */
  abstract claim(key: string, claim: Claim): Promise<Claim>;

  abstract find(key: string): Promise<Claim | undefined>;

  /** The claims that a repeat could still meet, or also the expired. Not for a request. */
  abstract all(withExpired?: boolean): AsyncIterable<[string, Claim]> | Iterable<[string, Claim]>;

  /** The claims, expired or not, that were made for these publishing records. */
  async *ofRecords(recordIds: ReadonlySet<string>): AsyncIterable<[string, Claim]> {
    for await (const entry of this.all(true)) {
      if (recordIds.has(entry[1].request.publishingRecordId)) yield entry;
    }
  }

  abstract delete(key: string): Promise<void>;
}

export function expiryOf({ request }: Claim): number {
  return Date.parse(request.acceptedAt) + KEY_LIFETIME_MS;
}
