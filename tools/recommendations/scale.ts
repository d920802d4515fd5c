import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runTool } from '../support/run-tool';
import { scratchCluster } from './cluster';
import { fillStore } from './fill-store';
import { type Catalog, measure } from './measure-scale';
import { brokenBounds, tableOf } from './scale-report';

const USAGE = 'Usage: npm run bench:scale -- [--opensearch] [BOOKS…]';
const DEFAULT_SIZES = { inProcess: [10_000, 100_000], onCluster: [10_000, 200_000] };

runTool(async () => {
  const options = { opensearch: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const given = positionals.map(Number).sort((a, b) => a - b);
  if (!given.every((size) => size >= 1)) throw new Error(USAGE);
  const cluster = await scratchCluster(values.opensearch ?? false);
  try {
    const catalogs: Catalog[] = [];
    for (const size of given.length > 0
      ? given
      : DEFAULT_SIZES[cluster ? 'onCluster' : 'inProcess']) {
      const DATA_DIR = mkdtempSync(join(tmpdir(), 'kps-scale-'));
      process.once('exit', () => rmSync(DATA_DIR, { recursive: true, force: true }));
      console.error(`Filling a store with ${size} books…`);
      const environment = { DATA_DIR, ...cluster?.newIndex() };
      const filled = await fillStore(environment, size);
      catalogs.push({
        size,
        environment,
        ...filled,
        indexBytes: await cluster?.sizeOf(environment),
      });
    }
    const results = await measure(catalogs);
    console.log(`${tableOf(results)}\n\nLoad average at the end: ${loadavg()[0].toFixed(1)}`);
    const broken = cluster ? brokenBounds(results) : [];
    if (broken.length > 0) throw new Error(broken.join('\n'));
  } finally {
    await cluster?.close();
  }
});
