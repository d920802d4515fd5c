import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { connectToAws } from '../aws/aws-clients';
import { DynamoTransactions } from '../aws/dynamo-transactions';
import { FileBlobStore, INCOMING_FOLDER } from '../blobs/file-blob-store';
import { MemoryBlobStore } from '../blobs/memory-blob-store';
import { S3BlobStore } from '../blobs/s3-blob-store';
import { ScratchSpace } from '../blobs/scratch-space';
import { errorField } from '../errors/describe-error';
import type { Metrics } from '../metrics/metrics';
import type { Settings } from '../settings/settings';
import { diskState } from '../upkeep/disk-state';
import { LocalTransactions } from './local-transactions';
import { SqliteDatabase } from './sqlite-database';
import type { Storage } from './storage';

export const DATABASE_FILE = 'kps.sqlite';
export const BLOB_FOLDER = 'blobs';
const SCRATCH_FOLDER = 'scratch';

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
      const database = openDatabase(settings.dataDir);
      const blobs = new FileBlobStore(join(settings.dataDir, BLOB_FOLDER));
      blobs.sweep().catch(() => undefined);
      return {
        blobs,
        transactions: new LocalTransactions((work) => database.write(work)),
        adapt: (adapters) => adapters.sqlite(database, settings),
        close: () => database.close(),
        purgeDeleted: () => database.purgeDeleted(),
        diskState: () =>
          diskState(settings.dataDir, [
            BLOB_FOLDER,
            join(BLOB_FOLDER, INCOMING_FOLDER),
            SCRATCH_FOLDER,
          ]),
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

/** Beside the data if there is any here, because a system's temporary folder may be in memory. */
export function openScratchSpace({ storage, dataDir }: Settings, { blobs }: Storage): ScratchSpace {
  const scratch = new ScratchSpace(
    storage === 'sqlite' ? resolve(dataDir, SCRATCH_FOLDER) : tmpdir(),
    blobs,
  );
  void scratch.sweep();
  return scratch;
}

function openDatabase(dataDir: string): SqliteDatabase {
  const path = join(dataDir, DATABASE_FILE);
  try {
    return new SqliteDatabase(path);
  } catch (error) {
    if (errorField(error, 'code') !== 'SQLITE_NOTADB') throw error;
    throw new Error(`${path} is damaged, or belongs to a backup that did not finish`, {
      cause: error,
    });
  }
}
