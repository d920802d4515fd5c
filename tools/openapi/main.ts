import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readSettings } from '@app/platform';
import { factory } from 'typescript';
import { createApp } from '../../apps/api/src/create-app';
import { PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';

const TYPES_FILE = 'apps/web/src/service/api-schema.ts';
const HEADER = '// Generated from the OpenAPI document by `npm run openapi`. Do not edit.\n\n';

/** The document as the service gives it, from a service that never listens. */
async function openApiDocument(): Promise<string> {
  const app = await createApp(readSettings({ STORAGE: 'memory', LOG_LEVEL: 'silent' }));
  try {
    await app.init();
    return (await app.inject('/docs-json')).body;
  } finally {
    await app.close();
  }
}

// Writes the types that the page and the command share. With --check, fails if they are stale.
runTool(async () => {
  const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
  const { default: generate, astToString } = await import('openapi-typescript');
  const { format, resolveConfig } = await import('prettier');
  const filepath = join(PROJECT_ROOT, TYPES_FILE);
  const nodes = await generate(await openApiDocument(), {
    defaultNonNullable: false,
    transform: ({ format }) =>
      format === 'binary' ? factory.createTypeReferenceNode('Blob') : undefined,
  });
  const style = { ...(await resolveConfig(filepath)), filepath };
  const types = await format(HEADER + astToString(nodes), style);
  if (!values.check) return writeFile(filepath, types);
  if (types === (await readFile(filepath, 'utf8'))) return;
  throw new Error(`${TYPES_FILE} is stale: run "npm run build && npm run openapi"`);
});
