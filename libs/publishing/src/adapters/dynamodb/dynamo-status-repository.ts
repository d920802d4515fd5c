import {
  type DynamoWrite,
  forEachAtOnce,
  putIfAbsent,
  queryItems,
  scanItems,
  type StoreUpgrade,
} from '@app/platform';
import { type DynamoDBDocumentClient, PutCommand } from '@aws-sdk/lib-dynamodb';
import {
  ENDS,
  inLifeCycleOrder,
  type StatusRecord,
  submissionPosition,
  withoutWords,
} from '../../domain/publishing-status';
import {
  PublishingStatusRepository,
  type SubmissionRef,
} from '../../domain/publishing-status-repository';
import { submissionsTable } from './publishing-tables';

export class DynamoStatusRepository extends PublishingStatusRepository {
  private readonly submissionsTable: string;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
    this.submissionsTable = submissionsTable(table).name;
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
      record.status === 'QUEUED' && this.index(record),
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
    return { items };
  }

  override stageQueued(record: StatusRecord): DynamoWrite {
    const listed = { TableName: this.submissionsTable, Item: submissionItem(record) };
    return { items: [{ Put: { TableName: this.table, Item: record } }, { Put: listed }] };
  }

  override submissions(
    owner: string | undefined,
    limit: number,
    before = '~',
  ): Promise<SubmissionRef[]> {
    const query = {
      TableName: this.submissionsTable,
      KeyConditionExpression: '#owner = :owner AND #position < :before',
      ExpressionAttributeNames: { '#owner': 'owner', '#position': 'position' },
      ExpressionAttributeValues: { ':owner': ownerKey(owner), ':before': before },
      ScanIndexForward: false,
      ConsistentRead: true,
    };
    return queryItems(this.documents, query, limit);
  }

  override async eraseBook(bookId: string): Promise<Set<string>> {
    const ids = new Set<string>();
    const records = scanItems<StatusRecord>(this.documents, {
      TableName: this.table,
      ProjectionExpression: 'publishingRecordId',
      FilterExpression: 'bookId = :bookId',
      ExpressionAttributeValues: { ':bookId': bookId },
    });
    for await (const { publishingRecordId } of records) ids.add(publishingRecordId);
    await forEachAtOnce(ids, async (id) => {
      for (const record of await this.history(id)) {
        await this.documents.send(
          new PutCommand({ TableName: this.table, Item: withoutWords(record) }),
        );
      }
    });
    return ids;
  }

  /** Lists the submissions of the first release, whose QUEUED records have a time but no title. */
  upgrade(): StoreUpgrade {
    const scan = {
      TableName: this.table,
      FilterExpression:
        '#status = :queued AND attribute_exists(#time) AND attribute_not_exists(title)',
      ExpressionAttributeNames: { '#status': 'status', '#time': 'timestamp' },
      ExpressionAttributeValues: { ':queued': 'QUEUED' },
    };
    const run = async (): Promise<number> => {
      let indexed = 0;
      await forEachAtOnce(scanItems<StatusRecord>(this.documents, scan), async (record) => {
        if (await this.index(record)) indexed++;
      });
      return indexed;
    };
    const Key = { owner: 'upgrades', position: 'submissions' };
    return { rows: 'submissions', marker: { TableName: this.submissionsTable, Key }, run };
  }

  private index(record: StatusRecord): Promise<boolean> {
    return putIfAbsent(this.documents, this.submissionsTable, 'owner', submissionItem(record));
  }
}

function submissionItem(record: StatusRecord): SubmissionRef & { owner: string } {
  const { owner, publishingRecordId } = record;
  return { owner: ownerKey(owner), position: submissionPosition(record), publishingRecordId };
}

/** A key cannot be empty. */
function ownerKey(owner = ''): string {
  return `account:${owner}`;
}
