import { Takedowns } from '@app/catalog';
import { BlobStore, type FileReference, FileRegistry, forEachAtOnce } from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type BookPublishRequest, requestFiles } from '../domain/book-publish-request';
import { BookPublishRequestManager } from '../domain/book-publish-request-manager';
import { IdempotencyKeys } from '../domain/idempotency-keys';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { FILE_KINDS } from './new-files';

/** This module's part in verifying, cleaning and erasing. */
@Injectable()
export class RequestUpkeep implements OnModuleInit {
  constructor(
    private readonly registry: FileRegistry,
    private readonly takedowns: Takedowns,
    private readonly queue: BookPublishRequestManager,
    private readonly keys: IdempotencyKeys,
    private readonly statuses: PublishingStatusRepository,
    private readonly blobs: BlobStore,
  ) {}

  onModuleInit(): void {
    this.registry.register({ rows: 'requests', kinds: FILE_KINDS, files: () => this.files() });
    this.takedowns.register({ onErase: (bookId) => this.erase(bookId) });
  }

  private async *files(): AsyncIterable<FileReference> {
    const references = (request: BookPublishRequest, row: string): FileReference[] =>
      requestFiles(request).map((key) => ({
        key,
        namedBy: `${row} ${request.publishingRecordId}`,
      }));
    for await (const request of this.queue.waiting()) yield* references(request, 'waiting request');
    for await (const [, { request }] of this.keys.all())
      yield* references(request, 'idempotency key of');
  }

  private async erase(bookId: string): Promise<void> {
    const recordIds = await this.statuses.eraseBook(bookId);
    const eraseFiles = (request: BookPublishRequest): Promise<void> =>
      forEachAtOnce(requestFiles(request), (key) => this.blobs.erase(key));
    for await (const request of this.queue.waiting()) {
      if (recordIds.has(request.publishingRecordId)) await eraseFiles(request);
    }
    for await (const [key, { request }] of this.keys.ofRecords(recordIds)) {
      await eraseFiles(request);
      await this.keys.delete(key);
    }
  }
}
