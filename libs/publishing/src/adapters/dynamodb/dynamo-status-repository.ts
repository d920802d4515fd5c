import { type DynamoWrite, forEachAtOnce, putIfAbsent, queryItems } from '@app/platform';
import { type DynamoDBDocumentClient, PutCommand } from '@aws-sdk/lib-dynamodb';
import {
  ENDS,
  inLifeCycleOrder,
  type StatusRecord,
  withoutWords,
} from '../../domain/publishing-status';
import {
  PublishingStatusRepository,
  type SubmissionRef,
} from '../../domain/publishing-status-repository';
import { DynamoSubmissionIndex } from './dynamo-submission-index';

export class DynamoStatusRepository extends PublishingStatusRepository {
  private readonly index: DynamoSubmissionIndex;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
    this.index = new DynamoSubmissionIndex(documents, table);
  }

  async history(publishingRecordId: string): Promise<StatusRecord[]> {
    const records = await queryItems<StatusRecord>(this.documents, {
      TableName: this.table,
      KeyConditionExpression: 'publishingRecordId = :id',
      ExpressionAttributeValues: { ':id': publishingRecordId },
      ConsistentRead: true,
    });
    return inLifeCycleOrder(records);
  }

  async advance(record: StatusRecord): Promise<boolean> {
    const [isNew] = await Promise.all([
      putIfAbsent(this.documents, this.table, 'publishingRecordId', record),
      this.index.add(record),
    ]);
    return isNew;
  }

  /** The two ends are two items, so writing one must check the other. */
  stageEnd(record: StatusRecord): DynamoWrite {
    const absent = {
      TableName: this.table,
      ConditionExpression: 'attribute_not_exists(publishingRecordId)',
    };
    const { publishingRecordId } = record;
    const items = ENDS.map((status) =>
      status === record.status
        ? { Put: { ...absent, Item: record } }
        : { ConditionCheck: { ...absent, Key: { publishingRecordId, status } } },
    );
    return { items: [...items, ...this.index.stage(record)] };
  }

  override stageQueued(record: StatusRecord): DynamoWrite {
    return {
      items: [{ Put: { TableName: this.table, Item: record } }, ...this.index.stage(record)],
    };
  }

  override submissions(
    owner: string | undefined,
    limit: number,
    before?: string,
  ): Promise<SubmissionRef[]> {
    return this.index.ofAccount(owner, limit, before);
  }

  override async eraseBook(bookId: string): Promise<Set<string>> {
    const ids = new Set(await this.index.ofBook(bookId));
    await forEachAtOnce(ids, async (id) => {
      for (const record of await this.history(id)) {
        await this.documents.send(
          new PutCommand({ TableName: this.table, Item: withoutWords(record) }),
        );
      }
    });
    return ids;
  }
}
