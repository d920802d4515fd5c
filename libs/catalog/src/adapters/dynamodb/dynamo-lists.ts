import {
  type DynamoWrite,
  forEachAtOnce,
  putIfAbsent,
  queryItems,
  scanItems,
  type StoreUpgrade,
} from '@app/platform';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import type { BookVersion } from '../../domain/book-version';
import { type ListEntry, listEntriesOf } from '../../domain/listing';
import type { Candidate } from '../page-of-candidates';
import { listsTable } from './catalog-tables';
import { toVersion, type VersionItem } from './version-item';

/** Of a transaction's 100 items, the rest are for the version, its status, its profile and its jobs. */
const MAX_ITEMS = 70;

/** The lists by owner, series, ISBN and contributor: one item for each book in each. */
export class DynamoLists {
  private readonly table: string;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly catalogTable: string,
  ) {
    this.table = listsTable(catalogTable).name;
  }

  find(list: string, wanted: number, before?: string): Promise<Candidate[]> {
    const query = {
      TableName: this.table,
      KeyConditionExpression: '#list = :list AND #position < :before',
      ExpressionAttributeNames: { '#list': 'list', '#position': 'position' },
      // A position begins with a digit, so the tilde comes after them all.
      ExpressionAttributeValues: { ':list': list, ':before': before ?? '~' },
      ScanIndexForward: false,
      ConsistentRead: true,
    };
    return queryItems<Candidate>(this.documents, query, wanted);
  }

  /** Old entries that do not fit the transaction stay, and are passed over when a list is read. */
  change(before: BookVersion | undefined, after: BookVersion): DynamoWrite['items'] {
    const TableName = this.table;
    const entries = listEntriesOf(after);
    const isStale = ({ list, position }: ListEntry): boolean =>
      !entries.some((entry) => entry.list === list && entry.position === position);
    return [
      ...entries.map((entry) => ({ Put: { TableName, Item: itemOf(after, entry) } })),
      ...(before ? listEntriesOf(before) : [])
        .filter(isStale)
        .map((Key) => ({ Delete: { TableName, Key } })),
    ].slice(0, MAX_ITEMS);
  }

  /** Enters the books that were stored before there were lists. It only adds, so it races nothing. */
  upgrade(): StoreUpgrade {
    const scan = {
      TableName: this.catalogTable,
      FilterExpression: 'attribute_not_exists(superseded) AND attribute_exists(#files)',
      ExpressionAttributeNames: { '#files': 'files' },
    };
    const run = async (): Promise<number> => {
      let indexed = 0;
      await forEachAtOnce(scanItems<VersionItem>(this.documents, scan), async (item) => {
        const book = toVersion(item);
        const puts = listEntriesOf(book).map((entry) =>
          putIfAbsent(this.documents, this.table, 'list', itemOf(book, entry)),
        );
        if ((await Promise.all(puts)).includes(true)) indexed++;
      });
      return indexed;
    };
    const Key = { list: 'upgrades', position: 'lists' };
    return { rows: 'books', marker: { TableName: this.table, Key }, run };
  }
}

function itemOf({ bookId, version }: BookVersion, entry: ListEntry): Candidate & ListEntry {
  return { ...entry, bookId, version };
}
