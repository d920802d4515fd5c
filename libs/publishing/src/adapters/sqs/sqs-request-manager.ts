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
  UnreadableMessageError,
} from '../../domain/book-publish-request-manager';
import { deadLetterQueueName, queueAttributes, queueUrl } from './queues';

const DEAD_LETTER_CHECK_MS = 15_000;
/**
 * A poll that does not wait asks only some of SQS's servers, and may miss a message. A long one
 * outlives a worker that dies, and is handed a message that then waits out a lease.
 */
const POLL_SECONDS = 1;
const POLL_TIMEOUT_MS = 3000;
const LEASE_IS_GONE = new Set([
  'ReceiptHandleIsInvalid',
  'MessageNotInflight',
  'InvalidParameterValue',
]);

export class SqsRequestManager extends BookPublishRequestManager {
  private readonly urls = new Map<string, string>();
  private nextDeadLetterCheck = 0;
  /** Gives the outcome of the last poll for dead letters, once it has one. */
  private deadLetter?: () => Delivery | undefined;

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
        MessageBody: messageBody(request),
        // A group id takes 128 ASCII characters, and an old book id could be anything.
        MessageGroupId: createHash('sha256').update(laneOf(request)).digest('hex'),
        MessageDeduplicationId: request.publishingRecordId,
      }),
    );
  }

  async take(): Promise<Delivery | undefined> {
    return this.takeDeadLetter() ?? this.receive(this.queueName);
  }

  async size(): Promise<number> {
    const counts = await queueAttributes(this.sqs, await this.url(this.queueName));
    return (
      Number(counts.ApproximateNumberOfMessages) +
      Number(counts.ApproximateNumberOfMessagesNotVisible)
    );
  }

  /** Polls beside the main queue, so that its wait holds up no request. */
  private takeDeadLetter(): Delivery | undefined {
    if (Date.now() >= this.nextDeadLetterCheck && !this.deadLetter) {
      this.nextDeadLetterCheck = Date.now() + DEAD_LETTER_CHECK_MS;
      this.receive(deadLetterQueueName(this.queueName)).then(
        (delivery) => (this.deadLetter = () => delivery),
        (error: unknown) =>
          (this.deadLetter = () => {
            throw error;
          }),
      );
    }
    const outcome = this.deadLetter;
    this.deadLetter = undefined;
    const delivery = outcome?.();
    if (delivery) this.nextDeadLetterCheck = 0;
    return delivery && { ...delivery, attempt: Infinity };
  }

  /** One at a time: a batch may hold several of a lane, and would count attempts against all. */
  private async receive(queueName: string): Promise<Delivery | undefined> {
    const QueueUrl = await this.url(queueName);
    const { Messages: [message] = [] } = await this.sqs.send(
      new ReceiveMessageCommand({
        QueueUrl,
        WaitTimeSeconds: POLL_SECONDS,
        MaxNumberOfMessages: 1,
        // The SDK's retry of a lost reply is then given the same message.
        ReceiveRequestAttemptId: randomUUID(),
        VisibilityTimeout: this.leaseSeconds,
        MessageSystemAttributeNames: ['ApproximateReceiveCount'],
      }),
      { requestTimeout: POLL_TIMEOUT_MS },
    );
    if (!message) return undefined;
    const held = { QueueUrl, ReceiptHandle: message.ReceiptHandle };
    const hideFor = (VisibilityTimeout: number): Promise<void> =>
      unlessLeaseIsGone(
        this.sqs.send(new ChangeMessageVisibilityCommand({ ...held, VisibilityTimeout })),
      );
    const acknowledge = (): Promise<void> =>
      unlessLeaseIsGone(this.sqs.send(new DeleteMessageCommand(held)));
    const { MessageId = '', Body = '' } = message;
    let request: BookPublishRequest;
    try {
      request = parseRequest(Body);
    } catch {
      await acknowledge();
      throw new UnreadableMessageError(MessageId, Body.length);
    }
    return {
      request,
      attempt: Number(message.Attributes?.ApproximateReceiveCount ?? 1),
      renew: () => hideFor(this.leaseSeconds),
      release: () => hideFor(0),
      acknowledge,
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

/** SQS refuses U+FFFE and U+FFFF, which a title may hold and JSON does not escape. */
function messageBody(request: BookPublishRequest): string {
  return JSON.stringify(request).replace(
    /[\ufffe\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16)}`,
  );
}
