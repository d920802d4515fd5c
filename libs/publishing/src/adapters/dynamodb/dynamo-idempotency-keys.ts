import { putIfAbsent, scanItems } from '@app/platform';
import { DeleteCommand, type DynamoDBDocumentClient, GetCommand } from '@aws-sdk/lib-dynamodb';
import { type Claim, expiryOf, IdempotencyKeys } from '../../domain/idempotency-keys';

export class DynamoIdempotencyKeys extends IdempotencyKeys {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly table: string,
  ) {
    super();
  }

  async claim(key: string, claim: Claim): Promise<Claim> {
    const item = {
      key,
      claim: JSON.stringify(claim),
      expiresAt: Math.ceil(expiryOf(claim) / 1000),
    };
    // The first claim may expire between the write that met it and the read.
    while (!(await putIfAbsent(this.documents, this.table, 'key', item))) {
      const first = await this.find(key);
      if (first) return first;
    }
    return claim;
  }

  async find(key: string): Promise<Claim | undefined> {
    const { Item } = await this.documents.send(
      new GetCommand({ TableName: this.table, Key: { key }, ConsistentRead: true }),
    );
    return Item && (JSON.parse(Item.claim as string) as Claim);
  }

  /** A repeat meets an expired claim too, until DynamoDB gets round to deleting it. */
  async *all(): AsyncIterable<[string, Claim]> {
    const items = scanItems<{ key: string; claim: string }>(this.documents, {
      TableName: this.table,
    });
    for await (const { key, claim } of items) yield [key, JSON.parse(claim) as Claim];
  }

  async delete(key: string): Promise<void> {
    await this.documents.send(new DeleteCommand({ TableName: this.table, Key: { key } }));
  }
}
