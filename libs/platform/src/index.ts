export type { AwsClients } from './aws/aws-clients';
export { getItems, putIfAbsent, queryItems } from './aws/dynamo-calls';
export { ensureBucket } from './aws/ensure-bucket';
export { ensureTable } from './aws/ensure-table';
export type { TableDefinition } from './aws/table-definition';
export { backoffMs } from './backoff';
export { BlobStore, type ByteRange, MissingBlobError } from './blobs/blob-store';
export { newBlobKey } from './blobs/new-blob-key';
export { Clock } from './clock';
export { decodeCursor, encodeCursor, type Page } from './cursor';
export { describeError, errorField } from './errors/describe-error';
export { isOutage } from './errors/outage';
export * from './errors/service-error';
export { attachment } from './http/attachment';
export { createHttpAdapter, MAX_ID_LENGTH } from './http/create-http-adapter';
export {
  answerUnchangedWith304,
  ifMatchOf,
  prefixEntityTag,
  sentNotModified,
} from './http/entity-tags';
export { ErrorFilter } from './http/error-filter';
export { acceptJsonBodies } from './http/json-bodies';
export { observeRequests } from './http/observe-requests';
export { Operation } from './http/operation';
export { locationOf, publicUrlOf } from './http/public-url';
export { sendBlob } from './http/send-blob';
export { checkFields, Normalize, NumberBetween, Rule, validQuery } from './http/validation';
export * from './jobs';
export * from './http/request-shapes';
export { Log } from './logging/log';
export { Metrics } from './metrics/metrics';
export { PlatformModule } from './platform.module';
export type { Environment } from './settings/environment-reader';
export { isLoopback } from './settings/loopback';
export { loadEnvironment, readLimits, readSettings } from './settings/read-settings';
export { type ApiKey, type Limits, Settings } from './settings/settings';
export { BLOB_FOLDER, DATABASE_FILE, openStorage } from './storage/open-storage';
export { SqliteDatabase } from './storage/sqlite-database';
export { type Adapters, provideAdapter, Storage } from './storage/storage';
export {
  type DynamoWrite,
  type LocalWrite,
  type StagedWrite,
  Transactions,
} from './storage/transactions';
