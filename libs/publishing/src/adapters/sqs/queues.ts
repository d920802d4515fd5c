import { setTimeout as sleep } from 'node:timers/promises';
import { errorField, SETUP_CALL } from '@app/platform';
import {
  CreateQueueCommand,
  GetQueueAttributesCommand,
  GetQueueUrlCommand,
  type QueueAttributeName,
  SetQueueAttributesCommand,
  type SQSClient,
} from '@aws-sdk/client-sqs';

type Attributes = Partial<Record<QueueAttributeName, string>>;

export const QUEUE_RETENTION_DAYS = 14;
/** A backstop above the worker's own limit, for a request that kills it before it can count. */
export const MAX_RECEIVES = 20;

/** Without these, a FIFO queue takes 300 calls a second. */
const HIGH_THROUGHPUT_FIFO = {
  FifoQueue: 'true',
  DeduplicationScope: 'messageGroup',
  FifoThroughputLimit: 'perMessageGroupId',
};
/** SQS asks for this before a new queue is used. */
const NEW_QUEUE_WAIT_MS = 1000;

export function deadLetterQueueName(queueName: string): string {
  return queueName.replace(/\.fifo$/, '-dead.fifo');
}

export async function queueUrl(
  sqs: SQSClient,
  QueueName: string,
  options?: typeof SETUP_CALL,
): Promise<string> {
  return (await sqs.send(new GetQueueUrlCommand({ QueueName }), options)).QueueUrl ?? '';
}

export async function queueAttributes(
  sqs: SQSClient,
  QueueUrl: string,
  options?: typeof SETUP_CALL,
): Promise<Attributes> {
  const command = new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['All'] });
  return (await sqs.send(command, options)).Attributes ?? {};
}

/** Creates the queue and its dead-letter queue, or adds what they lack, and says what it did. */
export async function ensureQueues(sqs: SQSClient, name: string): Promise<string[]> {
  const done: string[] = [];
  const retention = { MessageRetentionPeriod: String(QUEUE_RETENTION_DAYS * 24 * 60 * 60) };

  const ensure = async (QueueName: string, redrive?: Attributes): Promise<Attributes> => {
    let QueueUrl: string;
    try {
      QueueUrl = await queueUrl(sqs, QueueName, SETUP_CALL);
    } catch (error) {
      if (errorField(error, 'name') !== 'QueueDoesNotExist') throw error;
      const Attributes = { ...HIGH_THROUGHPUT_FIFO, ...retention, ...redrive };
      QueueUrl =
        (await sqs.send(new CreateQueueCommand({ QueueName, Attributes }), SETUP_CALL)).QueueUrl ??
        '';
      done.push(`Created queue ${QueueName}`);
      await sleep(NEW_QUEUE_WAIT_MS);
    }
    const has = await queueAttributes(sqs, QueueUrl, SETUP_CALL);
    const lacksRedrive = redrive && !has.RedrivePolicy;
    if (lacksRedrive || has.MessageRetentionPeriod !== retention.MessageRetentionPeriod) {
      const Attributes = { ...retention, ...(lacksRedrive && redrive) };
      await sqs.send(new SetQueueAttributesCommand({ QueueUrl, Attributes }), SETUP_CALL);
      done.push(`Updated queue ${QueueName}`);
    }
    return has;
  };

  const { QueueArn: deadLetterTargetArn } = await ensure(deadLetterQueueName(name));
  const policy = { deadLetterTargetArn, maxReceiveCount: MAX_RECEIVES };
  await ensure(name, { RedrivePolicy: JSON.stringify(policy) });
  return done;
}
