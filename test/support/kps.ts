import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { KPS } from '../../tools/support/service-process';

/** Runs the built command with these settings and no others. */
export function runKps(args, env = {}, cwd = tmpdir()) {
  return new Promise((resolve) =>
    execFile(process.execPath, [KPS, ...args], { env, cwd }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}
