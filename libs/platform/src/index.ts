export type { AwsClients } from './aws/aws-clients';
export { getItems, putIfAbsent, queryItems, scanItems } from './aws/dynamo-calls';
export { ensureBucket } from './aws/ensure-bucket';
export { ensureTable } from './aws/ensure-table';
export type { TableDefinition } from './aws/table-definition';
export { SETUP_CALL } from './aws/timeout-handler';
export { backoffMs } from './backoff';
export {
  BlobStore,
  type ByteRange,
  DamagedBlobError,
  isLostBlob,
  MissingBlobError,
} from './blobs/blob-store';
export { checksumInKey, checksumOf, newBlobKey } from './blobs/blob-key';
export { checkBlob, type NamedFile, readChecked } from './blobs/check-blob';
export { FileBlobStore } from './blobs/file-blob-store';
export {
  type FileContent,
  type HeldFile,
  heldInMemory,
  putHeld,
  readHeld,
  type Scratch,
  ScratchSpace,
} from './blobs/scratch-space';
export { Clock } from './clock';
export { decodeCursor, encodeCursor, isListPosition, type Page } from './cursor';
export { describeError, errorField } from './errors/describe-error';
export { isOutage } from './errors/outage';
export * from './errors/service-error';
export { forEachAtOnce } from './for-each-at-once';
export { longPoll } from './long-poll';
export { ApiIntersection, ApiPartial } from './http/api-shapes';
export { attachment } from './http/attachment';
export { createHttpAdapter, MAX_ID_LENGTH } from './http/create-http-adapter';
export {
  answerUnchangedWith304,
  ifMatchOf,
  sendTaggedJson,
  sentNotModified,
  type TaggedJson,
  taggedJson,
} from './http/entity-tags';
export { ErrorFilter } from './http/error-filter';
export {
  IsBoolean,
  IsIn,
  IsISO8601,
  IsOptional,
  IsString,
  MaxLength,
  ValidateIf,
} from './http/field-rules';
export { acceptJsonBodies, isForm } from './http/json-bodies';
export { observeRequests } from './http/observe-requests';
export { Operation } from './http/operation';
export { locationOf, publicUrlOf } from './http/public-url';
export { bodyChunks } from './http/request-body';
export { sendBlob } from './http/send-blob';
export { checkFields, Normalize, NumberBetween, Rule, validQuery } from './http/validation';
export { isRunning } from './is-running';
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
export { type Migration, SqliteDatabase } from './storage/sqlite-database';
export { type Adapters, provideAdapter, Storage } from './storage/storage';
export {
  type DynamoWrite,
  type LocalWrite,
  type StagedWrite,
  Transactions,
} from './storage/transactions';
export { type FileReference, FileRegistry } from './upkeep/file-registry';
export { keysInTables } from './upkeep/keys-in-tables';
export { findUnnamedFiles } from './upkeep/find-unnamed-files';
export { type StoreUpgrade, StoreUpgrades } from './upkeep/store-upgrades';
export { type LostFile, type Verification, verifyFiles } from './upkeep/verify-files';
