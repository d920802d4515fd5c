import { randomUUID } from 'node:crypto';
import { type DynamoWrite, putIfAbsent, queryItems } from '@app/platform';
import {
  BatchWriteCommand,
  type DynamoDBDocumentClient,
  QueryCommand,
} from '@aws-sdk/lib-dynamodb';

const PART = 'feed';
/** Entries sort before notices, so one query finds the news of both kinds. */
const ENTRY = 'entry#';
const NOTICE = 'notice#';
/** As many as one call can delete. */
const NOTICES_PER_ENTRY = 25;
/** As many as one call can read. */
const BOOKS_PER_PAGE = 100;

interface FeedItem {
  id: string;
  bookIds: string[];
}

export interface News {
  bookIds: string[];
  /** The number of the last entry that was read. */
  entry: number;
  more: boolean;
}

/**
 * Says which books have changed, with no use of clocks. A writer only leaves a notice, in its own
 * transaction. The first reader to see notices files them as the next entry of a numbered log,
 * and then deletes them. So a change gets its place after it commits, however late that is.
 */
export class DynamoFeed {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {}

  notice(bookId: string): DynamoWrite['items'][number] {
    const Item = { part: PART, id: NOTICE + randomUUID(), bookIds: [bookId] };
    return { Put: { TableName: this.table, Item } };
  }

  async lastEntry(): Promise<number> {
    const query = {
      TableName: this.table,
      KeyConditionExpression: 'part = :part AND begins_with(id, :entry)',
      ExpressionAttributeValues: { ':part': PART, ':entry': ENTRY },
      ScanIndexForward: false,
      ConsistentRead: true,
    };
    const [last] = await queryItems<FeedItem>(this.documents, query, 1);
    return last ? numberOf(last) : 0;
  }

  async after(entry: number): Promise<News> {
    const { Items = [], LastEvaluatedKey } = await this.documents.send(
      new QueryCommand({
        TableName: this.table,
        KeyConditionExpression: 'part = :part AND id > :last',
        ExpressionAttributeValues: { ':part': PART, ':last': idOf(entry) },
        Limit: NOTICES_PER_ENTRY,
        ConsistentRead: true,
      }),
    );
    const items = Items as FeedItem[];
    const entries = firstEntries(items);
    if (entries.length > 0) {
      // A query is no snapshot: notices may have become a later entry while it ran.
      return { bookIds: booksOf(entries), entry: numberOf(entries.at(-1)!), more: true };
    }
    if (items.length === 0) return { bookIds: [], entry, more: false };
    if (!(await this.file(items, entry + 1))) return { bookIds: [], entry, more: true };
    return { bookIds: booksOf(items), entry: entry + 1, more: LastEvaluatedKey !== undefined };
  }

  /** False if another reader was first. A notice that outlives this is just filed again. */
  private async file(notices: FeedItem[], entry: number): Promise<boolean> {
    const item = { part: PART, id: idOf(entry), bookIds: booksOf(notices) };
    if (!(await putIfAbsent(this.documents, this.table, 'part', item))) return false;
    const deletions = notices.map(({ id }) => ({ DeleteRequest: { Key: { part: PART, id } } }));
    await this.documents.send(new BatchWriteCommand({ RequestItems: { [this.table]: deletions } }));
    return true;
  }
}

function firstEntries(items: FeedItem[]): FeedItem[] {
  let books = 0;
  return items.filter(
    ({ id, bookIds }) => id.startsWith(ENTRY) && (books += bookIds.length) <= BOOKS_PER_PAGE,
  );
}

function booksOf(items: FeedItem[]): string[] {
  return [...new Set(items.flatMap(({ bookIds }) => bookIds))];
}

function idOf(entry: number): string {
  return ENTRY + String(entry).padStart(15, '0');
}

function numberOf({ id }: FeedItem): number {
  return Number(id.slice(ENTRY.length));
}
