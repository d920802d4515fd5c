import type { Adapters } from '@app/platform';
import type { BookPublishRequestManager } from '../domain/book-publish-request-manager';
import type { IdempotencyKeys } from '../domain/idempotency-keys';
import type { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { DynamoIdempotencyKeys } from './dynamodb/dynamo-idempotency-keys';
import { DynamoStatusRepository } from './dynamodb/dynamo-status-repository';
import { idempotencyTable } from './dynamodb/publishing-tables';
import { MemoryIdempotencyKeys } from './memory/memory-idempotency-keys';
import { MemoryRequestManager } from './memory/memory-request-manager';
import { MemoryStatusRepository } from './memory/memory-status-repository';
import { SqliteIdempotencyKeys } from './sqlite/sqlite-idempotency-keys';
import { SqliteRequestManager } from './sqlite/sqlite-request-manager';
import { SqliteStatusRepository } from './sqlite/sqlite-status-repository';
import { SqsRequestManager } from './sqs/sqs-request-manager';

export const queueAdapters: Adapters<BookPublishRequestManager> = {
  memory: ({ leaseSeconds }) => new MemoryRequestManager(leaseSeconds * 1000),
  sqlite: (database, { leaseSeconds }) => new SqliteRequestManager(database, leaseSeconds * 1000),
  dynamodb: ({ sqs }, { sqsQueueName, leaseSeconds }) =>
    new SqsRequestManager(sqs, sqsQueueName, leaseSeconds),
};

export const statusAdapters: Adapters<PublishingStatusRepository> = {
  memory: () => new MemoryStatusRepository(),
  sqlite: (database) => new SqliteStatusRepository(database),
  dynamodb: ({ documents }, { statusTable }) => new DynamoStatusRepository(documents, statusTable),
};

export const idempotencyAdapters: Adapters<IdempotencyKeys> = {
  memory: () => new MemoryIdempotencyKeys(),
  sqlite: (database) => new SqliteIdempotencyKeys(database),
  dynamodb: ({ documents }, { statusTable }) =>
    new DynamoIdempotencyKeys(documents, idempotencyTable(statusTable).name),
};
