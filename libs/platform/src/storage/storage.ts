import type { FactoryProvider } from '@nestjs/common';
import type { AwsClients } from '../aws/aws-clients';
import type { BlobStore } from '../blobs/blob-store';
import type { Settings } from '../settings/settings';
import type { DiskState } from '../upkeep/disk-state';
import type { SqliteDatabase } from './sqlite-database';
import type { Transactions } from './transactions';

/** How to make a port's adapter on each kind of storage. */
export interface Adapters<Port> {
  memory(settings: Settings): Port;
  sqlite(database: SqliteDatabase, settings: Settings): Port;
  dynamodb(aws: AwsClients, settings: Settings): Port;
}

/** The open connections of the configured storage. */
export abstract class Storage {
  abstract readonly blobs: BlobStore;
  abstract readonly transactions: Transactions;

  abstract adapt<Port>(adapters: Adapters<Port>): Port;

  abstract close(): void;

  /** Overwrites what deleted rows left in the store's own files. Costly. */
  purgeDeleted?(): void;

  /** Only where the store is this machine's disk. */
  diskState?(): Promise<DiskState>;
}

export function provideAdapter<Port>(
  port: abstract new (...parameters: never[]) => Port,
  adapters: Adapters<Port>,
): FactoryProvider<Port> {
  return {
    provide: port,
    inject: [Storage],
    useFactory: (storage: Storage) => storage.adapt(adapters),
  };
}
