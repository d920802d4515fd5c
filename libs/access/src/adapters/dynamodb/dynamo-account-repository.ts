import {
  type DynamoWrite,
  putIfAbsent,
  queryItems,
  type TableDefinition,
  type Transactions,
} from '@app/platform';
import {
  type DynamoDBDocumentClient,
  GetCommand,
  PutCommand,
  UpdateCommand,
} from '@aws-sdk/lib-dynamodb';
import type { Account, AccountChanges, Invitation, StoredKey } from '../../domain/account';
import { AccountRepository } from '../../domain/account-repository';

export function accountsTable(catalogTable: string): TableDefinition {
  return {
    name: `${catalogTable}Accounts`,
    partitionKey: { name: 'scope', type: 'S' },
    sortKey: { name: 'id', type: 'S' },
    timeToLive: 'expiresAt',
  };
}

type ItemKey = { scope: string; id: string };

const ACCOUNTS = 'accounts';
const accountItem = (name: string): ItemKey => ({ scope: ACCOUNTS, id: name });
const keyByDigest = (digest: string): ItemKey => ({ scope: `key#${digest}`, id: 'key' });
const keysScope = (account: string): string => `keys#${account}`;
const invitationItem = (digest: string): ItemKey => ({ scope: `invitation#${digest}`, id: 'open' });

/** A key is two items, found by its digest and by its account: an index could be stale. */
export class DynamoAccountRepository extends AccountRepository {
  constructor(
    private readonly documents: DynamoDBDocumentClient,
    private readonly transactions: Transactions,
    private readonly table: string,
  ) {
    super();
  }

  create(account: Account): Promise<boolean> {
    const item = { ...accountItem(account.name), value: account };
    return putIfAbsent(this.documents, this.table, 'scope', item);
  }

  find(name: string): Promise<Account | undefined> {
    return this.get(accountItem(name));
  }

  list(limit: number, after?: string): Promise<Account[]> {
    return this.query(ACCOUNTS, limit, after);
  }

  async update(name: string, changes: AccountChanges): Promise<Account | undefined> {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    // Accounts are never deleted, so one that is found is still there for the update.
    const before = await this.find(name);
    if (!before || given.length === 0) return before;
    const { Attributes } = await this.documents.send(
      new UpdateCommand({
        TableName: this.table,
        Key: accountItem(name),
        UpdateExpression: `SET ${given.map(([field]) => `#value.#${field} = :${field}`).join()}`,
        ExpressionAttributeNames: {
          '#value': 'value',
          ...Object.fromEntries(given.map(([field]) => [`#${field}`, field])),
        },
        ExpressionAttributeValues: Object.fromEntries(
          given.map(([field, value]) => [`:${field}`, value]),
        ),
        ReturnValues: 'ALL_NEW',
      }),
    );
    return Attributes?.value as Account;
  }

  async addKey(key: StoredKey): Promise<void> {
    await this.transactions.commit([this.stageKey(key)]);
  }

  findKey(digest: string): Promise<StoredKey | undefined> {
    return this.get(keyByDigest(digest));
  }

  keysOf(account: string): Promise<StoredKey[]> {
    return this.query(keysScope(account));
  }

  async removeKey(key: StoredKey): Promise<void> {
    const items = itemsOf(key).map((Key) => ({ Delete: { TableName: this.table, Key } }));
    await this.transactions.commit([{ items }]);
  }

  async addInvitation(value: Invitation): Promise<void> {
    const Item = { ...invitationItem(value.digest), value, expiresAt: value.expiresAt };
    await this.documents.send(new PutCommand({ TableName: this.table, Item }));
  }

  findInvitation(digest: string): Promise<Invitation | undefined> {
    return this.get(invitationItem(digest));
  }

  redeem({ digest }: Invitation, key: StoredKey): Promise<boolean> {
    const Delete = {
      TableName: this.table,
      Key: invitationItem(digest),
      ConditionExpression: 'attribute_exists(id)',
    };
    return this.transactions.commit([{ items: [{ Delete }] }, this.stageKey(key)]);
  }

  private stageKey(value: StoredKey): DynamoWrite {
    const TableName = this.table;
    return {
      items: itemsOf(value).map((Key) => ({ Put: { TableName, Item: { ...Key, value } } })),
    };
  }

  private async get<Value>(Key: ItemKey): Promise<Value | undefined> {
    const read = new GetCommand({ TableName: this.table, Key, ConsistentRead: true });
    return (await this.documents.send(read)).Item?.value as Value | undefined;
  }

  private async query<Value>(scope: string, limit?: number, after?: string): Promise<Value[]> {
    const query = {
      TableName: this.table,
      KeyConditionExpression: '#scope = :scope',
      ExpressionAttributeNames: { '#scope': 'scope' },
      ExpressionAttributeValues: { ':scope': scope },
      ExclusiveStartKey: after === undefined ? undefined : { scope, id: after },
      ConsistentRead: true,
    };
    const items = await queryItems<{ value: Value }>(this.documents, query, limit);
    return items.map(({ value }) => value);
  }
}

function itemsOf({ digest, account, keyId }: StoredKey): ItemKey[] {
  return [keyByDigest(digest), { scope: keysScope(account), id: keyId }];
}
