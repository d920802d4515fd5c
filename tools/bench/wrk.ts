import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { program } from './peers';

export interface Load {
  perSecond: number;
  p99Ms: number;
}

/** Asks for the books in turn, as fast as they are answered. */
export async function wrk(
  url: string,
  bookIds: string[],
  connections: number,
  seconds: number,
): Promise<Load> {
  const folder = mkdtempSync(join(tmpdir(), 'kps-wrk-'));
  const script = join(folder, 'books.lua');
  writeFileSync(
    script,
    `local ids, requests, turn = {${bookIds.map((id) => `"${id}"`).join()}}, {}, 0
     function init() for i, id in ipairs(ids) do requests[i] = wrk.format("GET", "/books/" .. id) end end
     function request() turn = turn % #requests + 1 return requests[turn] end
     function done(run, latency)
       local e = run.errors
       print(run.requests / run.duration * 1e6, latency:percentile(99) / 1e3, e.status + e.read + e.timeout)
     end`,
  );
  try {
    const args = ['-t1', `-c${connections}`, `-d${seconds}s`, '-s', script, url];
    const { stdout } = await promisify(execFile)(program('WRK', 'wrk'), args);
    const [perSecond, p99Ms, errors] = (stdout.trim().split('\n').at(-1) ?? '')
      .split('\t')
      .map(Number);
    if (errors !== 0) throw new Error(`wrk met errors:\n${stdout}`);
    return { perSecond, p99Ms };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
