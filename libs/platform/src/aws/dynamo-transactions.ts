import { setTimeout as sleep } from 'node:timers/promises';
import type { TransactionCanceledException } from '@aws-sdk/client-dynamodb';
import { type DynamoDBDocumentClient, TransactWriteCommand } from '@aws-sdk/lib-dynamodb';
import { backoffMs } from '../backoff';
import { errorField } from '../errors/describe-error';
import { type DynamoWrite, type StagedWrite, Transactions } from '../storage/transactions';

const MAX_ATTEMPTS = 8;

export class DynamoTransactions extends Transactions {
  constructor(private readonly documents: DynamoDBDocumentClient) {
    super();
  }

  /** The SDK retries neither a conflict nor throttling when they cancel a transaction. */
  async commit(writes: readonly StagedWrite[]): Promise<boolean> {
    const TransactItems = (writes as readonly DynamoWrite[]).flatMap(({ items }) => items);
    for (let attempt = 1; ; attempt++) {
      try {
        await this.documents.send(new TransactWriteCommand({ TransactItems }));
        return true;
      } catch (error) {
        if (errorField(error, 'name') !== 'TransactionCanceledException') throw error;
        const reasons = (error as TransactionCanceledException).CancellationReasons ?? [];
        if (reasons.some(({ Code }) => Code === 'ConditionalCheckFailed')) return false;
        const invalid = reasons.find(({ Code }) => Code === 'ValidationError');
        if (invalid) throw new Error(`DynamoDB refused the write: ${invalid.Message}`);
        if (attempt === MAX_ATTEMPTS) throw error;
        await sleep(backoffMs(attempt, 10, 500));
      }
    }
  }
}
