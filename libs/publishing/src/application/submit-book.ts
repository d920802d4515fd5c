import { createHash, randomUUID } from 'node:crypto';
import type { Caller } from '@app/access';
import type { StoredManuscript } from '@app/catalog';
import { BlobStore, Clock } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type BookPublishRequest, freezeRequest } from '../domain/book-publish-request';
import { BookPublishRequestManager } from '../domain/book-publish-request-manager';
import { IdempotencyConflictException } from '../domain/errors';
import { IdempotencyKeys } from '../domain/idempotency-keys';
import { statusRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { CheckSubmission } from './check-submission';
import { PublishingEvents } from './publishing-events';
import { fileManuscript, type Submission, textManuscript } from './submission';
import { Uploads } from './uploads';

@Injectable()
export class SubmitBook {
  constructor(
    private readonly check: CheckSubmission,
    private readonly uploads: Uploads,
    private readonly blobs: BlobStore,
    private readonly keys: IdempotencyKeys,
    private readonly statuses: PublishingStatusRepository,
    private readonly queue: BookPublishRequestManager,
    private readonly events: PublishingEvents,
    private readonly clock: Clock,
  ) {}

  /** Gives the publishing record's id once the manuscript and the request are durable. */
  async execute(caller: Caller, submission: Submission, idempotencyKey?: string): Promise<string> {
    const own = await this.requestFor(caller, submission);
    if (idempotencyKey === undefined) return this.enqueue(own);

    const fingerprint = fingerprintOf(submission);
    const key = `${caller.account ?? ''}:${idempotencyKey}`;
    const first = await this.keys.claim(key, { fingerprint, request: own });
    const { publishingRecordId } = first.request;
    if (publishingRecordId === own.publishingRecordId) return this.enqueue(own);

    await this.uploads.discard(own.manuscript, submission.cover);
    if (first.fingerprint !== fingerprint) throw new IdempotencyConflictException();
    // Until a worker has started on it, the first try may have died before reaching the queue.
    const history = await this.statuses.history(publishingRecordId);
    return history.length > 1 ? publishingRecordId : this.enqueue(first.request);
  }

  private async requestFor(caller: Caller, submission: Submission): Promise<BookPublishRequest> {
    try {
      const { book, changes } = await this.check.execute(caller, submission);
      return freezeRequest({
        publishingRecordId: `publishingstatus.${randomUUID()}`,
        owner: book ? book.owner : caller.account,
        update: book && {
          bookId: book.bookId,
          removals: book.removals,
          restore: submission.restore,
        },
        changes,
        manuscript: await this.storedManuscript(submission),
        cover: submission.cover?.key,
        acceptedAt: this.clock.now().toISOString(),
      });
    } catch (error) {
      await this.uploads.discard(submission.manuscript, submission.cover);
      throw error;
    }
  }

  private async storedManuscript(submission: Submission): Promise<StoredManuscript | undefined> {
    const { text, manuscript: upload, format } = submission;
    if (text === undefined) return upload && fileManuscript(upload, format);
    const { manuscript, bytes } = textManuscript(text, format);
    await this.blobs.put(manuscript.key, bytes);
    return manuscript;
  }

  private async enqueue(request: BookPublishRequest): Promise<string> {
    await this.statuses.advance(statusRecord(request, 'QUEUED', new Date(request.acceptedAt)));
    await this.queue.add(request);
    this.events.emit('queued');
    return request.publishingRecordId;
  }
}

/** The same for the same content, whatever the order of fields or the names of files. */
function fingerprintOf(submission: Submission): string {
  const { bookId, restore, changes, format, text = '', manuscript, cover } = submission;
  const fields = JSON.stringify(changes, Object.keys(changes).sort());
  return createHash('sha256')
    .update(JSON.stringify([bookId, restore, fields, format, manuscript?.sha256, cover?.sha256]))
    .update(text, 'utf16le')
    .digest('hex');
}
