import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';
import { emulatorEnvironment, startEmulators } from '../../../../tools/emulators/emulators';
import { KPS, startService } from '../../../../tools/support/service-process';
import { API_KEYS } from './client';
import { createStores } from './emulated-stores';
import { startRecordingProxy } from './recording-proxy';
import { synthesize } from './synthesize';

export const JOBS = ['api', 'worker', 'backfill'];

/** The built service with the template's stores and settings, each job behind its own proxy. */
export async function deployOnEmulators(settings, onCleanUp) {
  const name = `test-${randomUUID().slice(0, 8)}`;
  const tables = { CATALOG_TABLE: `${name}-Catalog`, STATUS_TABLE: `${name}-Status` };
  const stack = synthesize({ ...tables, ...settings }, name);
  const emulators = await findEmulators(onCleanUp);
  const stores = await createStores(stack, emulators);
  onCleanUp(stores.close);
  const proxies = {};
  for (const job of JOBS) {
    proxies[job] = await startRecordingProxy(emulators);
    onCleanUp(proxies[job].stop);
  }

  const kps = async (command, aws) => {
    const options = { cwd: tmpdir(), env: { ...stack.task('backfill').env, ...aws } };
    return (await promisify(execFile)(process.execPath, [KPS, ...command], options)).stdout;
  };
  return {
    stack,
    stores,
    proxies,
    setUp: () => kps(['setup'], emulators),
    backfill: () => kps(stack.task('backfill').container.Command, proxies.backfill.env),
    async serve(job) {
      const { PORT: _anyFreeOneWillDo, ...env } = stack.task(job).env;
      const service = await startService({
        ...env,
        ...proxies[job].env,
        HOST: '127.0.0.1',
        API_KEYS,
      });
      onCleanUp(() => service.stop('SIGKILL'));
      return service;
    },
  };
}

async function findEmulators(onCleanUp) {
  const { KPS_EMULATORS, AWS_ENDPOINT_URL_DYNAMODB, AWS_ENDPOINT_URL_S3 } = process.env;
  if (KPS_EMULATORS === 'running')
    return emulatorEnvironment(AWS_ENDPOINT_URL_DYNAMODB, AWS_ENDPOINT_URL_S3);
  const emulators = await startEmulators();
  onCleanUp(emulators.stop);
  return emulators.env;
}
