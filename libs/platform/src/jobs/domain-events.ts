import type { StagedWrite } from '../storage/transactions';

/** A book or draft from a service with no API_KEYS has no owner. */
interface EventData {
  'book.published': { bookId: string; version: number; publishingRecordId: string; owner?: string };
  'book.failed': { publishingRecordId: string; owner?: string; message: string };
  'book.removed': { bookId: string; owner?: string };
  'draft.in_review': { draftId: string; owner?: string };
  'draft.returned': { draftId: string; owner?: string };
}

export type DomainEvent = {
  [Type in keyof EventData]: { type: Type; data: EventData[Type] };
}[keyof EventData];

type Subscriber = (event: DomainEvent) => StagedWrite[];

/** Lets a module announce a change in that change's own transaction, not knowing who listens. */
export class DomainEvents {
  private readonly subscribers: Subscriber[] = [];

  /** The writes to commit with the change: none if no one has subscribed. */
  stage(event: DomainEvent): StagedWrite[] {
    return this.subscribers.flatMap((subscriber) => subscriber(event));
  }

  subscribe(subscriber: Subscriber): void {
    this.subscribers.push(subscriber);
  }
}
