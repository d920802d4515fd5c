import { setTimeout as sleep } from 'node:timers/promises';
import {
  BatchGetCommand,
  type DynamoDBDocumentClient,
  paginateScan,
  PutCommand,
  QueryCommand,
  type QueryCommandInput,
  type ScanCommandInput,
} from '@aws-sdk/lib-dynamodb';
import { backoffMs } from '../backoff';
import { errorField } from '../errors/describe-error';
import { ServiceUnavailableException } from '../errors/service-error';

type Attributes = Record<string, unknown>;

const KEYS_PER_BATCH = 100;
const MAX_FRUITLESS_BATCHES = 6;

/** Goes on past a page that was cut at 1 MB or emptied by a filter, until `wanted` are found. */
export async function queryItems<Item>(
  documents: DynamoDBDocumentClient,
  query: QueryCommandInput,
  wanted = Infinity,
): Promise<Item[]> {
  const items: Item[] = [];
  let { ExclusiveStartKey } = query;
  do {
    // A limit counts items before the filter, so with one it would only multiply the calls.
    const limited = wanted !== Infinity && !query.FilterExpression;
    const Limit = limited ? wanted - items.length : query.Limit;
    const page = await documents.send(new QueryCommand({ ...query, Limit, ExclusiveStartKey }));
    for (const item of page.Items ?? []) items.push(item as Item);
    ExclusiveStartKey = page.LastEvaluatedKey;
  } while (ExclusiveStartKey && items.length < wanted);
  return items.slice(0, wanted);
}

/** A whole table, read consistently. For commands and jobs, never for a request. */
export async function* scanItems<Item>(
  documents: DynamoDBDocumentClient,
  scan: ScanCommandInput,
): AsyncIterable<Item> {
  for await (const page of paginateScan({ client: documents }, { ConsistentRead: true, ...scan })) {
    yield* (page.Items ?? []) as Item[];
  }
}

/** Consistent reads, in no order. Unprocessed keys are asked for again. */
export async function getItems<Item>(
  documents: DynamoDBDocumentClient,
  table: string,
  keys: readonly Attributes[],
): Promise<Item[]> {
  const items: Item[] = [];
  const waiting = [...keys];
  for (let fruitless = 0; waiting.length > 0;) {
    const Keys = waiting.splice(0, KEYS_PER_BATCH);
    const answer = await documents.send(
      new BatchGetCommand({ RequestItems: { [table]: { Keys, ConsistentRead: true } } }),
    );
    items.push(...((answer.Responses?.[table] ?? []) as Item[]));
    const unprocessed = answer.UnprocessedKeys?.[table]?.Keys ?? [];
    if (unprocessed.length === 0) continue;
    if (unprocessed.length === Keys.length && ++fruitless === MAX_FRUITLESS_BATCHES) {
      throw new ServiceUnavailableException('The database is overloaded');
    }
    waiting.push(...unprocessed);
    await sleep(backoffMs(fruitless, 25, 500));
  }
  return items;
}

/** False if an item with that key was there already. */
export async function putIfAbsent(
  documents: DynamoDBDocumentClient,
  table: string,
  partitionKey: string,
  item: object,
): Promise<boolean> {
  try {
    await documents.send(
      new PutCommand({
        TableName: table,
        Item: item,
        ConditionExpression: 'attribute_not_exists(#key)',
        ExpressionAttributeNames: { '#key': partitionKey },
      }),
    );
    return true;
  } catch (error) {
    if (errorField(error, 'name') === 'ConditionalCheckFailedException') return false;
    throw error;
  }
}
