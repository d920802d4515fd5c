import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const PROJECT_ROOT = join(__dirname, '../../..');

/** Values come from the built service and types from its source, so the stack cannot drift. */
function built<Module>(path: string): Module {
  const file = join(PROJECT_ROOT, 'dist', path);
  if (!existsSync(file)) throw new Error('Run "npm run build" in the root of the project first');
  return createRequire(__filename)(file) as Module;
}

export const { allTables } = built<typeof import('../../api/src/setup')>('apps/api/src/setup.js');

export const { readSettings } = built<typeof import('@app/platform')>('libs/platform/src/index.js');

export const { deadLetterQueueName, MAX_RECEIVES, QUEUE_RETENTION_DAYS } = built<
  typeof import('@app/publishing')
>('libs/publishing/src/index.js');
