import { randomUUID } from 'node:crypto';
import { forEachAtOnce, queryItems } from '@app/platform';
import { DeleteCommand, type DynamoDBDocumentClient, PutCommand } from '@aws-sdk/lib-dynamodb';
import { BookFileLog } from '../../domain/book-file-log';

export class DynamoBookFileLog extends BookFileLog {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
  }

  async add(bookId: string, keys: readonly string[]): Promise<void> {
    if (keys.length === 0) return;
    const Item = { bookId, id: randomUUID(), keys };
    await this.documents.send(new PutCommand({ TableName: this.table, Item }));
  }

  async drain(bookId: string, erase: (key: string) => Promise<void>): Promise<void> {
    const items = await queryItems<{ id: string; keys: string[] }>(this.documents, {
      TableName: this.table,
      KeyConditionExpression: 'bookId = :bookId',
      ExpressionAttributeValues: { ':bookId': bookId },
      ConsistentRead: true,
    });
    for (const { id, keys } of items) {
      await forEachAtOnce(keys, erase);
      await this.documents.send(new DeleteCommand({ TableName: this.table, Key: { bookId, id } }));
    }
  }
}
