import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startEmulators } from '../emulators/emulators';
import { KPS } from './service-process';

/** Lends the settings of an empty, ready store, and clears it away afterwards. */
export async function withScratchStore<Result>(
  STORAGE: 'sqlite' | 'dynamodb',
  work: (env: Record<string, string>) => Promise<Result>,
  kps = KPS,
): Promise<Result> {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'kps-store-'));
  const emulators = STORAGE === 'dynamodb' ? await startEmulators() : undefined;
  const env = {
    ...emulators?.env,
    STORAGE,
    DATA_DIR,
    S3_BUCKET: 'scratch',
    SQS_QUEUE_NAME: 'scratch.fifo',
  };
  try {
    await promisify(execFile)(process.execPath, [kps, 'setup'], { env, cwd: DATA_DIR });
    return await work(env);
  } finally {
    await emulators?.stop();
    rmSync(DATA_DIR, { recursive: true, force: true });
  }
}
