import type { DynamoWrite } from '@app/platform';
import { type DynamoDBDocumentClient, paginateScan } from '@aws-sdk/lib-dynamodb';
import type { BookContent, BookVersion } from '../../domain/book-version';
import { LegacyCatalog } from '../../domain/legacy-catalog';
import { DynamoListings } from './dynamo-listings';
import { stateCondition, toVersion, type VersionItem } from './version-item';

/** Longer text might leave no room in a 400 KB item for what is added. */
const MAX_KEPT_TEXT_BYTES = 380 * 1024;

export class DynamoLegacyCatalog extends LegacyCatalog {
  private readonly listings: DynamoListings;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
    this.listings = new DynamoListings(documents, table);
  }

  async *unfinished(): AsyncIterable<BookVersion> {
    const scan = {
      TableName: this.table,
      FilterExpression: 'attribute_not_exists(#files)',
      ExpressionAttributeNames: { '#files': 'files' },
      ConsistentRead: true,
    };
    for await (const page of paginateScan({ client: this.documents }, scan)) {
      yield* ((page.Items ?? []) as VersionItem[]).map(toVersion);
    }
  }

  stageCompletion(book: BookVersion, content: BookContent, listed: boolean): DynamoWrite {
    const { bookId, version, text } = book;
    const moveText = typeof text === 'string' && Buffer.byteLength(text) > MAX_KEPT_TEXT_BYTES;
    const { expression, values } = stateCondition(book.inactive);
    const Update = {
      TableName: this.table,
      Key: { bookId, version },
      UpdateExpression: `SET #files = :files, #language = :language${moveText ? ', storedText = :text REMOVE #text' : ''}`,
      ConditionExpression: `${expression} AND attribute_not_exists(#files)`,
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
    return { items: [{ Update }, ...(listed ? [this.listings.put(book)] : [])] };
  }
}
