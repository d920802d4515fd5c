import { setTimeout as sleep } from 'node:timers/promises';
import { BookPublishRequestManager, deadLetterQueueName } from '@app/publishing';
import { GetQueueUrlCommand, SendMessageCommand, SQSClient } from '@aws-sdk/client-sqs';
import { holdNextConversion, preparedStore, startApp } from '@test/app';
import { eventually } from '@test/eventually';
import { describeOnAws, sharedStorageKinds } from '@test/stores';

/** An API instance on a new store, to which each test adds the instances that it needs. */
function useInstances(kind) {
  const context = { started: [] };
  context.start = async (env) => {
    context.started.push(await startApp({ ...context.store.env, ...env }));
    return context.started.at(-1);
  };
  beforeEach(async () => {
    context.store = await preparedStore(kind);
    context.api = await context.start({ ROLE: 'api' });
  });
  afterEach(async () => {
    await Promise.all(context.started.splice(0).map((instance) => instance.stop()));
    context.store.remove();
  });
  return context;
}

describe.each(sharedStorageKinds)('several instances on %s', (kind) => {
  const cluster = useInstances(kind);

  /** Takes the next request and gives it up, as a crash would, this many times. */
  async function crash(times) {
    const queue = cluster.api.app.get(BookPublishRequestManager);
    const held = [];
    while (held.length < times) {
      held.push(
        await eventually(async () => (await queue.take()) ?? Promise.reject(new Error('empty'))),
      );
      await held.at(-1).release();
    }
  }

  it('split the work by role', async () => {
    const { api } = cluster;
    const accepted = await api.submit();
    expect(await api.history(accepted, 1.5)).toHaveLength(1);
    const worker = await cluster.start({ ROLE: 'worker' });
    expect(await api.end(accepted)).toMatchObject({ status: 'SUCCESSFUL' });
    const paths = ['/health', '/ready', '/metrics', '/books', '/docs', '/'];
    const answers = await Promise.all(paths.map((path) => worker.get(path)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 404, 404, 404]);
  });

  it("show one another's versions and removals at once, and new books soon", async () => {
    const [reader, writer] = [cluster.api, await cluster.start({})];
    const kept = (await writer.publish({ title: 'Kept' })).bookId;
    const { bookId } = await writer.publish({ title: 'Lighthouse' });
    const places = [
      '/books',
      '/books?q=lighthouse',
      '/opds/books',
      `/books/${kept}`,
      `/books/${bookId}/epub`,
    ];
    const shown = () =>
      Promise.all(
        places.map(async (path) => {
          const { status, bytes } = await reader.get(path);
          return status === 200 && (path.includes(bookId) || bytes.includes(bookId));
        }),
      );
    await eventually(async () => expect(await shown()).toEqual(places.map(() => true)));
    await writer.publish({ bookId, title: 'Lighthouse, revised' });
    expect(await reader.book(bookId)).toMatchObject({ version: 2 });
    await writer.remove(bookId);
    expect(await shown()).toEqual(places.map(() => false));
  });

  it('keep a request whose conversion outlasts the lease', async () => {
    const slow = await cluster.start({ LEASE_SECONDS: '3' });
    const conversion = holdNextConversion(slow);
    const accepted = await slow.submit();
    await conversion.reached;
    await cluster.start({ ROLE: 'worker' });
    expect(await slow.history(accepted, 5)).toHaveLength(2);
    conversion.release();
    expect(await slow.end(accepted)).toMatchObject({ status: 'SUCCESSFUL' });
  });

  it('hand unfinished work back at shutdown, without waiting for its lease', async () => {
    const leaving = await startApp({ ...cluster.store.env, LEASE_SECONDS: '600' });
    const conversion = holdNextConversion(leaving);
    const accepted = await leaving.submit();
    await conversion.reached;
    await leaving.stop();
    await cluster.start({ ROLE: 'worker' });
    expect(await cluster.api.end(accepted)).toMatchObject({ status: 'SUCCESSFUL' });
  });

  it.each([
    [10, /^Book published/],
    [15, /cut short again and again/],
  ])('end a request that saw %i crashes', async (crashes, end) => {
    const accepted = await cluster.api.submit();
    await crash(crashes);
    await cluster.start({ ROLE: 'worker' });
    expect((await cluster.api.end(accepted)).statusMessage).toMatch(end);
  });

  it('run a request that saw crashes alone, so that it takes no other with it', async () => {
    const worker = await cluster.start({ ROLE: 'worker' });
    const paused = jest
      .spyOn(worker.app.get(BookPublishRequestManager), 'take')
      .mockResolvedValue(undefined);
    // Lets a receive that was already under way come back empty.
    await sleep(2000);
    const suspect = await cluster.api.submit();
    await crash(2);
    const conversion = holdNextConversion(worker);
    paused.mockRestore();
    await conversion.reached;
    const bystander = await cluster.api.submit();
    expect(await cluster.api.history(bystander, 2)).toHaveLength(1);
    conversion.release();
    for (const accepted of [suspect, bystander]) {
      expect(await cluster.api.end(accepted)).toMatchObject({ status: 'SUCCESSFUL' });
    }
  });
});

describeOnAws('a dead letter', () => {
  const cluster = useInstances('dynamodb');

  it('ends as FAILED', async () => {
    const accepted = await cluster.api.submit();
    const delivery = await cluster.api.app.get(BookPublishRequestManager).take();
    // That call also began a poll for dead letters, which must come back empty.
    await sleep(3500);
    const sqs = new SQSClient({ endpoint: process.env.AWS_ENDPOINT_URL_SQS });
    const QueueName = deadLetterQueueName(cluster.store.env.SQS_QUEUE_NAME);
    const { QueueUrl } = await sqs.send(new GetQueueUrlCommand({ QueueName }));
    const MessageBody = JSON.stringify(delivery.request);
    await sqs.send(
      new SendMessageCommand({
        QueueUrl,
        MessageBody,
        MessageGroupId: 'a',
        MessageDeduplicationId: 'a',
      }),
    );
    await delivery.acknowledge();
    await cluster.start({ ROLE: 'worker' });
    const history = await cluster.api.history(accepted);
    expect(history.map(({ status }) => status)).toEqual(['QUEUED', 'IN_PROGRESS', 'FAILED']);
  });
});
