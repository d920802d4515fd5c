import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import {
  DescribeTableCommand,
  DynamoDBClient,
  ListTablesCommand,
  ScanCommand,
  type TableDescription,
} from '@aws-sdk/client-dynamodb';
import { GetObjectCommand, ListObjectsV2Command, S3Client } from '@aws-sdk/client-s3';
import {
  DeleteMessageCommand,
  GetQueueUrlCommand,
  ReceiveMessageCommand,
  SQSClient,
} from '@aws-sdk/client-sqs';

type Environment = Record<string, string>;

/** A store as its release left it. Bytes are in base64. */
export interface Dump {
  files: Record<string, string>;
  tables?: { description?: TableDescription; items?: object[] }[];
  messages?: { MessageBody?: string; MessageGroupId?: string; MessageDeduplicationId?: string }[];
}

export function dumpFolder(folder: string): Dump {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const entries = paths.map((path) => [
    relative(folder, path).replaceAll(sep, '/'),
    readFileSync(path, 'base64'),
  ]);
  return { files: Object.fromEntries(entries) as Dump['files'] };
}

/** For a store small enough that no listing has a second page. It empties the queue. */
export async function dumpAws(env: Environment): Promise<Dump> {
  const config = (service: string): object => ({
    endpoint: env[`AWS_ENDPOINT_URL_${service}`],
    region: env.AWS_REGION,
    credentials: { accessKeyId: env.AWS_ACCESS_KEY_ID, secretAccessKey: env.AWS_SECRET_ACCESS_KEY },
  });
  return {
    files: await dumpBucket(new S3Client({ ...config('S3'), forcePathStyle: true }), env.S3_BUCKET),
    tables: await dumpTables(new DynamoDBClient(config('DYNAMODB'))),
    messages: await dumpQueue(
      new SQSClient({ ...config('SQS'), useQueueUrlAsEndpoint: false }),
      env.SQS_QUEUE_NAME,
    ),
  };
}

async function dumpBucket(s3: S3Client, Bucket: string): Promise<Dump['files']> {
  const files: Dump['files'] = {};
  for (const { Key = '' } of (await s3.send(new ListObjectsV2Command({ Bucket }))).Contents ?? []) {
    const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key }));
    files[Key] = (await Body?.transformToString('base64')) ?? '';
  }
  return files;
}

async function dumpTables(dynamodb: DynamoDBClient): Promise<Dump['tables']> {
  const { TableNames = [] } = await dynamodb.send(new ListTablesCommand());
  return Promise.all(
    TableNames.map(async (TableName) => ({
      description: (await dynamodb.send(new DescribeTableCommand({ TableName }))).Table,
      items: (await dynamodb.send(new ScanCommand({ TableName }))).Items,
    })),
  );
}

async function dumpQueue(sqs: SQSClient, QueueName: string): Promise<Dump['messages']> {
  const { QueueUrl } = await sqs.send(new GetQueueUrlCommand({ QueueName }));
  const messages: Dump['messages'] = [];
  for (;;) {
    const receive = new ReceiveMessageCommand({ QueueUrl, MessageSystemAttributeNames: ['All'] });
    const { Messages: [message] = [] } = await sqs.send(receive);
    if (!message) return messages;
    const { MessageGroupId, MessageDeduplicationId } = message.Attributes ?? {};
    messages.push({ MessageBody: message.Body, MessageGroupId, MessageDeduplicationId });
    await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle: message.ReceiptHandle }));
  }
}
