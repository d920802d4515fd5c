import type { StagedWrite } from '@app/platform';
import type { StatusRecord } from './publishing-status';

export abstract class PublishingStatusRepository {
  /** In life-cycle order, and empty for an unknown id. Never stale. */
  abstract history(publishingRecordId: string): Promise<StatusRecord[]>;

  /** Adds QUEUED or IN_PROGRESS. False, and no change, if the history has that status already. */
  abstract advance(record: StatusRecord): Promise<boolean>;

  /** Adds SUCCESSFUL or FAILED, on the condition that the history has no end yet. */
  abstract stageEnd(record: StatusRecord): StagedWrite;
}
