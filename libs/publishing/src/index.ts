export { idempotencyTable, statusesTable } from './adapters/dynamodb/publishing-tables';
export {
  deadLetterQueueName,
  ensureQueues,
  MAX_RECEIVES,
  QUEUE_RETENTION_DAYS,
} from './adapters/sqs/queues';
export { Backfill } from './application/backfill';
export { BookPublishTask } from './application/book-publish-task';
export { WarmUp } from './application/warm-up';
export type { BookPublishRequest } from './domain/book-publish-request';
export { BookPublishRequestManager } from './domain/book-publish-request-manager';
export { Converter } from './domain/converter';
export { PublishingStatusRepository } from './domain/publishing-status-repository';
export { PublishingHttpModule } from './publishing-http.module';
export { PublishingWorkerModule } from './publishing-worker.module';
export { PublishingModule } from './publishing.module';
