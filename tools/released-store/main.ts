// Records the stores that test/e2e/released-store.e2e-spec.ts opens. Build a checkout of the
// release, then from this one: node dist/tools/released-store/main.js RELEASE_FOLDER
// The files in test/e2e/released-store come from version 1.0.0, commit cbac260.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';
import { withScratchStore } from '../support/scratch-store';
import { dumpAws, dumpFolder } from './dump';
import { fill } from './fill';

const OUTPUT = join(PROJECT_ROOT, 'test/e2e/released-store');

runTool(async () => {
  const [release] = process.argv.slice(2);
  if (!release) throw new Error('Name the folder of a built release');
  const kps = resolve(release, 'dist/apps/cli/src/main.js');
  mkdirSync(OUTPUT, { recursive: true });
  for (const storage of ['sqlite', 'dynamodb'] as const) {
    const record = async (env: Record<string, string>): Promise<object> => ({
      facts: await fill(env, kps),
      dump: storage === 'sqlite' ? dumpFolder(env.DATA_DIR) : await dumpAws(env),
    });
    const json = JSON.stringify(await withScratchStore(storage, record, kps), bytesInBase64);
    writeFileSync(join(OUTPUT, `${storage}.json.br`), brotliCompressSync(json));
  }
});

function bytesInBase64(this: Record<string, unknown>, name: string, value: unknown): unknown {
  const given = this[name];
  return given instanceof Uint8Array ? Buffer.from(given).toString('base64') : value;
}
