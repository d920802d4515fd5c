import { Thumbnailer } from '@app/catalog';
import { provideAdapter } from '@app/platform';
import { Global, Module } from '@nestjs/common';
import { idempotencyAdapters, queueAdapters, statusAdapters } from './adapters/publishing-adapters';
import { ThreadConverter } from './adapters/threads/thread-converter';
import { Backfill } from './application/backfill';
import { Editions } from './application/editions';
import { PublishingEvents } from './application/publishing-events';
import { WarmUp } from './application/warm-up';
import { BookPublishRequestManager } from './domain/book-publish-request-manager';
import { Converter } from './domain/converter';
import { IdempotencyKeys } from './domain/idempotency-keys';
import { PublishingStatusRepository } from './domain/publishing-status-repository';

const providers = [
  provideAdapter(BookPublishRequestManager, queueAdapters),
  provideAdapter(PublishingStatusRepository, statusAdapters),
  provideAdapter(IdempotencyKeys, idempotencyAdapters),
  { provide: Converter, useClass: ThreadConverter },
  { provide: Thumbnailer, useExisting: Converter },
  Backfill,
  Editions,
  PublishingEvents,
  WarmUp,
];

/** What every role needs. */
@Global()
@Module({ providers, exports: providers })
export class PublishingModule {}
