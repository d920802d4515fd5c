import type { LocalWrite } from '@app/platform';
import { hasEnded, inLifeCycleOrder, type StatusRecord } from '../../domain/publishing-status';
import { PublishingStatusRepository } from '../../domain/publishing-status-repository';

export class MemoryStatusRepository extends PublishingStatusRepository {
  private readonly histories = new Map<string, StatusRecord[]>();

  async history(publishingRecordId: string): Promise<StatusRecord[]> {
    return inLifeCycleOrder(this.records(publishingRecordId));
  }

  async advance(record: StatusRecord): Promise<boolean> {
    const isNew = this.records(record.publishingRecordId).every((r) => r.status !== record.status);
    if (isNew) this.append(record);
    return isNew;
  }

  stageEnd(record: StatusRecord): LocalWrite {
    return {
      holds: () => !hasEnded(this.records(record.publishingRecordId)),
      apply: () => this.append(record),
    };
  }

  private records(publishingRecordId: string): StatusRecord[] {
    return this.histories.get(publishingRecordId) ?? [];
  }

  private append(record: StatusRecord): void {
    const id = record.publishingRecordId;
    this.histories.set(id, [...this.records(id), record]);
  }
}
