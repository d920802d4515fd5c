import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../service';

const SDK_IMPORT = /import \{([^}]+)\} from '@aws-sdk\/[\w-]+'/g;

/** The SDK's helpers, and its document commands that go by another name on the wire. */
const ON_THE_WIRE = {
  Get: ['GetItem'],
  Put: ['PutItem'],
  Update: ['UpdateItem'],
  Delete: ['DeleteItem'],
  BatchGet: ['BatchGetItem'],
  BatchWrite: ['BatchWriteItem'],
  TransactGet: ['TransactGetItems'],
  TransactWrite: ['TransactWriteItems'],
  Upload: [
    'CreateMultipartUpload',
    'UploadPart',
    'CompleteMultipartUpload',
    'AbortMultipartUpload',
  ],
};

/** Every AWS command that the service's source is able to send. */
export function importedCommands() {
  const names = ['libs', 'apps/api', 'apps/cli']
    .flatMap(sourcesIn)
    .flatMap((source) => [...source.matchAll(SDK_IMPORT)])
    .flatMap(([, list]) => list.split(',').map((name) => name.trim()))
    .filter((name) => /^(\w+Command|paginate\w+|Upload)$/.test(name))
    .map((name) => name.replace(/^paginate|Command$/, ''));
  return [...new Set(names.flatMap((name) => ON_THE_WIRE[name] ?? name))];
}

function sourcesIn(folder) {
  return readdirSync(join(PROJECT_ROOT, folder), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !/spec\.ts$|\btesting\b/.test(path))
    .map((path) => readFileSync(join(PROJECT_ROOT, folder, path), 'utf8'));
}
