import { join } from 'node:path';
import { connectToAws } from '../aws/aws-clients';
import { DynamoTransactions } from '../aws/dynamo-transactions';
import { FileBlobStore } from '../blobs/file-blob-store';
import { MemoryBlobStore } from '../blobs/memory-blob-store';
import { S3BlobStore } from '../blobs/s3-blob-store';
import type { Metrics } from '../metrics/metrics';
import type { Settings } from '../settings/settings';
import { LocalTransactions } from './local-transactions';
import { SqliteDatabase } from './sqlite-database';
import type { Storage } from './storage';

export const DATABASE_FILE = 'kps.sqlite';
export const BLOB_FOLDER = 'blobs';

export function openStorage(settings: Settings, metrics: Metrics): Storage {
  switch (settings.storage) {
    case 'memory':
      return {
        blobs: new MemoryBlobStore(),
        transactions: new LocalTransactions(),
        adapt: (adapters) => adapters.memory(settings),
        close: () => undefined,
      };
    case 'sqlite': {
      const database = new SqliteDatabase(join(settings.dataDir, DATABASE_FILE));
      const blobs = new FileBlobStore(join(settings.dataDir, BLOB_FOLDER));
      blobs.sweep().catch(() => undefined);
      return {
        blobs,
        transactions: new LocalTransactions((work) => database.write(work)),
        adapt: (adapters) => adapters.sqlite(database, settings),
        close: () => database.close(),
      };
    }
    case 'dynamodb': {
      const aws = connectToAws(metrics);
      return {
        blobs: new S3BlobStore(aws.s3, settings.s3Bucket),
        transactions: new DynamoTransactions(aws.documents),
        adapt: (adapters) => adapters.dynamodb(aws, settings),
        close: () => [aws.dynamodb, aws.s3, aws.sqs].forEach((client) => client.destroy()),
      };
    }
  }
}
