import { BlobStore, Metrics, Transactions } from '@app/platform';
import { holdNextConversion, preparedStore, startApp, useService } from '@test/app';
import { form, STORY } from '@test/client';
import { eventually } from '@test/eventually';
import { describeOnAws, storageKinds } from '@test/stores';
import { switchableProxy } from '@test/switchable-proxy';

const systemError = (code) => Object.assign(new Error(`${code}: /srv/data/blobs/x`), { code });
const expectUnavailable = ({ body, headers }) => {
  expect(body).toMatchObject({ status: 503, error: 'ServiceUnavailableException' });
  expect(body.message).not.toMatch(/srv|127\.0/);
  expect(headers['retry-after']).toBe('5');
};

describe.each(storageKinds)('trouble with the store on %s', (kind) => {
  const api = useService(kind);

  it('gives no 202 while the disk is full, and then finishes what it had accepted', async () => {
    const conversion = holdNextConversion(api);
    const accepted = await api.submit();
    await conversion.reached;
    const put = jest.spyOn(api.app.get(BlobStore), 'put').mockRejectedValue(systemError('ENOSPC'));
    expectUnavailable(await api.submit());
    expectUnavailable(
      await api.submit(form({ ...STORY, text: '', manuscript: [STORY.text, 'a.txt'] })),
    );
    conversion.release();
    await eventually(() => expect(put.mock.calls.length).toBeGreaterThan(5));
    put.mockRestore();
    expect(await api.end(accepted)).toMatchObject({ status: 'SUCCESSFUL' });
  });

  it('makes one version when a commit succeeds, its reply is lost, and a new call repeats it', async () => {
    const { bookId } = await api.publish();
    const transactions = api.app.get(Transactions);
    const commit = transactions.commit.bind(transactions);
    const commits = jest.spyOn(transactions, 'commit').mockImplementationOnce(async (writes) => {
      await commit(writes);
      throw systemError('ETIMEDOUT');
    });
    await api.publish({ bookId });
    expect(await api.publish({ bookId })).toMatchObject({ version: 3 });
    expect(commits).toHaveBeenCalledTimes(3);
  });
});

describeOnAws('AWS services that go away', () => {
  const SERVICES = ['DYNAMODB', 'S3', 'SQS'];
  const proxies = {};
  const direct = { ...process.env };
  let api, store;

  beforeAll(async () => {
    store = await preparedStore('dynamodb');
    for (const name of SERVICES) {
      proxies[name] = await switchableProxy(process.env[`AWS_ENDPOINT_URL_${name}`]);
      process.env[`AWS_ENDPOINT_URL_${name}`] = proxies[name].url;
    }
    api = await startApp({ ...store.env, LEASE_SECONDS: '3' });
  });
  afterAll(async () => {
    await api.stop();
    Object.values(proxies).forEach((proxy) => proxy.close());
    Object.assign(process.env, direct);
    store.remove();
  });

  it.each([...SERVICES.map((name) => [name, 'down']), ['DYNAMODB', 'silent']])(
    'answer 503 while %s is %s, and work resumes by itself',
    async (name, mode) => {
      const conversion = holdNextConversion(api);
      const accepted = await api.submit();
      await conversion.reached;
      proxies[name].set(mode);
      conversion.release();
      (await Promise.all([api.submit(), api.get('/ready')])).forEach(expectUnavailable);
      expect((await api.get('/health')).status).toBe(200);
      proxies[name].set('up');
      expect(await api.end(accepted)).toMatchObject({ status: 'SUCCESSFUL', version: 1 });
      expect((await api.get('/ready')).status).toBe(200);
    },
  );

  it('give up on a large upload to a silent S3 as soon as on a small one', async () => {
    const calls = async (command) =>
      (await api.app.get(Metrics).awsCalls.get()).values.find(
        ({ labels }) => labels.command === command,
      )?.value ?? 0;
    const before = await calls('PutObject');
    proxies.S3.set('silent');
    expectUnavailable(await api.submit({ text: 'word '.repeat(800_000) }));
    proxies.S3.set('up');
    // The upload's own timeout, which grows with its size, has not run out even once.
    expect(await calls('PutObject')).toBe(before + 1);
  });

  it.each([
    ['DYNAMODB', 'TransactWriteItems'],
    ['DYNAMODB', 'PutItem'],
    ['SQS', 'SendMessage'],
    ['SQS', 'DeleteMessage'],
  ])('make one version when the reply of %s %s is lost', async (name, call) => {
    const { bookId } = await api.publish();
    proxies[name].loseReplyTo(call);
    await api.end(await api.submit({ bookId }, { 'idempotency-key': call }));
    expect(await api.publish({ bookId })).toMatchObject({ version: 3 });
    expect(proxies[name].hasLostReply()).toBe(true);
  });
});
