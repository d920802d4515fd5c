import type { FeedPage, ProfileChange } from '../domain/profile-repository';
import { decodeProfile } from '../domain/profile/profile-codec';

/** A page is read and decoded in one go, which must take only a few milliseconds. */
export const PAGE_SIZE = 200;
export const POLL_MS = 250;
/** In place of a profile. No profile has this format byte. */
export const ERASED = Buffer.from([0]);

/** A book's only row. Each change replaces it with one at the end of the sequence. */
export interface FeedRow {
  sequence: number;
  bookId: string;
  profile: Uint8Array | null;
}

export function pageOf(rows: readonly FeedRow[], cursor: string): FeedPage {
  return {
    changes: rows.map(changeOf),
    cursor: String(rows.at(-1)?.sequence ?? cursor),
    more: rows.length === PAGE_SIZE,
  };
}

function changeOf({ bookId, profile }: FeedRow): ProfileChange {
  return { bookId, profile: decodeProfile(profile), erased: profile?.[0] === ERASED[0] };
}
