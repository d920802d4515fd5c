import { type DynamoWrite, getItems, queryItems, scanItems } from '@app/platform';
import { type DynamoDBDocumentClient, GetCommand, PutCommand } from '@aws-sdk/lib-dynamodb';
import { afterRemoval, blanked, type Takedown } from '../../domain/book-state';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { CatalogRepository, type BookPage } from '../../domain/catalog-repository';
import { type BookFilter, listFor } from '../../domain/listing';
import { type Candidate, pageOfCandidates } from '../page-of-candidates';
import { DynamoListings } from './dynamo-listings';
import { DynamoLists } from './dynamo-lists';
import { toItem, toVersion, unchangedCondition, type VersionItem } from './version-item';

const BOOKS_PER_PAGE = 100;

export class DynamoCatalogRepository extends CatalogRepository {
  private readonly listings: DynamoListings;
  private readonly lists: DynamoLists;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
    this.listings = new DynamoListings(documents, table);
    this.lists = new DynamoLists(documents, table);
  }

  async latest(bookId: string): Promise<BookVersion | undefined> {
    // A query is not isolated from a transaction: it can see version n retired but not yet
    // version n + 1. So a version that was retired by an update sends us to its successor.
    let [item] = await this.newestItems(bookId, 1);
    while (item?.superseded) {
      const successor = await this.item({ bookId, version: item.version + 1 });
      if (!successor) break;
      item = successor;
    }
    return item && toVersion(item);
  }

  async version(ref: VersionRef): Promise<BookVersion | undefined> {
    const item = await this.item(ref);
    return item && toVersion(item);
  }

  async versions(bookId: string, limit: number, before?: number): Promise<BookVersion[]> {
    return (await this.newestItems(bookId, limit, before)).map(toVersion);
  }

  async activeAmong(refs: readonly VersionRef[]): Promise<BookVersion[]> {
    const keys = refs.map(({ bookId, version }) => ({ bookId, version }));
    const items = await getItems<VersionItem>(this.documents, this.table, keys);
    const active = new Map(items.filter((item) => !item.inactive).map((i) => [i.bookId, i]));
    const books = await Promise.all(
      refs.map(async ({ bookId }) => {
        const item = active.get(bookId);
        return item ? toVersion(item) : this.latest(bookId);
      }),
    );
    return books.filter((book): book is BookVersion => book?.inactive === false);
  }

  list(filter: BookFilter, limit: number, before?: string): Promise<BookPage> {
    const source = listFor(filter);
    const find = async (wanted: number, below?: string): Promise<Candidate[]> => {
      const found = await Promise.all([
        source ? this.lists.find(source.list, wanted, below) : [],
        !source || source.author ? this.listings.find(filter, wanted, below) : [],
      ]);
      const byPosition = new Map(found.flat().map((each) => [each.position, each]));
      return [...byPosition.values()].sort((a, b) => (a.position < b.position ? 1 : -1));
    };
    return pageOfCandidates(this, { filter, limit, before }, find);
  }

  stageVersion(next: BookVersion, previous: BookVersion | undefined): DynamoWrite {
    const Put = {
      TableName: this.table,
      Item: toItem(next),
      ConditionExpression: 'attribute_not_exists(bookId)',
    };
    const retire = previous ? [this.deactivate(previous, { superseded: true })] : [];
    return {
      items: [{ Put }, ...retire, this.listings.put(next), ...this.lists.change(previous, next)],
    };
  }

  stageRemoval(book: BookVersion, takedown?: Takedown): DynamoWrite {
    const seen = takedown ? book : { ...book, inactive: false };
    const removed = afterRemoval(book, takedown);
    const attributes = { removals: removed.removals, ...(takedown && { [takedown]: true }) };
    const unlist = [this.listings.delete(book.bookId), ...this.lists.change(book, removed)];
    return { items: [this.deactivate(seen, attributes), ...unlist] };
  }

  override stageUnchanged(book: BookVersion): DynamoWrite {
    const { expression, values } = unchangedCondition({ ...book, inactive: false });
    const ConditionCheck = {
      TableName: this.table,
      Key: { bookId: book.bookId, version: book.version },
      ConditionExpression: expression,
      ExpressionAttributeValues: { ...values },
    };
    return { items: [{ ConditionCheck }] };
  }

  override async *allVersions(): AsyncIterable<BookVersion> {
    const items = scanItems<VersionItem>(this.documents, { TableName: this.table });
    for await (const item of items) yield toVersion(item);
  }

  /** Replaces the whole item, because an attribute that we do not model may hold text too. */
  override async blank(book: BookVersion): Promise<void> {
    await this.documents.send(
      new PutCommand({ TableName: this.table, Item: toItem(blanked(book)) }),
    );
  }

  override async *activeBooks(): AsyncIterable<BookVersion[]> {
    const refs: VersionRef[] = [];
    for await (const ref of this.listings.all()) {
      if (refs.push(ref) === BOOKS_PER_PAGE) yield await this.activeAmong(refs.splice(0));
    }
    if (refs.length > 0) yield await this.activeAmong(refs);
  }

  /** Updates attributes and not the item, so that those we do not model survive. */
  private deactivate(
    seen: BookVersion,
    attributes: Partial<VersionItem>,
  ): DynamoWrite['items'][number] {
    const { expression, values } = unchangedCondition(seen);
    const set = Object.entries({ ...attributes, inactive: true });
    const Update = {
      TableName: this.table,
      Key: { bookId: seen.bookId, version: seen.version },
      UpdateExpression: `SET ${set.map(([name]) => `${name} = :${name}`).join(', ')}`,
      ConditionExpression: expression,
      ExpressionAttributeValues: {
        ...values,
        ...Object.fromEntries(set.map(([name, value]) => [`:${name}`, value])),
      },
    };
    return { Update };
  }

  private async item({ bookId, version }: VersionRef): Promise<VersionItem | undefined> {
    const { Item } = await this.documents.send(
      new GetCommand({ TableName: this.table, Key: { bookId, version }, ConsistentRead: true }),
    );
    return Item as VersionItem | undefined;
  }

  private newestItems(
    bookId: string,
    limit: number,
    before = Number.MAX_SAFE_INTEGER,
  ): Promise<VersionItem[]> {
    const query = {
      TableName: this.table,
      KeyConditionExpression: 'bookId = :bookId AND version < :before',
      ExpressionAttributeValues: { ':bookId': bookId, ':before': before },
      ScanIndexForward: false,
      ConsistentRead: true,
    };
    return queryItems<VersionItem>(this.documents, query, limit);
  }
}
