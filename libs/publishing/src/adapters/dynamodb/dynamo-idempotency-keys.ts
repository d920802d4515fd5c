import { forEachAtOnce, getItems, putIfAbsent, scanItems, type StoreUpgrade } from '@app/platform';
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
    const item = { key, claim: JSON.stringify(claim), expiresAt: expirySeconds(claim) };
    await this.pointAt(key, claim);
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
    const scan = { TableName: this.table, FilterExpression: 'attribute_exists(claim)' };
    for await (const item of scanItems<{ key: string; claim: string }>(this.documents, scan)) {
      yield [item.key, JSON.parse(item.claim) as Claim];
    }
  }

  override async *ofRecords(recordIds: ReadonlySet<string>): AsyncIterable<[string, Claim]> {
    const keys = [...recordIds].map((key) => ({ key }));
    for (const { claimKey } of await getItems<{ claimKey: string }>(
      this.documents,
      this.table,
      keys,
    )) {
      const claim = await this.find(claimKey);
      if (claim && recordIds.has(claim.request.publishingRecordId)) yield [claimKey, claim];
    }
  }

  async delete(key: string): Promise<void> {
    await this.documents.send(new DeleteCommand({ TableName: this.table, Key: { key } }));
  }

  /** Adds the pointers that the first release did not write. */
  upgrade(): StoreUpgrade {
    const run = async (): Promise<number> => {
      let indexed = 0;
      await forEachAtOnce(this.all(), async ([key, claim]) => {
        if (await this.pointAt(key, claim)) indexed++;
      });
      return indexed;
    };
    return {
      rows: 'idempotency keys',
      marker: { TableName: this.table, Key: { key: 'upgrades' } },
      run,
    };
  }

  /** An item under the record's id, which cannot be a claim's key because those hold a colon. */
  private pointAt(claimKey: string, claim: Claim): Promise<boolean> {
    const item = {
      key: claim.request.publishingRecordId,
      claimKey,
      expiresAt: expirySeconds(claim),
    };
    return putIfAbsent(this.documents, this.table, 'key', item);
  }
}

function expirySeconds(claim: Claim): number {
  return Math.ceil(expiryOf(claim) / 1000);
}
