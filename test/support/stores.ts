import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBucket, ensureTable, Metrics, openStorage, readSettings } from '@app/platform';

const emulated = process.env.KPS_EMULATORS === 'running';

/** Stores that several processes can share. DynamoDB joins when `npm test` has started it. */
export const sharedStorageKinds = emulated ? ['sqlite', 'dynamodb'] : ['sqlite'];
export const storageKinds = ['memory', ...sharedStorageKinds];
export const describeOnAws = emulated ? describe : describe.skip;

/** Settings for an empty store of its own, which `remove` cleans up. */
export function newStore(kind) {
  const name = `test-${randomUUID().slice(0, 8)}`;
  const folder = mkdtempSync(join(tmpdir(), 'kps-test-'));
  const aws = Object.entries(process.env).filter(([variable]) => variable.startsWith('AWS_'));
  const env = {
    ...Object.fromEntries(aws),
    STORAGE: kind,
    DATA_DIR: join(folder, 'data'),
    CATALOG_TABLE: `${name}-Catalog`,
    STATUS_TABLE: `${name}-Status`,
    S3_BUCKET: name,
    SQS_QUEUE_NAME: `${name}.fifo`,
  };
  return { env, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** For a port's contract suite. `tables` gives the DynamoDB tables that its adapter needs. */
export async function openTestStorage(kind, tables = (_settings) => [], env = {}) {
  const store = newStore(kind);
  const settings = readSettings({ ...store.env, LOG_LEVEL: 'silent', ...env });
  const storage = openStorage(settings, new Metrics());
  const aws = storage.adapt({ memory: () => null, sqlite: () => null, dynamodb: (all) => all });
  if (aws) {
    await ensureBucket(aws.s3, settings.s3Bucket);
    for (const table of tables(settings)) await ensureTable(aws.dynamodb, table);
  }
  const close = () => {
    storage.close();
    store.remove();
  };
  return { storage, settings, aws, close };
}
