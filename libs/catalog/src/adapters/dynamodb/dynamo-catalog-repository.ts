import { type DynamoWrite, getItems, queryItems } from '@app/platform';
import { type DynamoDBDocumentClient, GetCommand } from '@aws-sdk/lib-dynamodb';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { CatalogRepository, type Shelf } from '../../domain/catalog-repository';
import { type BookFilter, matchesFilter } from '../../domain/listing';
import { DynamoListings } from './dynamo-listings';
import { stateCondition, toItem, toVersion, type VersionItem } from './version-item';

export class DynamoCatalogRepository extends CatalogRepository {
  private readonly listings: DynamoListings;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
    this.listings = new DynamoListings(documents, table);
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

  async list(filter: BookFilter, limit: number, before?: string): Promise<Shelf> {
    const books: BookVersion[] = [];
    let next = before;
    do {
      const wanted = limit - books.length;
      const found = await this.listings.find(filter, wanted + 1, next);
      const active = await this.activeAmong(found.slice(0, wanted));
      books.push(...active.filter((book) => matchesFilter(book, filter)));
      next = found.length > wanted ? found[wanted - 1].position : undefined;
    } while (next && books.length < limit);
    return { books, next };
  }

  stageVersion(next: BookVersion, previous: BookVersion | undefined): DynamoWrite {
    const Put = {
      TableName: this.table,
      Item: toItem(next),
      ConditionExpression: 'attribute_not_exists(bookId)',
    };
    const retire = previous ? [this.deactivate(previous, 'superseded', true)] : [];
    return { items: [{ Put }, ...retire, this.listings.put(next)] };
  }

  stageRemoval(book: BookVersion): DynamoWrite {
    const active = { ...book, inactive: false };
    const deactivate = this.deactivate(active, 'removals', book.removals + 1);
    return { items: [deactivate, this.listings.delete(book.bookId)] };
  }

  /** Updates attributes and not the item, so that those we do not model survive. */
  private deactivate(
    { bookId, version, inactive }: BookVersion,
    attribute: keyof VersionItem,
    value: unknown,
  ): DynamoWrite['items'][number] {
    const { expression, values } = stateCondition(inactive);
    const Update = {
      TableName: this.table,
      Key: { bookId, version },
      UpdateExpression: 'SET inactive = :true, #attribute = :value',
      ConditionExpression: expression,
      ExpressionAttributeNames: { '#attribute': attribute },
      ExpressionAttributeValues: { ...values, ':true': true, ':value': value },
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
