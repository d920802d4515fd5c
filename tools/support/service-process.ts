import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { endProcess, freePort, PROJECT_ROOT, untilAnswering } from './programs';

export const KPS = join(PROJECT_ROOT, 'dist/apps/cli/src/main.js');

export interface ServiceProcess {
  url: string;
  child: ChildProcess;
  /** All that it has printed so far. */
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Runs the built `kps serve` in a scratch folder, with these settings and no others. */
export async function startService(
  env: Record<string, string> = {},
  kps = KPS,
): Promise<ServiceProcess> {
  const folder = mkdtempSync(join(tmpdir(), 'kps-'));
  const PORT = env.PORT ?? String(await freePort());
  const logPath = join(folder, 'log');
  const log = openSync(logPath, 'a');
  const child = spawn(process.execPath, [kps, 'serve'], {
    cwd: folder,
    env: { PATH: process.env.PATH, ...env, PORT },
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  const killOnExit = (): void => void child.kill('SIGKILL');
  process.once('exit', killOnExit);

  let lastOutput: string | undefined;
  const service: ServiceProcess = {
    url: `http://127.0.0.1:${PORT}`,
    child,
    output: () => lastOutput ?? readFileSync(logPath, 'utf8'),
    async stop(signal = 'SIGTERM') {
      await endProcess(child, signal);
      process.off('exit', killOnExit);
      lastOutput = service.output();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  try {
    await untilAnswering(`${service.url}/health`, child);
  } catch (error) {
    await service.stop('SIGKILL');
    throw new Error(`The service did not start:\n${service.output()}`, { cause: error });
  }
  return service;
}
