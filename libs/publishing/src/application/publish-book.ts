import { type BookVersion, CatalogRepository, EraseBook } from '@app/catalog';
import { Clock, DomainEvents, Log, Metrics, Transactions } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookPublishRequest } from '../domain/book-publish-request';
import type { Delivery } from '../domain/book-publish-request-manager';
import { type Failure, failure, failureOf } from '../domain/failure';
import { failureRecord, hasEnded, statusRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { CommitRequest, type Outcome, type Retry } from './commit-request';
import { PublishingEvents } from './publishing-events';
import { retryDuringOutage } from './retry-during-outage';

/** Well past ten, so that a request which was only present at that many crashes is spared. */
export const MAX_ATTEMPTS = 15;

/** Takes one request to the end of its history. Repeating it, even at once, changes nothing. */
@Injectable()
export class PublishBook {
  constructor(
    private readonly statuses: PublishingStatusRepository,
    private readonly catalog: CatalogRepository,
    private readonly commitRequest: CommitRequest,
    private readonly eraseBook: EraseBook,
    private readonly transactions: Transactions,
    private readonly domainEvents: DomainEvents,
    private readonly events: PublishingEvents,
    private readonly clock: Clock,
    private readonly metrics: Metrics,
    private readonly log: Log,
  ) {}

  /** Resolves only once the history has ended. */
  async execute({ request, attempt }: Delivery, signal: AbortSignal): Promise<void> {
    const { publishingRecordId } = request;
    const retry: Retry = (step) =>
      retryDuringOutage(step, signal, (err) =>
        this.log.warn({ publishingRecordId, err }, 'Waiting for the storage'),
      );

    const startedAt = this.clock.now();
    const started = statusRecord(request, 'IN_PROGRESS', startedAt);
    if (await retry(() => this.statuses.advance(started))) {
      this.metrics.queueWaitSeconds.observe((+startedAt - Date.parse(request.acceptedAt)) / 1000);
    } else if (hasEnded(await retry(() => this.statuses.history(publishingRecordId)))) return;

    const outcome =
      attempt > MAX_ATTEMPTS ? failure('INTERRUPTED') : await this.publish(request, retry, signal);
    const endedHere =
      outcome && ('book' in outcome || (await retry(() => this.fail(request, outcome))));
    this.events.emit(`ended ${publishingRecordId}`);
    if (endedHere) this.observe(request, outcome, startedAt);
  }

  private async publish(
    request: BookPublishRequest,
    retry: Retry,
    signal: AbortSignal,
  ): Promise<Outcome> {
    try {
      return await this.commitRequest.execute(request, retry, signal);
    } catch (err) {
      signal.throwIfAborted();
      const cause = failureOf(err);
      const fields = { publishingRecordId: request.publishingRecordId, err };
      if (cause.code === 'UNEXPECTED') this.log.error(fields, 'Unexpected error');
      if (cause.code === 'STORED_FILE_LOST') this.log.error(fields, 'A stored file is lost');
      return cause;
    }
  }

  /** False if the history had ended already. */
  private async fail(request: BookPublishRequest, given: Failure): Promise<boolean> {
    const { publishingRecordId, owner, update } = request;
    const book = update && (await this.catalog.latest(update.bookId));
    const cause = book?.erased ? failure('BOOK_ERASED') : given;
    const record = failureRecord(request, this.clock.now(), cause);
    const data = { publishingRecordId, owner, message: record.statusMessage };
    return this.transactions.commit([
      this.statuses.stageEnd(record),
      ...this.domainEvents.stage({ type: 'book.failed', data }),
      // The request itself held some of the book's words, and may have outlived the erasure.
      ...(book?.erased ? [this.eraseBook.stageJob(book.bookId)] : []),
    ]);
  }

  private observe(
    request: BookPublishRequest,
    outcome: { book: BookVersion } | Failure,
    startedAt: Date,
  ): void {
    const ms = +this.clock.now() - +startedAt;
    const { publishingRecordId, update } = request;
    this.metrics.publishSeconds.observe(ms / 1000);
    this.metrics.publications.inc({ outcome: 'book' in outcome ? 'SUCCESSFUL' : 'FAILED' });
    if ('book' in outcome) {
      const { bookId, version } = outcome.book;
      return this.log.info({ publishingRecordId, bookId, version, ms }, 'Published');
    }
    const fields = { publishingRecordId, bookId: update?.bookId, code: outcome.code, ms };
    this.log.info(fields, 'Failed to publish');
  }
}
