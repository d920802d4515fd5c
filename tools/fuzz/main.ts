import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkEpubs } from '../corpus/epubcheck';
import { runTool } from '../support/run-tool';
import { judgeApart } from './judge-apart';
import { mutate } from './mutate';
import { Random } from '../support/random';
import { builtInSamples, samplesIn } from './samples';

const USAGE = 'Usage: npm run fuzz -- [--seed N] [--seconds N] [--epubcheck BOOKS] [FOLDER]';

runTool(async () => {
  const { seed, seconds, books, folder } = readArguments();
  const samples = [...(await builtInSamples()), ...(folder ? samplesIn(folder) : [])];
  const output = mkdtempSync(join(tmpdir(), 'kps-fuzz-'));
  const save = (name: string, bytes: Uint8Array): string => {
    writeFileSync(join(output, name), bytes);
    return join(output, name);
  };
  const counts = { book: 0, refused: 0, fault: 0 };
  const kept: string[] = [];

  console.log(`Seed ${seed}: ${samples.length} samples, ${seconds} s`);
  const deadline = Date.now() + seconds * 1000;
  for (let round = 0; Date.now() < deadline; round++) {
    const random = new Random(`${seed}/${round}`);
    const input = mutate(random.pick(samples), random);
    const name = `${round}-${basename(input.name)}`;
    const verdict = await judgeApart(input);
    counts[verdict.outcome]++;
    if (verdict.outcome === 'fault') console.log(`${save(name, input.bytes)}\n  ${verdict.reason}`);
    if (verdict.outcome === 'book' && !verdict.uploaded && kept.length < books) {
      save(name, input.bytes);
      kept.push(save(`${name}.epub`, verdict.epub));
    }
  }
  counts.fault += await countInvalid(kept);

  console.log(`${counts.book} books, ${counts.refused} refusals, ${counts.fault} faults`);
  if (counts.fault === 0) rmSync(output, { recursive: true });
  process.exit(counts.fault === 0 ? 0 : 1);
});

function readArguments(): { seed: number; seconds: number; books: number; folder?: string } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: 'string', default: String(Date.now() % 1e6) },
      seconds: { type: 'string', default: '60' },
      epubcheck: { type: 'string', default: '0' },
    },
  });
  const [seed, seconds, books] = [values.seed, values.seconds, values.epubcheck].map(Number);
  if (![seed, seconds, books].every((value) => value >= 0)) throw new Error(USAGE);
  return { seed, seconds, books, folder: positionals[0] };
}

async function countInvalid(paths: string[]): Promise<number> {
  if (paths.length === 0) return 0;
  const invalid = [...(await checkEpubs(paths))].filter(([, errors]) => errors.length > 0);
  for (const [path, errors] of invalid) console.log(`${path}\n  ${errors[0]}`);
  console.log(`EPUBCheck passed ${paths.length - invalid.length} of ${paths.length} books`);
  return invalid.length;
}
