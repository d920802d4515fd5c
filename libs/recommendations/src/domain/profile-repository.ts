import type { StagedWrite } from '@app/platform';
import type { BookProfile } from './profile/book-profile';

/** A book's state when it was read. It has no profile once it is removed. */
export interface ProfileChange {
  bookId: string;
  profile?: BookProfile;
  /** A reader must drop whatever it still holds of the book. */
  erased?: boolean;
}

export interface FeedPage {
  changes: ProfileChange[];
  /** Where to go on from, now or at any later time. */
  cursor: string;
  /** False once the reader has seen all that was committed before this call. */
  more: boolean;
  /** The cursor was older than the feed: forget everything, and begin again with this page. */
  restarted?: boolean;
}

/** One profile for each active book, and a feed of their changes. */
export abstract class ProfileRepository {
  /** How long a reader that has caught up should wait before it asks again. */
  abstract readonly pollMs: number;

  abstract stageSave(profile: BookProfile): StagedWrite;

  abstract stageRemoval(bookId: string): StagedWrite;

  /** A removal that also tells every reader that the book was erased. */
  abstract stageErasure(bookId: string): StagedWrite;

  /** The write, and with it the deletion of a profile that a cluster has made needless. No feed. */
  abstract withDeletion(write: StagedWrite, bookId: string): StagedWrite;

  /**
   * With no cursor, begins with every profile. A reader that applies each page in order ends up
   * with the state of the store, however late a write commits. A change may come more than once.
   */
  abstract changesAfter(cursor?: string): Promise<FeedPage>;
}
