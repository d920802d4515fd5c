import { BookRenderer, Thumbnailer } from '@app/catalog';
import { provideAdapter, StoreUpgrades } from '@app/platform';
import { Global, Module } from '@nestjs/common';
import { DynamoIdempotencyKeys } from './adapters/dynamodb/dynamo-idempotency-keys';
import { DynamoSubmissionIndex } from './adapters/dynamodb/dynamo-submission-index';
import { idempotencyTable } from './adapters/dynamodb/publishing-tables';
import { SubmissionReader } from './adapters/http/submission-reader';
import { ProcessConverter } from './adapters/processes/process-converter';
import { idempotencyAdapters, queueAdapters, statusAdapters } from './adapters/publishing-adapters';
import { Backfill } from './application/backfill';
import { CheckSubmission } from './application/check-submission';
import { Editions } from './application/editions';
import { Enqueue } from './application/enqueue';
import { IsbnCheck } from './application/isbn-check';
import { LengthCheck } from './application/length-check';
import { FileWriter } from './application/new-files';
import { Paperbacks } from './application/paperbacks';
import { PublishingEvents } from './application/publishing-events';
import { QueueEdition } from './application/queue-edition';
import { RequestUpkeep } from './application/request-upkeep';
import { Revisions } from './application/revisions';
import { WarmUp } from './application/warm-up';
import { BookPublishRequestManager } from './domain/book-publish-request-manager';
import { Converter } from './domain/converter';
import { IdempotencyKeys } from './domain/idempotency-keys';
import { PublishingStatusRepository } from './domain/publishing-status-repository';

const providers = [
  provideAdapter(BookPublishRequestManager, queueAdapters),
  provideAdapter(PublishingStatusRepository, statusAdapters),
  provideAdapter(IdempotencyKeys, idempotencyAdapters),
  { provide: Converter, useClass: ProcessConverter },
  { provide: Thumbnailer, useExisting: Converter },
  { provide: BookRenderer, useExisting: Converter },
  Backfill,
  CheckSubmission,
  Editions,
  Enqueue,
  FileWriter,
  IsbnCheck,
  LengthCheck,
  Paperbacks,
  PublishingEvents,
  QueueEdition,
  RequestUpkeep,
  Revisions,
  SubmissionReader,
  WarmUp,
];

/** What every role needs. */
@Global()
@Module({ providers, exports: providers })
export class PublishingModule {
  /** Nest always supplies `upgrades`. It is optional for callers of version 1.0's constructor. */
  constructor(upgrades?: StoreUpgrades) {
    upgrades?.register((documents, { statusTable }) =>
      new DynamoSubmissionIndex(documents, statusTable).upgrade(),
    );
    upgrades?.register((documents, { statusTable }) =>
      new DynamoIdempotencyKeys(documents, idempotencyTable(statusTable).name).upgrade(),
    );
  }
}
