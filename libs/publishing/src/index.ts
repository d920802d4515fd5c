export {
  idempotencyTable,
  publishingTables,
  statusesTable,
} from './adapters/dynamodb/publishing-tables';
export { ApiIdempotencyKey, ApiSubmissionBody } from './adapters/http/api-bodies';
export { ReportView } from './adapters/http/publishing-views';
export { idempotencyKeyOf, SubmissionReader } from './adapters/http/submission-reader';
export { warmUpForms } from './adapters/http/warm-up-forms';
export {
  deadLetterQueueName,
  ensureQueues,
  MAX_RECEIVES,
  QUEUE_RETENTION_DAYS,
} from './adapters/sqs/queues';
export { Backfill } from './application/backfill';
export { BookPublishTask } from './application/book-publish-task';
export { CheckSubmission } from './application/check-submission';
export { type Edition, Editions } from './application/editions';
export { type EditionRelease, QueueEdition } from './application/queue-edition';
export { retryDuringOutage } from './application/retry-during-outage';
export { Revisions } from './application/revisions';
export { fingerprintOf, type Submission } from './application/submission';
export { WarmUp } from './application/warm-up';
export {
  type BookChanges,
  type BookPublishRequest,
  mergeRevisions,
  type Revision,
  revisionFiles,
} from './domain/book-publish-request';
export { BookPublishRequestManager } from './domain/book-publish-request-manager';
export { Converter } from './domain/converter';
export { IdempotencyConflictException } from './domain/errors';
export { type Failure, FAILURE_CODES, type FailureCode, failureOf } from './domain/failure';
export { PublishingStatusRepository } from './domain/publishing-status-repository';
export { PublishingHttpModule } from './publishing-http.module';
export { PublishingWorkerModule } from './publishing-worker.module';
export { PublishingModule } from './publishing.module';
