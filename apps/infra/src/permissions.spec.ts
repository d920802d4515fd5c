import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { allows } from './testing/aws-calls';
import { clientOf } from './testing/client';
import { deployOnEmulators, JOBS } from './testing/emulated-deployment';
import { importedCommands } from './testing/imported-commands';
import { MAX_UPLOAD_MB, SHORT_BOOK, useEveryRoute } from './testing/use-every-route';

/** An operator runs `kps setup` with their own credentials. No task does. */
const SETUP_COMMANDS = [
  ...['CreateTable', 'DescribeTable', 'UpdateTable', 'DescribeTimeToLive', 'UpdateTimeToLive'],
  ...['CreateBucket', 'HeadBucket', 'CreateQueue', 'SetQueueAttributes'],
];

const cleanUps = [];
let deployment, apiProcess, workerProcess, api;

const needsOf = (job) => deployment.proxies[job].calls.flatMap(({ needs }) => needs);

beforeAll(async () => {
  const settings = { MAX_UPLOAD_MB, LEASE_SECONDS: 3 };
  deployment = await deployOnEmulators(settings, (cleanUp) => cleanUps.unshift(cleanUp));
  apiProcess = await deployment.serve('api');
  api = clientOf(apiProcess);
  await startWorkerOnSlowRequests();
  await clientOf(workerProcess).get('/ready');
  await useEveryRoute(api);
  await bringJavaRows();
});

afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
});

/** A request from each queue, each held back until its lease has been renewed. */
async function startWorkerOnSlowRequests() {
  const dead = await api.send('POST', '/books', { body: SHORT_BOOK });
  await deployment.stores.deadLetterNextRequest();
  holdCommitsUntilRenewedOn(1);
  workerProcess = await deployment.serve('worker');
  await api.ended(dead, 'FAILED');
  holdCommitsUntilRenewedOn(2);
  await api.publish('POST', '/books', { body: SHORT_BOOK });
}

function holdCommitsUntilRenewedOn(queues) {
  const renewed = () =>
    needsOf('worker')
      .filter(({ action }) => action === 'sqs:ChangeMessageVisibility')
      .map(({ resource }) => resource);
  deployment.proxies.worker.beforeCommit = async () => {
    while (new Set(renewed()).size < queues) await sleep(50, undefined, { ref: false });
  };
}

/** One row is updated before the backfill. Another is removed under it, so it reads again. */
async function bringJavaRows() {
  const { stores, proxies } = deployment;
  for (const bookId of ['updated', 'removed', 'kept']) await stores.addJavaRow(bookId);
  await api.publish('PATCH', '/books/updated', { body: { subtitle: 'Revised' } });
  let removal;
  proxies.backfill.beforeCommit = () => (removal ??= api.send('DELETE', '/books/removed'));
  await deployment.backfill();
}

describe.each(JOBS)('the role of the %s task', (job) => {
  const grants = () => deployment.stack.task(job).grants;

  it('allows every call that was made', () => {
    const denied = needsOf(job).filter((need) => !grants().some((grant) => allows(grant, need)));
    expect(denied).toEqual([]);
  });

  it('allows nothing that no call needed', () => {
    const idle = grants().filter((grant) => !needsOf(job).some((need) => allows(grant, need)));
    expect(idle).toEqual([]);
  });
});

describe('the recording', () => {
  it('saw every command that an adapter imports', () => {
    const seen = JOBS.flatMap((job) => deployment.proxies[job].calls).map(({ command }) => command);
    expect(new Set([...seen, ...SETUP_COMMANDS])).toEqual(new Set(importedCommands()));
  });

  it('went through every documented route', async () => {
    const { paths } = await api.get('/docs-json');
    const operations = Object.values(paths)
      .flatMap(Object.values)
      .map(({ operationId }) => operationId);
    const metrics = String(await api.get('/metrics'));
    expect(operations).toContain('GetBook');
    expect(operations.filter((id) => !metrics.includes(`operation="${id}"`))).toEqual([]);
  });
});

describe('the service, run as the template says', () => {
  it('finds nothing for kps setup to add', async () => {
    expect(await deployment.setUp()).toBe('The dynamodb storage is ready.\n');
  });

  it('keeps idle connections for longer than the load balancer does', async () => {
    const { headers } = await fetch(`${apiProcess.url}/health`);
    const [{ LoadBalancerAttributes }] = deployment.stack.all(
      'ElasticLoadBalancingV2::LoadBalancer',
    );
    const idle = LoadBalancerAttributes.find(({ Key }) => Key === 'idle_timeout.timeout_seconds');
    expect(Number(/timeout=(\d+)/.exec(headers.get('keep-alive'))[1])).toBeGreaterThan(
      Number(idle.Value),
    );
  });

  it('passes the health check until it stops', async () => {
    const [, , ...script] = deployment.stack.task('worker').container.HealthCheck.Command;
    const env = { PORT: new URL(workerProcess.url).port };
    expect(spawnSync(process.execPath, script, { env }).status).toBe(0);
    await workerProcess.stop();
    expect(spawnSync(process.execPath, script, { env }).status).toBe(1);
  });
});
