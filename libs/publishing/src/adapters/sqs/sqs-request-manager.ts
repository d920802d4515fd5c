import { createHash, randomUUID } from 'node:crypto';
import { errorField } from '@app/platform';
import {
  ChangeMessageVisibilityCommand,
  DeleteMessageCommand,
  ReceiveMessageCommand,
  SendMessageCommand,
  type SQSClient,
} from '@aws-sdk/client-sqs';
import { type BookPublishRequest, laneOf, parseRequest } from '../../domain/book-publish-request';
import {
  BookPublishRequestManager,
  type Delivery,
} from '../../domain/book-publish-request-manager';
import { deadLetterQueueName, queueAttributes, queueUrl } from './queues';

const DEAD_LETTER_CHECK_MS = 15_000;
const LEASE_IS_GONE = new Set([
  'ReceiptHandleIsInvalid',
  'MessageNotInflight',
  'InvalidParameterValue',
]);

export class SqsRequestManager extends BookPublishRequestManager {
  private readonly urls = new Map<string, string>();
  private nextDeadLetterCheck = 0;

  constructor(
    private readonly sqs: SQSClient,
    private readonly queueName: string,
    private readonly leaseSeconds: number,
  ) {
    super();
  }

  async add(request: BookPublishRequest): Promise<void> {
    await this.sqs.send(
      new SendMessageCommand({
        QueueUrl: await this.url(this.queueName),
        MessageBody: asciiJson(request),
        // A group id takes 128 ASCII characters, and an old book id could be anything.
        MessageGroupId: createHash('sha256').update(laneOf(request)).digest('hex'),
        MessageDeduplicationId: request.publishingRecordId,
      }),
    );
  }

  async take(): Promise<Delivery | undefined> {
    return (await this.takeDeadLetter()) ?? this.receive(this.queueName);
  }

  async size(): Promise<number> {
    const counts = await queueAttributes(this.sqs, await this.url(this.queueName));
    return (
      Number(counts.ApproximateNumberOfMessages) +
      Number(counts.ApproximateNumberOfMessagesNotVisible)
    );
  }

  private async takeDeadLetter(): Promise<Delivery | undefined> {
    if (Date.now() < this.nextDeadLetterCheck) return undefined;
    this.nextDeadLetterCheck = Date.now() + DEAD_LETTER_CHECK_MS;
    const delivery = await this.receive(deadLetterQueueName(this.queueName));
    if (delivery) this.nextDeadLetterCheck = 0;
    return delivery && { ...delivery, attempt: Infinity };
  }

  /** One at a time: a batch may hold several of a lane, and would count attempts against all. */
  private async receive(queueName: string): Promise<Delivery | undefined> {
    const QueueUrl = await this.url(queueName);
    const { Messages: [message] = [] } = await this.sqs.send(
      new ReceiveMessageCommand({
        QueueUrl,
        // A long poll outlives a worker that dies, and is handed a message that then waits out a
        // lease. The task asks every second anyway.
        WaitTimeSeconds: 0,
        MaxNumberOfMessages: 1,
        // The SDK's retry of a lost reply is then given the same message.
        ReceiveRequestAttemptId: randomUUID(),
        VisibilityTimeout: this.leaseSeconds,
        MessageSystemAttributeNames: ['ApproximateReceiveCount'],
      }),
    );
    if (!message) return undefined;
    const held = { QueueUrl, ReceiptHandle: message.ReceiptHandle };
    const hideFor = (VisibilityTimeout: number): Promise<void> =>
      unlessLeaseIsGone(
        this.sqs.send(new ChangeMessageVisibilityCommand({ ...held, VisibilityTimeout })),
      );
    return {
      request: parseRequest(message.Body ?? ''),
      attempt: Number(message.Attributes?.ApproximateReceiveCount ?? 1),
      renew: () => hideFor(this.leaseSeconds),
      release: () => hideFor(0),
      acknowledge: () => unlessLeaseIsGone(this.sqs.send(new DeleteMessageCommand(held))),
    };
  }

  private async url(queueName: string): Promise<string> {
    const url = this.urls.get(queueName) ?? (await queueUrl(this.sqs, queueName));
    this.urls.set(queueName, url);
    return url;
  }
}

async function unlessLeaseIsGone(call: Promise<unknown>): Promise<void> {
  try {
    await call;
  } catch (error) {
    if (!LEASE_IS_GONE.has(errorField(error, 'name') ?? '')) throw error;
  }
}

/** SQS refuses some characters that a title may hold, such as U+FFFF. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
