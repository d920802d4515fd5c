import {
  CreateTableCommand,
  DynamoDBClient,
  UpdateTimeToLiveCommand,
} from '@aws-sdk/client-dynamodb';
import {
  CreateBucketCommand,
  PutBucketLifecycleConfigurationCommand,
  PutBucketVersioningCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import {
  CreateQueueCommand,
  DeleteMessageCommand,
  ReceiveMessageCommand,
  SendMessageCommand,
  SQSClient,
} from '@aws-sdk/client-sqs';
import { DynamoDBDocumentClient, PutCommand } from '@aws-sdk/lib-dynamodb';

/** Makes the template's own tables, queues and bucket in the emulators. */
export async function createStores(stack, emulators) {
  const dynamodb = new DynamoDBClient({ endpoint: emulators.AWS_ENDPOINT_URL_DYNAMODB });
  const sqs = new SQSClient({ endpoint: emulators.AWS_ENDPOINT_URL_SQS });
  const s3 = new S3Client({ endpoint: emulators.AWS_ENDPOINT_URL_S3, forcePathStyle: true });

  await createBucket(s3, stack.bucket, stack.all('S3::Bucket')[0]);
  for (const table of stack.all('DynamoDB::Table')) {
    await dynamodb.send(new CreateTableCommand({ ...table, DeletionProtectionEnabled: false }));
    if (table.TimeToLiveSpecification) await dynamodb.send(new UpdateTimeToLiveCommand(table));
  }
  const queues = stack.all('SQS::Queue');
  const deadLetters = await createQueue(
    sqs,
    queues.find((queue) => !queue.RedrivePolicy),
  );
  const requests = await createQueue(
    sqs,
    queues.find((queue) => queue.RedrivePolicy),
  );

  const { CATALOG_TABLE, STATUS_TABLE } = stack.task('api').env;
  const put = (TableName, Item) =>
    DynamoDBDocumentClient.from(dynamodb).send(new PutCommand({ TableName, Item }));
  return {
    addJavaRow(bookId) {
      const Item = {
        bookId,
        version: 1,
        title: 'The Old Mill',
        author: 'Ida Marsh',
        genre: 'DRAMA',
        text: 'The wheel stood still.',
        inactive: 0,
      };
      return put(CATALOG_TABLE, Item);
    },
    /** For work that the service would put off for longer than a test should wait. */
    addDueJob(kind) {
      const key = { shard: `${kind}#0`, position: `${'0'.repeat(16)}#0` };
      const times = { createdAt: 0, dueAt: 0, leasedUntil: 0 };
      return put(`${STATUS_TABLE}Jobs`, {
        ...key,
        ...times,
        id: '0',
        kind,
        payload: '{}',
        attempt: 0,
      });
    },
    /** What SQS does to a request that has been received too often. */
    async deadLetterNextRequest() {
      const { Messages } = await sqs.send(new ReceiveMessageCommand({ QueueUrl: requests }));
      const [{ Body, MessageId, ReceiptHandle }] = Messages;
      const ids = { MessageGroupId: MessageId, MessageDeduplicationId: MessageId };
      await sqs.send(new SendMessageCommand({ QueueUrl: deadLetters, MessageBody: Body, ...ids }));
      await sqs.send(new DeleteMessageCommand({ QueueUrl: requests, ReceiptHandle }));
    },
    close: () => [dynamodb, sqs, s3].forEach((client) => client.destroy()),
  };
}

async function createBucket(s3, Bucket, { VersioningConfiguration, LifecycleConfiguration }) {
  await s3.send(new CreateBucketCommand({ Bucket }));
  await s3.send(new PutBucketVersioningCommand({ Bucket, VersioningConfiguration }));
  const Rules = LifecycleConfiguration.Rules.map((rule) => ({ ...rule, Filter: { Prefix: '' } }));
  await s3.send(
    new PutBucketLifecycleConfigurationCommand({ Bucket, LifecycleConfiguration: { Rules } }),
  );
}

async function createQueue(sqs, { QueueName, FifoQueue, MessageRetentionPeriod, RedrivePolicy }) {
  const Attributes = Object.fromEntries(
    Object.entries({ FifoQueue, MessageRetentionPeriod, RedrivePolicy })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, JSON.stringify(value)]),
  );
  return (await sqs.send(new CreateQueueCommand({ QueueName, Attributes }))).QueueUrl;
}
