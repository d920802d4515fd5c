import { type ChildProcess, fork } from 'node:child_process';
import type { Sample } from './convert-file';
import { judge, type Verdict } from './judge';

const HANG_MILLISECONDS = 30_000;
const HEAP_MEGABYTES = 1024;

let child: ChildProcess | undefined;

/** In a process of its own, a conversion that hangs, crashes or eats memory can be reported. */
export function judgeApart(input: Sample): Promise<Verdict> {
  const running = (child ??= start());
  return new Promise((resolve) => {
    const timer = setTimeout(() => running.kill('SIGKILL'), HANG_MILLISECONDS);
    const settle = (verdict: Verdict): void => {
      clearTimeout(timer);
      running.removeAllListeners('message').removeAllListeners('exit');
      resolve(verdict);
    };
    running.on('message', settle).on('exit', (code, signal) => {
      child = undefined;
      settle({ outcome: 'fault', reason: `Did not finish: ended by ${signal ?? code}` });
    });
    running.send(input);
  });
}

function start(): ChildProcess {
  const execArgv = [`--max-old-space-size=${HEAP_MEGABYTES}`];
  return fork(__filename, { serialization: 'advanced', execArgv });
}

if (require.main === module) {
  process.on('message', (input: Sample) => {
    void judge(input).then((verdict) => process.send?.(verdict));
  });
} else {
  process.on('exit', () => child?.kill('SIGKILL'));
}
