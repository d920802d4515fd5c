import type { FeedPage } from '../domain/profile-repository';
import { decodeProfile } from '../domain/profile/profile-codec';

/** A page is read and decoded in one go, which must take only a few milliseconds. */
export const PAGE_SIZE = 200;
export const POLL_MS = 250;

/** A book's only row. Each change replaces it with one at the end of the sequence. */
export interface FeedRow {
  sequence: number;
  bookId: string;
  profile: Uint8Array | null;
}

export function pageOf(rows: readonly FeedRow[], cursor: string): FeedPage {
  return {
    changes: rows.map(({ bookId, profile }) => ({ bookId, profile: decodeProfile(profile) })),
    cursor: String(rows.at(-1)?.sequence ?? cursor),
    more: rows.length === PAGE_SIZE,
  };
}
