import { setTimeout as sleep } from 'node:timers/promises';
import {
  type AttributeDefinition,
  CreateTableCommand,
  DescribeTableCommand,
  DescribeTimeToLiveCommand,
  type DynamoDBClient,
  type GlobalSecondaryIndex,
  type KeySchemaElement,
  type TableDescription,
  UpdateTableCommand,
  UpdateTimeToLiveCommand,
} from '@aws-sdk/client-dynamodb';
import { errorField } from '../errors/describe-error';
import type { KeyAttribute, KeyDefinition, TableDefinition } from './table-definition';
import { SETUP_CALL } from './timeout-handler';

type IndexDefinition = NonNullable<TableDefinition['indexes']>[number];

const LOOKS_FOR_A_NEW_TABLE = 120;

/** Creates the table or adds what it lacks, and says what it did. */
export async function ensureTable(
  dynamodb: DynamoDBClient,
  table: TableDefinition,
): Promise<string[]> {
  const done: string[] = [];
  if (await createTable(dynamodb, table)) done.push(`Created table ${table.name}`);
  const existing = await untilActive(dynamodb, table.name);
  assertSameKeys(table, existing);
  for (const index of table.indexes ?? []) {
    if (existing.GlobalSecondaryIndexes?.some(({ IndexName }) => IndexName === index.name))
      continue;
    await addIndex(dynamodb, existing, index);
    // A table builds one new index at a time.
    await untilActive(dynamodb, table.name);
    done.push(`Added index ${index.name} to ${table.name}`);
  }
  if (await enableExpiry(dynamodb, table)) done.push(`Turned on expiry in ${table.name}`);
  return done;
}

async function createTable(dynamodb: DynamoDBClient, table: TableDefinition): Promise<boolean> {
  try {
    await dynamodb.send(
      new CreateTableCommand({
        TableName: table.name,
        BillingMode: 'PAY_PER_REQUEST',
        KeySchema: keySchema(table),
        AttributeDefinitions: attributesOf([table, ...(table.indexes ?? [])]),
        GlobalSecondaryIndexes: table.indexes?.map(globalIndex),
      }),
      SETUP_CALL,
    );
    return true;
  } catch (error) {
    if (errorField(error, 'name') === 'ResourceInUseException') return false;
    throw error;
  }
}

async function addIndex(
  dynamodb: DynamoDBClient,
  { TableName, ProvisionedThroughput }: TableDescription,
  index: IndexDefinition,
): Promise<void> {
  const { ReadCapacityUnits, WriteCapacityUnits } = ProvisionedThroughput ?? {};
  const capacity = ReadCapacityUnits ? { ReadCapacityUnits, WriteCapacityUnits } : undefined;
  const Create = { ...globalIndex(index), ProvisionedThroughput: capacity };
  await dynamodb.send(
    new UpdateTableCommand({
      TableName,
      AttributeDefinitions: attributesOf([index]),
      GlobalSecondaryIndexUpdates: [{ Create }],
    }),
    SETUP_CALL,
  );
}

async function enableExpiry(dynamodb: DynamoDBClient, table: TableDefinition): Promise<boolean> {
  if (!table.timeToLive) return false;
  const TableName = table.name;
  const current = await dynamodb.send(new DescribeTimeToLiveCommand({ TableName }), SETUP_CALL);
  if (current.TimeToLiveDescription?.TimeToLiveStatus !== 'DISABLED') return false;
  const TimeToLiveSpecification = { Enabled: true, AttributeName: table.timeToLive };
  await dynamodb.send(
    new UpdateTimeToLiveCommand({ TableName, TimeToLiveSpecification }),
    SETUP_CALL,
  );
  return true;
}

async function untilActive(dynamodb: DynamoDBClient, TableName: string): Promise<TableDescription> {
  for (let look = 1; ; look++) {
    const Table = await describe(dynamodb, TableName, look < LOOKS_FOR_A_NEW_TABLE);
    const indexes = Table.GlobalSecondaryIndexes ?? [];
    const states = [Table.TableStatus, ...indexes.map(({ IndexStatus }) => IndexStatus)];
    if (!states.some((state) => state === 'CREATING' || state === 'UPDATING')) return Table;
    await sleep(500);
  }
}

/** DescribeTable is eventually consistent, and may not know a table that was just created. */
async function describe(
  dynamodb: DynamoDBClient,
  TableName: string,
  mayBeUnknown: boolean,
): Promise<TableDescription> {
  try {
    return (await dynamodb.send(new DescribeTableCommand({ TableName }), SETUP_CALL)).Table ?? {};
  } catch (error) {
    if (!mayBeUnknown || errorField(error, 'name') !== 'ResourceNotFoundException') throw error;
    return { TableStatus: 'CREATING' };
  }
}

function assertSameKeys(table: TableDefinition, existing: TableDescription): void {
  const wanted = keysOf(table).map(({ name, type }) => `${name} (${type})`);
  const found = (existing.KeySchema ?? []).map(({ AttributeName: name }) => {
    const attribute = existing.AttributeDefinitions?.find((each) => each.AttributeName === name);
    return `${name} (${attribute?.AttributeType})`;
  });
  if (wanted.join() !== found.join()) {
    throw new Error(
      `Table ${table.name} has the keys ${found.join(', ')}, not ${wanted.join(', ')}`,
    );
  }
}

function keysOf({ partitionKey, sortKey }: KeyDefinition): KeyAttribute[] {
  return sortKey ? [partitionKey, sortKey] : [partitionKey];
}

function keySchema(keys: KeyDefinition): KeySchemaElement[] {
  return keysOf(keys).map(({ name }, place) => ({
    AttributeName: name,
    KeyType: place === 0 ? 'HASH' : 'RANGE',
  }));
}

function attributesOf(definitions: KeyDefinition[]): AttributeDefinition[] {
  const types = new Map(definitions.flatMap(keysOf).map(({ name, type }) => [name, type]));
  return [...types].map(([AttributeName, AttributeType]) => ({ AttributeName, AttributeType }));
}

function globalIndex(index: IndexDefinition): GlobalSecondaryIndex {
  return {
    IndexName: index.name,
    KeySchema: keySchema(index),
    Projection: { ProjectionType: index.projection },
  };
}
