import { type DynamoWrite, putIfAbsent, queryItems } from '@app/platform';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import { ENDS, inLifeCycleOrder, type StatusRecord } from '../../domain/publishing-status';
import { PublishingStatusRepository } from '../../domain/publishing-status-repository';

export class DynamoStatusRepository extends PublishingStatusRepository {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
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

  advance(record: StatusRecord): Promise<boolean> {
    return putIfAbsent(this.documents, this.table, 'publishingRecordId', record);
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
    return { items };
  }
}
