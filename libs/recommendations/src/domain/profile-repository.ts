import type { StagedWrite } from '@app/platform';
import type { BookProfile } from './profile/book-profile';

/** A book's state when it was read. It has no profile once it is removed. */
export interface ProfileChange {
  bookId: string;
  profile?: BookProfile;
}

export interface FeedPage {
  changes: ProfileChange[];
  /** Where to go on from, now or at any later time. */
  cursor: string;
  /** False once the reader has seen all that was committed before this call. */
  more: boolean;
}

/** One profile for each active book, and a feed of their changes. */
export abstract class ProfileRepository {
  /** How long a reader that has caught up should wait before it asks again. */
  abstract readonly pollMs: number;

  abstract stageSave(profile: BookProfile): StagedWrite;

  abstract stageRemoval(bookId: string): StagedWrite;

  /**
   * With no cursor, begins with every profile. A reader that applies each page in order ends up
   * with the state of the store, however late a write commits. A change may come more than once.
   */
  abstract changesAfter(cursor?: string): Promise<FeedPage>;
}
