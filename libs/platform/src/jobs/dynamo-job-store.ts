import {
  DeleteCommand,
  type DynamoDBDocumentClient,
  UpdateCommand,
  type UpdateCommandInput,
} from '@aws-sdk/lib-dynamodb';
import { queryItems } from '../aws/dynamo-calls';
import { DynamoTransactions } from '../aws/dynamo-transactions';
import type { TableDefinition } from '../aws/table-definition';
import { errorField } from '../errors/describe-error';
import type { DynamoWrite } from '../storage/transactions';
import { type Job, JobStore } from './job-store';

/** Partitions for each kind. An idle poll reads each one, so they are few. */
const SHARDS = 2;
const PAGE_SIZE = 200;

interface JobItem extends Job<string> {
  shard: string;
  position: string;
  leasedUntil: number;
}

export function jobsTable(statusTable: string): TableDefinition {
  return {
    name: `${statusTable}Jobs`,
    partitionKey: { name: 'shard', type: 'S' },
    sortKey: { name: 'position', type: 'S' },
  };
}

/** The due time leads the sort key, so due jobs are read consistently and with no index. */
export class DynamoJobStore extends JobStore {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
  }

  stage(job: Job): DynamoWrite {
    const payload = JSON.stringify(job.payload);
    const Item: JobItem = { ...job, ...keyOf(job), payload, leasedUntil: 0 };
    return { items: [{ Put: { TableName: this.table, Item } }] };
  }

  async take(kind: string, limit: number, now: number, leasedUntil: number): Promise<Job[]> {
    const shards = Array.from({ length: SHARDS }, (_, shard) => `${kind}#${shard}`);
    for (;;) {
      const due = await Promise.all(shards.map((shard) => this.due(shard, limit, now)));
      const oldest = due.flat().sort((a, b) => a.dueAt - b.dueAt);
      const leases = oldest.slice(0, limit).map((item) => this.lease(item, now, leasedUntil));
      const taken = (await Promise.all(leases)).filter((job) => job !== undefined);
      // If another worker leased all of those jobs first, read on past them.
      if (taken.length > 0 || oldest.length === 0) return taken;
    }
  }

  async renew(job: Job, leasedUntil: number): Promise<void> {
    await this.update(job, {
      UpdateExpression: 'SET leasedUntil = :until',
      ConditionExpression: 'attempt = :attempt',
      ExpressionAttributeValues: { ':until': leasedUntil, ':attempt': job.attempt },
    });
  }

  async postpone(job: Job, dueAt: number): Promise<void> {
    if (dueAt === job.dueAt) return this.renew(job, 0);
    const Delete = {
      TableName: this.table,
      Key: keyOf(job),
      ConditionExpression: 'attempt = :attempt',
      ExpressionAttributeValues: { ':attempt': job.attempt },
    };
    const move = [{ items: [{ Delete }] }, this.stage({ ...job, dueAt })];
    await new DynamoTransactions(this.documents).commit(move);
  }

  async complete(jobs: readonly Job[]): Promise<void> {
    const remove = (job: Job): Promise<unknown> =>
      this.documents.send(new DeleteCommand({ TableName: this.table, Key: keyOf(job) }));
    await Promise.all(jobs.map(remove));
  }

  private due(shard: string, limit: number, now: number): Promise<JobItem[]> {
    const query = {
      TableName: this.table,
      KeyConditionExpression: '#shard = :shard AND #position < :later',
      FilterExpression: 'leasedUntil <= :now',
      ExpressionAttributeNames: { '#shard': 'shard', '#position': 'position' },
      ExpressionAttributeValues: { ':shard': shard, ':later': sortable(now + 1), ':now': now },
      ConsistentRead: true,
      Limit: PAGE_SIZE,
    };
    return queryItems<JobItem>(this.documents, query, limit);
  }

  private async lease(item: JobItem, now: number, until: number): Promise<Job | undefined> {
    const { id, kind, createdAt, dueAt } = item;
    const attempt = item.attempt + 1;
    const won = await this.update(item, {
      UpdateExpression: 'SET leasedUntil = :until, attempt = :next',
      ConditionExpression: 'attempt = :seen AND leasedUntil <= :now',
      ExpressionAttributeValues: {
        ':until': until,
        ':next': attempt,
        ':seen': item.attempt,
        ':now': now,
      },
    });
    if (!won) return undefined;
    return { id, kind, createdAt, dueAt, attempt, payload: JSON.parse(item.payload) as unknown };
  }

  /** False if the condition did not hold. */
  private async update(job: Job, change: Partial<UpdateCommandInput>): Promise<boolean> {
    try {
      const input = { ...change, TableName: this.table, Key: keyOf(job) };
      await this.documents.send(new UpdateCommand(input));
      return true;
    } catch (error) {
      if (errorField(error, 'name') === 'ConditionalCheckFailedException') return false;
      throw error;
    }
  }
}

function keyOf({ kind, id, dueAt }: Job): { shard: string; position: string } {
  const shard = id.charCodeAt(id.length - 1) % SHARDS;
  return { shard: `${kind}#${shard}`, position: `${sortable(dueAt)}#${id}` };
}

function sortable(time: number): string {
  return String(time).padStart(16, '0');
}
