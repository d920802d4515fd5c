import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { describeOnAws } from '@test/stores';
import { startEmulators } from '../../../../tools/emulators/emulators';
import { ensureTable } from './ensure-table';

const table = {
  name: 'books',
  partitionKey: { name: 'id', type: 'S' },
  sortKey: { name: 'n', type: 'N' },
};

// DynamoDB Local gives one of its few threads to each table with expiry, for good. In the one
// that the other suites share, none may be left to build an index.
describeOnAws('an existing table', () => {
  let emulators, dynamodb;
  beforeAll(async () => {
    emulators = await startEmulators();
    dynamodb = new DynamoDBClient({ endpoint: emulators.env.AWS_ENDPOINT_URL_DYNAMODB });
    await ensureTable(dynamodb, table);
  });
  afterAll(async () => {
    dynamodb.destroy();
    await emulators.stop();
  });

  it('gets a missing index and expiry, once', async () => {
    const index = {
      name: 'byKind',
      partitionKey: { name: 'kind', type: 'S' },
      projection: 'KEYS_ONLY',
    };
    const wanted = { ...table, indexes: [index], timeToLive: 'expiresAt' };
    expect(await ensureTable(dynamodb, wanted)).toEqual([
      'Added index byKind to books',
      'Turned on expiry in books',
    ]);
    expect(await ensureTable(dynamodb, wanted)).toEqual([]);
  });

  it('is refused if it has other keys', async () => {
    const other = { ...table, sortKey: { name: 'version', type: 'N' } };
    await expect(ensureTable(dynamodb, other)).rejects.toThrow(/has the keys id \(S\), n/);
  });
});
