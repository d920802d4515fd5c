import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import pLimit from 'p-limit';
import { THEMES } from '../../libs/ebook/src';
import { checkEpubs } from '../corpus/epubcheck';
import { runTool } from '../support/run-tool';
import { checkAccessibility, findAce } from './ace';
import { sampleBook, SAMPLES } from './sample-books';

async function writeSamples(folder: string): Promise<string[]> {
  const paths: string[] = [];
  for (const { name } of THEMES) {
    for (const sample of SAMPLES) {
      const path = join(folder, `${name}-${sample}.epub`);
      await writeFile(path, await sampleBook(sample, name));
      paths.push(path);
    }
  }
  return paths;
}

/** Runs EPUBCheck and Ace on each sample book in each theme. */
runTool(async () => {
  findAce();
  const folder = await mkdtemp(join(tmpdir(), 'themes-'));
  try {
    const paths = await writeSamples(folder);
    const [errors, violations] = await Promise.all([
      checkEpubs(paths),
      pLimit(2).map(paths, checkAccessibility),
    ]);
    const faults = paths.map((path, at) => [...(errors.get(path) ?? []), ...violations[at]]);
    paths.forEach((path, at) => {
      console.log(`${basename(path)}: ${faults[at].length > 0 ? 'FAILED' : 'passed'}`);
      for (const fault of faults[at]) console.log(`  ${fault}`);
    });
    if (faults.flat().length > 0) throw new Error('Not every book passed EPUBCheck and Ace.');
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});
