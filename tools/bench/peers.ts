import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findProgram } from '../support/programs';
import { KPS } from '../support/service-process';
import { median, timed } from './figures';
import type { Manuscript } from './manuscripts';

export interface Cost {
  ms: number;
  mb: number;
}

type Command = (input: string, output: string) => string[];

export function program(setting: string, name: string): string {
  const path = findProgram(setting, name);
  if (!path) throw new Error(`The benchmark needs ${name} on PATH, or named by ${setting}`);
  return path;
}

export const CONVERTERS = {
  kps: (input, output) => [
    process.execPath,
    KPS,
    'convert',
    input,
    '-o',
    output,
    '--title',
    'T',
    '--author',
    'A',
  ],
  pandoc: (input, output) => [
    program('PANDOC', 'pandoc'),
    input,
    '-o',
    output,
    '-M',
    'title=T',
    '-M',
    'author=A',
  ],
} satisfies Record<string, Command>;

/** The median time and peak memory of a whole process, each run on new text. */
export async function processCost(
  command: Command,
  manuscript: Manuscript,
  runs: number,
): Promise<Cost> {
  const folder = mkdtempSync(join(tmpdir(), 'kps-bench-'));
  const [input, output, usage] = [manuscript.fileName, 'out.epub', 'usage'].map((name) =>
    join(folder, name),
  );
  const costs: Cost[] = [];
  try {
    while (costs.length < runs) {
      writeFileSync(input, manuscript.fresh());
      const args = ['-f', '%M', '-o', usage, ...command(input, output)];
      const options = { maxBuffer: Infinity };
      const ms = await timed(() => promisify(execFile)(program('GNU_TIME', 'time'), args, options));
      costs.push({ ms, mb: Number(readFileSync(usage, 'utf8')) / 1024 });
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return { ms: median(costs.map(({ ms }) => ms)), mb: median(costs.map(({ mb }) => mb)) };
}
