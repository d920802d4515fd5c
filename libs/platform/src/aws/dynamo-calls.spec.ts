import { PutCommand } from '@aws-sdk/lib-dynamodb';
import { describeOnAws, openTestStorage } from '@test/stores';
import { isOutage } from '../errors/outage';
import { getItems, queryItems } from './dynamo-calls';
import { DynamoTransactions } from './dynamo-transactions';
import { ensureTable } from './ensure-table';

// DynamoDB Local never throttles or conflicts, so those answers are scripted.
const answering = (...answers) => {
  const send = jest.fn(async () => {
    const answer = answers.length > 1 ? answers.shift() : answers[0];
    if (answer instanceof Error) throw answer;
    return answer;
  });
  return { send };
};
const cancelled = (...codes) =>
  Object.assign(new Error('cancelled'), {
    name: 'TransactionCanceledException',
    $metadata: {},
    CancellationReasons: codes.map((Code) => ({ Code })),
  });

describe('a DynamoDB transaction', () => {
  it('is retried after a conflict or throttling', async () => {
    const client = answering(
      cancelled('None', 'TransactionConflict'),
      cancelled('ThrottlingError'),
      {},
    );
    expect(await new DynamoTransactions(client).commit([{ items: [] }])).toBe(true);
    expect(client.send).toHaveBeenCalledTimes(3);
  });

  it('is not retried after a failed condition', async () => {
    const client = answering(cancelled('TransactionConflict', 'ConditionalCheckFailed'));
    expect(await new DynamoTransactions(client).commit([{ items: [] }])).toBe(false);
    expect(client.send).toHaveBeenCalledTimes(1);
  });

  it('reports endless conflicts as an outage, and an invalid write as a fault', async () => {
    const failure = (code) =>
      new DynamoTransactions(answering(cancelled(code))).commit([]).catch(isOutage);
    expect(await failure('TransactionConflict')).toBe(true);
    expect(await failure('ValidationError')).toBe(false);
  });
});

it('asks again for unprocessed batch keys', async () => {
  const client = answering(
    { Responses: { t: [{ id: 1 }] }, UnprocessedKeys: { t: { Keys: [{ id: 2 }] } } },
    { Responses: { t: [{ id: 2 }] } },
  );
  expect(await getItems(client, 't', [{ id: 1 }, { id: 2 }])).toEqual([{ id: 1 }, { id: 2 }]);
  expect(client.send.mock.calls[1][0].input.RequestItems.t.Keys).toEqual([{ id: 2 }]);
});

describeOnAws('on DynamoDB Local', () => {
  let store, table;
  beforeAll(async () => {
    store = await openTestStorage('dynamodb');
    table = {
      name: store.settings.catalogTable,
      partitionKey: { name: 'id', type: 'S' },
      sortKey: { name: 'n', type: 'N' },
    };
    await ensureTable(store.aws.dynamodb, table);
    for (let n = 1; n <= 9; n++) {
      const Item = { id: 'a', n, last: n === 9, filler: 'x'.repeat(390_000) };
      await store.aws.documents.send(new PutCommand({ TableName: table.name, Item }));
    }
  });
  afterAll(() => store.close());

  it('pages past the 1 MB cut and past pages that a filter emptied', async () => {
    const query = {
      TableName: table.name,
      KeyConditionExpression: 'id = :id',
      ExpressionAttributeValues: { ':id': 'a' },
    };
    const found = async (...rest) =>
      (await queryItems(store.aws.documents, ...rest)).map(({ n }) => n);
    expect(await found(query, 7)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    const filtered = {
      ...query,
      FilterExpression: '#last = :yes',
      ExpressionAttributeNames: { '#last': 'last' },
      ExpressionAttributeValues: { ':id': 'a', ':yes': true },
    };
    expect(await found(filtered, 1)).toEqual([9]);
  });
});
