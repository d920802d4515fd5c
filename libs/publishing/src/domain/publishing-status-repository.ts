import type { StagedWrite } from '@app/platform';
import type { StatusRecord } from './publishing-status';

export interface SubmissionRef {
  publishingRecordId: string;
  position: string;
}

export abstract class PublishingStatusRepository {
  /** In life-cycle order, and empty for an unknown id. Never stale. */
  abstract history(publishingRecordId: string): Promise<StatusRecord[]>;

  /** Adds QUEUED or IN_PROGRESS. False, and no change, if the history has that status already. */
  abstract advance(record: StatusRecord): Promise<boolean>;

  /** Adds SUCCESSFUL or FAILED, on the condition that the history has no end yet. */
  abstract stageEnd(record: StatusRecord): StagedWrite;

  /** Adds QUEUED in another's transaction, with no condition. */
  stageQueued(_record: StatusRecord): StagedWrite {
    throw new Error('This repository cannot begin a history in a transaction');
  }

  /** An owner's submissions below the position `before`, newest first. */
  submissions(
    _owner: string | undefined,
    _limit: number,
    _before?: string,
  ): Promise<SubmissionRef[]> {
    throw new Error('This repository cannot list submissions');
  }

  /** Takes a book's words out of its histories, and gives their ids. */
  eraseBook(_bookId: string): Promise<Set<string>> {
    throw new Error('This repository cannot erase');
  }
}
