import { randomUUID } from 'node:crypto';
import type { Caller } from '@app/access';
import { checksumInKey, Clock, PreconditionFailedException } from '@app/platform';
import { Injectable } from '@nestjs/common';
import {
  type BookPublishRequest,
  freezeRequest,
  LONG_MANUSCRIPT_BYTES,
  revisionFiles,
} from '../domain/book-publish-request';
import { IdempotencyConflictException } from '../domain/errors';
import { type Claim, IdempotencyKeys } from '../domain/idempotency-keys';
import { type CheckedSubmission, CheckSubmission } from './check-submission';
import { Enqueue } from './enqueue';
import { FileWriter } from './new-files';
import { Revisions } from './revisions';
import { fingerprintOf, type Submission } from './submission';

export interface SubmitOptions {
  idempotencyKey?: string;
  /** The tags of an If-Match header. */
  ifMatch?: string[];
}

@Injectable()
export class SubmitBook {
  constructor(
    private readonly check: CheckSubmission,
    private readonly revisions: Revisions,
    private readonly writer: FileWriter,
    private readonly keys: IdempotencyKeys,
    private readonly enqueue: Enqueue,
    private readonly clock: Clock,
  ) {}

  /** Gives the publishing record's id once the manuscript and the request are durable. */
  async execute(
    caller: Caller,
    submission: Submission,
    { idempotencyKey, ifMatch }: SubmitOptions,
  ): Promise<string> {
    const key = idempotencyKey && `${caller.account ?? ''}:${idempotencyKey}`;
    let checked: CheckedSubmission;
    try {
      checked = await this.check.execute(caller, submission, { ifMatch });
    } catch (error) {
      // A repeat finds the book changed by its own first try.
      const first =
        key && error instanceof PreconditionFailedException && (await this.keys.find(key));
      if (!first) throw error;
      return this.repeat(first, fingerprintOf(submission));
    }
    const request = await this.requestFor(caller, checked, ifMatch !== undefined);
    if (!key) return this.enqueue.execute(request, checked.title);

    const fingerprint = fingerprintOf(submission);
    const first = await this.keys.claim(key, { fingerprint, request });
    if (first.request.publishingRecordId === request.publishingRecordId) {
      return this.enqueue.execute(request, checked.title);
    }
    await this.writer.discard(revisionFiles(request));
    return this.repeat(first, fingerprint, checked.title);
  }

  private async repeat(first: Claim, fingerprint: string, title?: string): Promise<string> {
    if (first.fingerprint !== fingerprint) throw new IdempotencyConflictException();
    const { publishingRecordId } = first.request;
    if (await this.enqueue.hasStarted(publishingRecordId)) return publishingRecordId;
    return this.enqueue.execute(first.request, title);
  }

  private async requestFor(
    caller: Caller,
    { book, base, submission }: CheckedSubmission,
    isConditional: boolean,
  ): Promise<BookPublishRequest> {
    const revision = await this.revisions.store(submission, book?.bookId);
    const manuscript = revision.manuscript ?? base?.files?.manuscript;
    // The first release recorded no manuscript's size, but its EPUB's is a fair guide.
    const size = checksumInKey(manuscript?.key ?? '')?.size ?? base?.files?.epub.size ?? 0;
    const { print = base?.print } = submission.changes;
    return freezeRequest({
      ...revision,
      publishingRecordId: `publishingstatus.${randomUUID()}`,
      owner: book ? book.owner : caller.account,
      update: book && {
        bookId: book.bookId,
        removals: book.removals,
        restore: submission.restore,
        onlyAfter: isConditional ? book.version : undefined,
      },
      isLong: size > LONG_MANUSCRIPT_BYTES || Boolean(print),
      acceptedAt: this.clock.now().toISOString(),
    });
  }
}
