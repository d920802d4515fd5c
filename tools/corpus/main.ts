import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTool } from '../support/run-tool';
import { startService } from '../support/service-process';
import { checkCorpus } from './check-corpus';
import { readManifests } from './manifest';
import { report } from './report';

runTool(async () => {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('Usage: npm run check:corpus -- FOLDER');
  const files = readManifests(folder);
  const service = await startService();
  const books = await mkdtemp(join(tmpdir(), 'corpus-'));
  try {
    const { lines, failed } = report(await checkCorpus(service.url, files, books));
    console.log(lines.join('\n'));
    if (failed > 0) process.exitCode = 1;
  } finally {
    await service.stop();
    await rm(books, { recursive: true, force: true });
  }
});
