import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';
import { emulatorEnvironment, startEmulators } from '../../../../tools/emulators/emulators';
import { startOpenSearch } from '../../../../tools/emulators/opensearch';
import { KPS, startService } from '../../../../tools/support/service-process';
import { API_KEYS } from './client';
import { createStores } from './emulated-stores';
import { startRecordingProxy } from './recording-proxy';
import { synthesize } from './synthesize';

export const TASKS = ['api', 'worker', 'backfill', 'reindex'];

/** Stores as the template makes them, on which `deploy` runs the built service. */
export async function emulatedAccount(settings, onCleanUp) {
  const name = `test-${randomUUID().slice(0, 8)}`;
  const names = {
    CATALOG_TABLE: `${name}-Catalog`,
    STATUS_TABLE: `${name}-Status`,
    OPENSEARCH_INDEX: name,
  };
  const stackWith = (options) => synthesize({ ...names, ...settings, ...options }, name);
  const [emulators, clusterUrl] = await Promise.all([
    findEmulators(onCleanUp),
    findCluster(name, onCleanUp),
  ]);
  const stores = await createStores(stackWith({}), emulators);
  onCleanUp(stores.close);

  /** Each task has the template's settings, and a proxy of its own before the emulators. */
  async function deploy(options = {}) {
    const stack = stackWith(options);
    const domain = { arn: stack.all('OpenSearchService::Domain')[0]?.id, url: clusterUrl };
    const proxies = {};
    for (const task of TASKS) {
      proxies[task] = await startRecordingProxy(emulators, domain);
      onCleanUp(proxies[task].stop);
    }
    const envOf = (task) => {
      const { PORT: _anyFreeOneWillDo, ...env } = stack.task(task).env;
      const { url, env: aws } = proxies[task];
      return {
        ...env,
        ...aws,
        ...(env.OPENSEARCH_URL && { OPENSEARCH_URL: url }),
        HOST: '127.0.0.1',
      };
    };
    return {
      stack,
      proxies,
      // HeadObject only asks whether S3 is silent, which a refusal answers too.
      needsOf: (task) =>
        proxies[task].calls.flatMap(({ command, needs }) =>
          command === 'HeadObject' ? [] : needs,
        ),
      setUp: () => kps(['setup'], { ...envOf('backfill'), ...emulators }),
      run: (task) => kps(stack.task(task).container.Command, envOf(task)),
      async serve(task) {
        const service = await startService({ ...envOf(task), API_KEYS, WARM_UP: 'off' });
        onCleanUp(() => service.stop('SIGKILL'));
        return service;
      },
    };
  }
  return { stores, deploy };
}

async function kps(command, env) {
  return (await promisify(execFile)(process.execPath, [KPS, ...command], { cwd: tmpdir(), env }))
    .stdout;
}

async function findCluster(index, onCleanUp) {
  const url = process.env.KPS_OPENSEARCH_URL;
  if (url) {
    onCleanUp(() => fetch(`${url}/${index}-*`, { method: 'DELETE' }));
    return url;
  }
  const node = await startOpenSearch();
  onCleanUp(node.stop);
  return node.url;
}

async function findEmulators(onCleanUp) {
  const { KPS_EMULATORS, AWS_ENDPOINT_URL_DYNAMODB, AWS_ENDPOINT_URL_S3 } = process.env;
  if (KPS_EMULATORS === 'running')
    return emulatorEnvironment(AWS_ENDPOINT_URL_DYNAMODB, AWS_ENDPOINT_URL_S3);
  const emulators = await startEmulators();
  onCleanUp(emulators.stop);
  return emulators.env;
}
