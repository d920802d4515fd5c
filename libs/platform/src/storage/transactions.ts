import type { TransactWriteCommandInput } from '@aws-sdk/lib-dynamodb';

/** For the memory and SQLite stores. Every `holds` is asked before any `apply` runs. */
export interface LocalWrite {
  holds?(): boolean;
  apply(): void;
}

export interface DynamoWrite {
  items: NonNullable<TransactWriteCommandInput['TransactItems']>;
}

/** One adapter's part of a transaction, with its conditions. Opaque to all but the adapters. */
export type StagedWrite = LocalWrite | DynamoWrite;

export abstract class Transactions {
  /** Makes all the writes, durably, or none. False if a condition did not hold. */
  abstract commit(writes: readonly StagedWrite[]): Promise<boolean>;
}
