import { Injectable } from '@nestjs/common';
import type { BookPublishRequest } from '../domain/book-publish-request';
import { BookPublishRequestManager } from '../domain/book-publish-request-manager';
import { queuedRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { PublishingEvents } from './publishing-events';

/** Begins a request's history and queues it. Safe to repeat. */
@Injectable()
export class Enqueue {
  constructor(
    private readonly statuses: PublishingStatusRepository,
    private readonly queue: BookPublishRequestManager,
    private readonly events: PublishingEvents,
  ) {}

  async execute(request: BookPublishRequest, title: string | undefined): Promise<string> {
    await this.statuses.advance(queuedRecord(request, title));
    await this.queue.add(request);
    this.events.emit('queued');
    return request.publishingRecordId;
  }

  /** Until a worker has started on a request, an earlier try may have died short of the queue. */
  async hasStarted(publishingRecordId: string): Promise<boolean> {
    return (await this.statuses.history(publishingRecordId)).length > 1;
  }
}
