import { AddVersion, type BookVersion, CatalogRepository, newBookId } from '@app/catalog';
import { ManuscriptError } from '@app/ebook';
import { Clock, describeError, Log, Metrics, Transactions } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookPublishRequest } from '../domain/book-publish-request';
import type { Delivery } from '../domain/book-publish-request-manager';
import { failureRecord, hasEnded, statusRecord, successRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { type Edition, Editions } from './editions';
import { PublishingEvents } from './publishing-events';
import { waitOutOutages } from './wait-out-outages';

/** Well past ten, so that a request which was only present at that many crashes is spared. */
export const MAX_ATTEMPTS = 15;

const KEEPS_CRASHING =
  'Work on this book was cut short again and again, so it was given up. Try a smaller or simpler file.';
const REMOVED_MEANWHILE =
  'The book was removed while this update was waiting. Submit it again to bring the book back.';

type Patiently = <Result>(step: () => Promise<Result>) => Promise<Result>;
/** Undefined when another worker ended the history first. */
type Outcome = { book: BookVersion } | { cause: string } | undefined;

/** Takes one request to the end of its history. Repeating it, even at once, changes nothing. */
@Injectable()
export class PublishBook {
  constructor(
    private readonly statuses: PublishingStatusRepository,
    private readonly catalog: CatalogRepository,
    private readonly editions: Editions,
    private readonly addVersion: AddVersion,
    private readonly transactions: Transactions,
    private readonly events: PublishingEvents,
    private readonly clock: Clock,
    private readonly metrics: Metrics,
    private readonly log: Log,
  ) {}

  /** Resolves only once the history has ended. */
  async execute({ request, attempt }: Delivery, signal: AbortSignal): Promise<void> {
    const { publishingRecordId } = request;
    const patiently: Patiently = (step) =>
      waitOutOutages(step, signal, (err) =>
        this.log.warn({ publishingRecordId, err }, 'Waiting for the storage'),
      );

    const startedAt = this.clock.now();
    const started = statusRecord(request, 'IN_PROGRESS', startedAt);
    if (await patiently(() => this.statuses.advance(started))) {
      this.metrics.queueWaitSeconds.observe((+startedAt - Date.parse(request.acceptedAt)) / 1000);
    } else if (await patiently(() => this.hasEnded(request))) return;

    let outcome =
      attempt > MAX_ATTEMPTS
        ? { cause: KEEPS_CRASHING }
        : await this.publishOrExplain(request, patiently, signal);
    if (outcome && 'cause' in outcome) {
      const failure = this.statuses.stageEnd(
        failureRecord(request, this.clock.now(), outcome.cause),
      );
      if (!(await patiently(() => this.transactions.commit([failure])))) outcome = undefined;
    }
    this.events.emit(`ended ${publishingRecordId}`);
    if (outcome) this.observe(request, 'book' in outcome ? outcome.book : undefined, startedAt);
  }

  private async publishOrExplain(
    request: BookPublishRequest,
    patiently: Patiently,
    signal: AbortSignal,
  ): Promise<Outcome> {
    try {
      return await this.publish(request, patiently, signal);
    } catch (err) {
      signal.throwIfAborted();
      if (err instanceof ManuscriptError) return { cause: err.message };
      this.log.error({ publishingRecordId: request.publishingRecordId, err }, 'Unexpected error');
      return { cause: describeError(err) };
    }
  }

  /** Starts over whenever the book changed between the read and the commit. */
  private async publish(
    request: BookPublishRequest,
    patiently: Patiently,
    signal: AbortSignal,
  ): Promise<Outcome> {
    const { update } = request;
    const bookId = update?.bookId ?? newBookId();
    do {
      const previous = update && (await patiently(() => this.catalog.latest(bookId)));
      if (update && previous?.removals !== update.removals) return { cause: REMOVED_MEANWHILE };
      const edition = await patiently(async () => {
        const version = update?.restore;
        const base =
          version === undefined ? previous : await this.catalog.version({ bookId, version });
        return this.editions.convert({ ...request, bookId, base }, signal);
      });
      await patiently(() => this.editions.store(edition));
      const book = await patiently(() => this.commit(request, bookId, previous, edition));
      if (book) return { book };
    } while (!(await patiently(() => this.hasEnded(request))));
    return undefined;
  }

  private commit(
    request: BookPublishRequest,
    bookId: string,
    previous: BookVersion | undefined,
    { content, converted: { plainText, report } }: Edition,
  ): Promise<BookVersion | undefined> {
    const publishedAt = this.clock.now();
    return this.addVersion.execute(
      { bookId, content, plainText, previous, owner: request.owner, publishedAt },
      (book) => this.statuses.stageEnd(successRecord(request, publishedAt, book, report)),
    );
  }

  private async hasEnded({ publishingRecordId }: BookPublishRequest): Promise<boolean> {
    return hasEnded(await this.statuses.history(publishingRecordId));
  }

  private observe(
    request: BookPublishRequest,
    book: BookVersion | undefined,
    startedAt: Date,
  ): void {
    const ms = +this.clock.now() - +startedAt;
    this.metrics.publishSeconds.observe(ms / 1000);
    this.metrics.publications.inc({ outcome: book ? 'SUCCESSFUL' : 'FAILED' });
    const { publishingRecordId, update } = request;
    const bookId = book?.bookId ?? update?.bookId;
    const fields = { publishingRecordId, bookId, version: book?.version, ms };
    this.log.info(fields, book ? 'Published' : 'Failed to publish');
  }
}
