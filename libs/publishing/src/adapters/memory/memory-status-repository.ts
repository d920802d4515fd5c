import type { LocalWrite } from '@app/platform';
import {
  hasEnded,
  inLifeCycleOrder,
  type StatusRecord,
  submissionPosition,
  withoutWords,
} from '../../domain/publishing-status';
import {
  PublishingStatusRepository,
  type SubmissionRef,
} from '../../domain/publishing-status-repository';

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

  override stageQueued(record: StatusRecord): LocalWrite {
    return { apply: () => void this.advance(record) };
  }

  override async submissions(
    owner: string | undefined,
    limit: number,
    before = '~',
  ): Promise<SubmissionRef[]> {
    return [...this.histories.values()]
      .flatMap((history) =>
        history.filter((record) => record.status === 'QUEUED' && record.owner === owner),
      )
      .map((record) => ({
        publishingRecordId: record.publishingRecordId,
        position: submissionPosition(record),
      }))
      .filter(({ position }) => position < before)
      .sort((a, b) => (a.position < b.position ? 1 : -1))
      .slice(0, limit);
  }

  override async eraseBook(bookId: string): Promise<Set<string>> {
    const found = [...this.histories].filter(([, history]) =>
      history.some((record) => record.bookId === bookId),
    );
    for (const [id, history] of found) this.histories.set(id, history.map(withoutWords));
    return new Set(found.map(([id]) => id));
  }

  private records(publishingRecordId: string): StatusRecord[] {
    return this.histories.get(publishingRecordId) ?? [];
  }

  private append(record: StatusRecord): void {
    const id = record.publishingRecordId;
    this.histories.set(id, [...this.records(id), record]);
  }
}
