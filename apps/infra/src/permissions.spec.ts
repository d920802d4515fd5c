import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../../../test/support/eventually';
import { allows } from './testing/aws-calls';
import { clientOf } from './testing/client';
import { emulatedAccount, TASKS } from './testing/emulated-deployment';
import { importedCommands } from './testing/imported-commands';
import { erase, MAX_UPLOAD_MB, SHORT_BOOK, useEveryRoute } from './testing/use-every-route';

/** An operator runs `kps setup`, `verify` and `clean` with their own credentials. No task does. */
const OPERATORS_COMMANDS = [
  ...['CreateTable', 'DescribeTable', 'UpdateTable', 'DescribeTimeToLive', 'UpdateTimeToLive'],
  ...['CreateBucket', 'HeadBucket', 'CreateQueue', 'SetQueueAttributes', 'ListObjectsV2'],
  ...['GetBucketLifecycleConfiguration', 'PutBucketLifecycleConfiguration'],
];
/** Sent only when S3 is slow or fails, which this run does not bring about. */
const COMMANDS_AFTER_FAULTS = ['HeadObject', 'AbortMultipartUpload'];
/** The rights that only such a fault, a missing file, a lost race or a retry calls for. */
const SELDOM_NEEDED = {
  api: [/AbortMultipartUpload/, /DeleteObjectVersion/],
  worker: [/AbortMultipartUpload/, /PutItem .*Jobs$/],
  backfill: [/ListBucketVersions/, /DeleteObjectVersion/],
  reindex: [/ListBucket /, /Query .*Catalog$/, /ESHttpDelete/],
};

const cleanUps = [];
let metrics, account, inProcess, withDomain, processes, api;

beforeAll(async () => {
  account = await emulatedAccount({ MAX_UPLOAD_MB, LEASE_SECONDS: 3 }, (cleanUp) =>
    cleanUps.unshift(cleanUp),
  );
  inProcess = await account.deploy();
  processes = { api: await inProcess.serve('api') };
  api = { ...clientOf(processes.api), workerLog: () => processes.worker.output() };
  await startWorkerOnSlowRequests();
  await useEveryRoute(api, clientOf(processes.worker));
  await bringJavaRows(inProcess, 'first');
  await inProcess.run('reindex');
  metrics = String(await api.get('/metrics'));
  await moveToDomain();
}, 1_500_000);

afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
});

/** A request from each queue, each held back until its lease has been renewed. */
async function startWorkerOnSlowRequests() {
  const dead = await api.send('POST', '/books', { body: SHORT_BOOK });
  await account.stores.deadLetterNextRequest();
  holdCommitsUntilRenewedOn(1);
  processes.worker = await inProcess.serve('worker');
  await api.ended(dead, 'FAILED');
  holdCommitsUntilRenewedOn(2);
  await api.publish('POST', '/books', { body: SHORT_BOOK });
}

function holdCommitsUntilRenewedOn(queues) {
  const renewed = () =>
    inProcess
      .needsOf('worker')
      .filter(({ action }) => action === 'sqs:ChangeMessageVisibility')
      .map(({ resource }) => resource);
  inProcess.proxies.worker.before = async (call) => {
    while (isCommit(call) && new Set(renewed()).size < queues)
      await sleep(50, undefined, { ref: false });
  };
}

const isCommit = ({ command }) => command === 'TransactWriteItems';

/** One row is updated before the backfill. Another is removed under it, so it reads again. */
async function bringJavaRows({ proxies, run }, batch) {
  for (const id of ['updated', 'removed', 'kept'])
    await account.stores.addJavaRow(`${id}-${batch}`);
  await api.publish('PATCH', `/books/updated-${batch}`, { body: { subtitle: 'Revised' } });
  let removal;
  proxies.backfill.before = (call) =>
    isCommit(call) && (removal ??= api.send('DELETE', `/books/removed-${batch}`));
  await run('backfill');
}

/** The same stores, now with a domain: its first index, a rebuild during publishing, an erasure. */
async function moveToDomain() {
  await Promise.all([processes.api.stop(), processes.worker.stop()]);
  withDomain = await account.deploy({ openSearch: 'on' });
  [processes.api, processes.worker] = await Promise.all(['api', 'worker'].map(withDomain.serve));
  Object.assign(api, clientOf(processes.api));
  const untilAsked = (path) =>
    eventually(() => expect(JSON.stringify(withDomain.needsOf('worker'))).toContain(path), 200_000);
  await eventually(
    async () => expect((await api.get('/books?q=tide')).books).not.toEqual([]),
    200_000,
  );
  const publish = () => api.publish('POST', '/books', { body: SHORT_BOOK });
  const { bookId } = await publish();
  // Enough writes for a worker to learn the topics.
  for (let count = 0; count < 12; count++) await publish();
  await untilAsked('/_doc/model-round');
  await untilAsked('/_doc/model"');
  await api.get(`/books/${bookId}/recommendations`);
  await bringJavaRows(withDomain, 'second');

  let meanwhile;
  withDomain.proxies.reindex.before = ({ command }) =>
    command === 'Scan' && (meanwhile ??= publish().then(() => untilAsked('-next/_bulk')));
  await withDomain.run('reindex');
  await erase(api, bookId);
  await account.stores.addDueJob('expunge-index');
  await untilAsked(`${withDomain.stack.task('worker').env.OPENSEARCH_INDEX}/_forcemerge`);
}

describe.each(TASKS)('the role of the %s task', (task) => {
  const grantsIn = ({ stack }) => stack.task(task).grants;
  const inWords = ({ action, resource }) => `${action} ${resource}`;
  const needsIn = ({ needsOf }) => [
    ...new Map(needsOf(task).map((need) => [inWords(need), need])).values(),
  ];
  const denied = (deployment) =>
    needsIn(deployment).filter(
      (need) => !grantsIn(deployment).some((grant) => allows(grant, need)),
    );
  const idle = (deployment, needs) =>
    grantsIn(deployment)
      .filter((grant) => !needs.some((need) => allows(grant, need)))
      .map(inWords)
      .filter((grant) => !SELDOM_NEEDED[task].some((pattern) => pattern.test(grant)));

  it('allows every call that was made', () => {
    expect(new Set([inProcess, withDomain].flatMap(denied).map(inWords))).toEqual(new Set());
  });

  it('allows nothing that no call needed', () => {
    const needs = needsIn(inProcess);
    expect(idle(inProcess, needs)).toEqual([]);
    expect(idle(withDomain, [...needs, ...needsIn(withDomain)])).toEqual([]);
  });
});

describe('the recording', () => {
  it('saw every command that an adapter imports', () => {
    const seen = TASKS.flatMap((task) => inProcess.proxies[task].calls).map(
      ({ command }) => command,
    );
    expect(new Set([...seen, ...OPERATORS_COMMANDS, ...COMMANDS_AFTER_FAULTS])).toEqual(
      new Set(importedCommands()),
    );
  });

  it('went through every documented route', async () => {
    const { paths } = await api.get('/docs-json');
    const operations = Object.values(paths)
      .flatMap(Object.values)
      .map(({ operationId }) => operationId);
    expect(operations).toContain('GetBook');
    expect(operations.filter((id) => !metrics.includes(`operation="${id}"`))).toEqual([]);
  });

  it('shows that a preview leaves nothing in the bucket', async () => {
    const writes = () =>
      withDomain.needsOf('api').filter(({ action }) => action === 's3:PutObject');
    const before = writes();
    await api.send('POST', '/previews', { body: SHORT_BOOK });
    expect(writes()).toEqual(before);
  });
});

describe('the service, run as the template says', () => {
  it('finds nothing for kps setup to add', async () => {
    expect(await inProcess.setUp()).toBe('The dynamodb storage is ready.\n');
  });

  it('keeps idle connections for longer than the load balancer does', async () => {
    const { headers } = await fetch(`${processes.api.url}/health`);
    const [{ LoadBalancerAttributes }] = inProcess.stack.all(
      'ElasticLoadBalancingV2::LoadBalancer',
    );
    const idle = LoadBalancerAttributes.find(({ Key }) => Key === 'idle_timeout.timeout_seconds');
    expect(Number(/timeout=(\d+)/.exec(headers.get('keep-alive'))[1])).toBeGreaterThan(
      Number(idle.Value),
    );
  });

  it('passes the health check until it stops', async () => {
    const [, , ...script] = inProcess.stack.task('worker').container.HealthCheck.Command;
    const env = { PORT: new URL(processes.worker.url).port };
    expect(spawnSync(process.execPath, script, { env }).status).toBe(0);
    await processes.worker.stop();
    expect(spawnSync(process.execPath, script, { env }).status).toBe(1);
  });
});
