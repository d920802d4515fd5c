import {
  AddVersion,
  type BookContent,
  type BookVersion,
  CatalogRepository,
  newBookId,
} from '@app/catalog';
import type { ConversionReport } from '@app/ebook';
import { Clock, DomainEvents } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookPublishRequest } from '../domain/book-publish-request';
import { conflictWith, type Failure } from '../domain/failure';
import { hasEnded, successRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { Editions } from './editions';
import { FileWriter } from './new-files';
import { QueueEdition } from './queue-edition';

/** Repeats a step for as long as a store is down. */
export type Retry = <Result>(step: () => Promise<Result>) => Promise<Result>;
/** Undefined when the history was ended by another worker, or by a commit whose reply was lost. */
export type Outcome = { book: BookVersion } | Failure | undefined;

interface ReadyEdition {
  content: BookContent;
  report: ConversionReport;
  plainText: Uint8Array;
  /** Files that are in no book's log, and so must not be left behind. */
  unlogged?: string[];
}

/** Makes a request's edition, and commits it as the book's next version together with SUCCESSFUL. */
@Injectable()
export class CommitRequest {
  constructor(
    private readonly catalog: CatalogRepository,
    private readonly statuses: PublishingStatusRepository,
    private readonly editions: Editions,
    private readonly queuedEditions: QueueEdition,
    private readonly writer: FileWriter,
    private readonly addVersion: AddVersion,
    private readonly events: DomainEvents,
    private readonly clock: Clock,
  ) {}

  /** Starts over whenever the book changed between the read and the commit. */
  async execute(request: BookPublishRequest, retry: Retry, signal: AbortSignal): Promise<Outcome> {
    const knownId = request.update?.bookId ?? request.edition?.bookId;
    const bookId = knownId ?? newBookId();
    for (;;) {
      const previous = knownId ? await retry(() => this.catalog.latest(knownId)) : undefined;
      const conflict = conflictWith(request, previous);
      if (conflict) return conflict;
      const edition = await this.prepare(request, { bookId, previous }, retry, signal);
      const book = await retry(() => this.commit(request, bookId, previous, edition));
      if (book) return { book };
      const history = await retry(() => this.statuses.history(request.publishingRecordId));
      if (history.at(-1)?.bookId !== bookId) await this.writer.discard(edition.unlogged ?? []);
      if (hasEnded(history)) return undefined;
    }
  }

  private async prepare(
    request: BookPublishRequest,
    { bookId, previous }: { bookId: string; previous?: BookVersion },
    retry: Retry,
    signal: AbortSignal,
  ): Promise<ReadyEdition> {
    const { edition: queued, update, owner: account } = request;
    if (queued) return retry(() => this.queuedEditions.load(queued.key));
    const { content, converted, newFiles } = await retry(async () => {
      const version = update?.restore;
      const base =
        version === undefined ? previous : await this.catalog.version({ bookId, version });
      return this.editions.convert({ ...request, bookId, base, account }, signal);
    });
    // A new book's id is this attempt's own, so no erasure can be under way.
    await retry(() => this.writer.write(newFiles, update?.bookId));
    const { report, plainText } = converted;
    return { content, report, plainText, unlogged: update ? [] : [...newFiles.keys()] };
  }

  private commit(
    request: BookPublishRequest,
    bookId: string,
    previous: BookVersion | undefined,
    { content, plainText, report }: ReadyEdition,
  ): Promise<BookVersion | undefined> {
    const { publishingRecordId, owner } = request;
    const publishedAt = this.clock.now();
    return this.addVersion.execute(
      { bookId, content, plainText, previous, owner, publishedAt },
      (book) => [
        this.statuses.stageEnd(successRecord(request, publishedAt, book, report)),
        ...this.events.stage({
          type: 'book.published',
          data: { bookId, version: book.version, publishingRecordId, owner: book.owner },
        }),
      ],
    );
  }
}
