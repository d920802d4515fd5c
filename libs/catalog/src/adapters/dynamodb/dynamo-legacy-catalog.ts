import { type DynamoWrite, scanItems } from '@app/platform';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import type { BookContent, BookVersion } from '../../domain/book-version';
import { LegacyCatalog } from '../../domain/legacy-catalog';
import { DynamoListings } from './dynamo-listings';
import { DynamoLists } from './dynamo-lists';
import { stateCondition, toVersion, type VersionItem } from './version-item';

/** Longer text might leave no room in a 400 KB item for what is added. */
const MAX_KEPT_TEXT_BYTES = 380 * 1024;

export class DynamoLegacyCatalog extends LegacyCatalog {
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

  async *unfinished(): AsyncIterable<BookVersion> {
    const scan = {
      TableName: this.table,
      FilterExpression: 'attribute_not_exists(#files) AND attribute_not_exists(erased)',
      ExpressionAttributeNames: { '#files': 'files' },
    };
    for await (const item of scanItems<VersionItem>(this.documents, scan)) yield toVersion(item);
  }

  stageCompletion(book: BookVersion, content: BookContent, listed: boolean): DynamoWrite {
    const { bookId, version, text } = book;
    const moveText = typeof text === 'string' && Buffer.byteLength(text) > MAX_KEPT_TEXT_BYTES;
    const { expression, values } = stateCondition(book.inactive);
    const Update = {
      TableName: this.table,
      Key: { bookId, version },
      UpdateExpression: `SET #files = :files, #language = :language${moveText ? ', storedText = :text REMOVE #text' : ''}`,
      ConditionExpression: `${expression} AND attribute_not_exists(#files) AND attribute_not_exists(erased)`,
      ExpressionAttributeNames: {
        '#files': 'files',
        '#language': 'language',
        ...(moveText && { '#text': 'text' }),
      },
      ExpressionAttributeValues: {
        ...values,
        ':files': content.files,
        ':language': content.language,
        ...(moveText && { ':text': content.text }),
      },
    };
    const entries = [this.listings.put(book), ...this.lists.change(undefined, book)];
    return { items: [{ Update }, ...(listed ? entries : [])] };
  }
}
