import { putIfAbsent } from '@app/platform';
import { type DynamoDBDocumentClient, GetCommand } from '@aws-sdk/lib-dynamodb';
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
      const { Item } = await this.documents.send(
        new GetCommand({ TableName: this.table, Key: { key }, ConsistentRead: true }),
      );
      if (Item) return JSON.parse(Item.claim as string) as Claim;
    }
    return claim;
  }
}
