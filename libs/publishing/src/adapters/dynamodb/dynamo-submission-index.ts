import {
  type DynamoWrite,
  forEachAtOnce,
  putIfAbsent,
  queryItems,
  scanItems,
  type StoreUpgrade,
} from '@app/platform';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import { type StatusRecord, submissionPosition } from '../../domain/publishing-status';
import type { SubmissionRef } from '../../domain/publishing-status-repository';
import { submissionsTable } from './publishing-tables';

type Entry = SubmissionRef & { owner: string };

/** Finds histories by account, for its list of submissions, and by book, for erasure. */
export class DynamoSubmissionIndex {
  private readonly table: string;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly statusTable: string,
  ) {
    this.table = submissionsTable(statusTable).name;
  }

  /** False if the record needs no entry, or has them all. */
  async add(record: StatusRecord): Promise<boolean> {
    const puts = entriesOf(record).map((entry) =>
      putIfAbsent(this.documents, this.table, 'owner', entry),
    );
    return (await Promise.all(puts)).includes(true);
  }

  stage(record: StatusRecord): DynamoWrite['items'] {
    return entriesOf(record).map((Item) => ({ Put: { TableName: this.table, Item } }));
  }

  ofAccount(account: string | undefined, limit: number, before?: string): Promise<SubmissionRef[]> {
    return this.find(accountKey(account), limit, before);
  }

  async ofBook(bookId: string): Promise<string[]> {
    return (await this.find(bookKey(bookId), Infinity)).map((entry) => entry.publishingRecordId);
  }

  /** Enters the histories that were stored before there was an index. */
  upgrade(): StoreUpgrade {
    const run = async (): Promise<number> => {
      const indexed = new Set<string>();
      const records = scanItems<StatusRecord>(this.documents, { TableName: this.statusTable });
      await forEachAtOnce(records, async (record) => {
        if (await this.add(record)) indexed.add(record.publishingRecordId);
      });
      return indexed.size;
    };
    const Key = { owner: 'upgrades', position: 'submissions' };
    return { rows: 'submissions', marker: { TableName: this.table, Key }, run };
  }

  /** Positions are ASCII, so the tilde comes after them all. */
  private find(owner: string, limit: number, before = '~'): Promise<Entry[]> {
    const query = {
      TableName: this.table,
      KeyConditionExpression: '#owner = :owner AND #position < :before',
      ExpressionAttributeNames: { '#owner': 'owner', '#position': 'position' },
      ExpressionAttributeValues: { ':owner': owner, ':before': before },
      ScanIndexForward: false,
      ConsistentRead: true,
    };
    return queryItems(this.documents, query, limit);
  }
}

/** An update names its book from its first record, and a new book only in its last. */
function entriesOf(record: StatusRecord): Entry[] {
  const { status, owner, bookId, version, timestamp, publishingRecordId } = record;
  const entries: Entry[] = [];
  if (status === 'QUEUED' && timestamp) {
    entries.push({
      owner: accountKey(owner),
      position: submissionPosition(record),
      publishingRecordId,
    });
  }
  if (bookId && (status === 'QUEUED' || version === 1)) {
    entries.push({ owner: bookKey(bookId), position: publishingRecordId, publishingRecordId });
  }
  return entries;
}

function accountKey(account = ''): string {
  return `account:${account}`;
}

function bookKey(bookId: string): string {
  return `book:${bookId}`;
}
