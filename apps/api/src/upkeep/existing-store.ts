import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DATABASE_FILE, type Settings } from '@app/platform';

/** Opening a store creates it, and an empty one would pass for whole. */
export function assertStoreExists({ storage, dataDir }: Settings): void {
  if (storage === 'memory')
    throw new Error('STORAGE=memory keeps nothing that a command can reach');
  if (storage === 'sqlite' && !existsSync(join(dataDir, DATABASE_FILE))) {
    throw new Error(`There is no store in ${dataDir}`);
  }
}
