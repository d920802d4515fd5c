import { randomUUID } from 'node:crypto';
import { type DynamoWrite, putIfAbsent, queryItems } from '@app/platform';
import {
  BatchWriteCommand,
  type DynamoDBDocumentClient,
  QueryCommand,
} from '@aws-sdk/lib-dynamodb';

const PART = 'feed';
/** Entries sort before notices, so one query finds both. */
const ENTRY = 'entry#';
const NOTICE = 'notice#';
/** As many as one call can delete. */
const NOTICES_PER_ENTRY = 25;
/** As many as one call can read. */
const BOOKS_PER_PAGE = 100;
/** An entry is deleted once it is this old and this far from the end of the log. */
const KEPT = { ms: 60 * 60 * 1000, entries: 100 };
/** Each filing of so many deletes up to a call's worth, which is more, so a backlog shrinks. */
const ENTRIES_PER_TRIM = 5;

interface FeedItem {
  id: string;
  bookIds: string[];
  erasedIds?: string[];
  /** Epoch milliseconds. Absent from notices, and from the entries of the first release. */
  filedAt?: number;
}

export interface ChangedBooks {
  bookIds: string[];
  /** Those of them that were erased. */
  erasedIds: string[];
  /** The number of the last entry that was read. */
  entry: number;
  more: boolean;
}

/**
 * Says which books have changed, in an order that no clock decides. A writer only leaves a notice, in its own
 * transaction. The first reader to see notices files them as the next entry of a numbered log,
 * and then deletes them. So a change gets its place after it commits, however late that is.
 */
export class DynamoFeed {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {}

  notice(bookId: string, erased = false): DynamoWrite['items'][number] {
    const erasedIds = erased ? [bookId] : undefined;
    const Item = { part: PART, id: NOTICE + randomUUID(), bookIds: [bookId], erasedIds };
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

  /** Undefined if the log no longer reaches back so far. */
  async after(entry: number): Promise<ChangedBooks | undefined> {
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
      const last = numberOf(entries.at(-1)!);
      if (last !== entry + entries.length) return undefined;
      // A query is no snapshot: notices may have become a later entry while it ran.
      return { ...booksOf(entries), entry: last, more: true };
    }
    if (items.length === 0) return { ...booksOf([]), entry, more: false };
    if (!(await this.file(items, entry + 1))) return { ...booksOf([]), entry, more: true };
    return { ...booksOf(items), entry: entry + 1, more: LastEvaluatedKey !== undefined };
  }

  /** False if another reader was first. A notice that outlives this is just filed again. */
  private async file(notices: FeedItem[], entry: number): Promise<boolean> {
    const item = { part: PART, id: idOf(entry), ...booksOf(notices), filedAt: Date.now() };
    if (!(await putIfAbsent(this.documents, this.table, 'part', item))) return false;
    await this.delete(notices);
    if (entry > KEPT.entries && entry % ENTRIES_PER_TRIM === 0) await this.trim(entry);
    return true;
  }

  private async trim(lastEntry: number): Promise<void> {
    const query = {
      TableName: this.table,
      KeyConditionExpression: 'part = :part AND id <= :newest',
      ExpressionAttributeValues: { ':part': PART, ':newest': idOf(lastEntry - KEPT.entries) },
    };
    const oldest = await queryItems<FeedItem>(this.documents, query, NOTICES_PER_ENTRY);
    await this.delete(oldest.filter(({ filedAt = 0 }) => filedAt < Date.now() - KEPT.ms));
  }

  private async delete(items: FeedItem[]): Promise<void> {
    if (items.length === 0) return;
    const deletions = items.map(({ id }) => ({ DeleteRequest: { Key: { part: PART, id } } }));
    await this.documents.send(new BatchWriteCommand({ RequestItems: { [this.table]: deletions } }));
  }
}

function firstEntries(items: FeedItem[]): FeedItem[] {
  let books = 0;
  return items.filter(
    ({ id, bookIds }) => id.startsWith(ENTRY) && (books += bookIds.length) <= BOOKS_PER_PAGE,
  );
}

function booksOf(items: FeedItem[]): Pick<ChangedBooks, 'bookIds' | 'erasedIds'> {
  return {
    bookIds: [...new Set(items.flatMap(({ bookIds }) => bookIds))],
    erasedIds: items.flatMap(({ erasedIds = [] }) => erasedIds),
  };
}

function idOf(entry: number): string {
  return ENTRY + String(entry).padStart(15, '0');
}

function numberOf({ id }: FeedItem): number {
  return Number(id.slice(ENTRY.length));
}
