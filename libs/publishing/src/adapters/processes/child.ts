// The entry of a conversion process. Its one argument is its memory limit, in MB.
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { ManuscriptError } from '@app/ebook';
import type { ChildMessage, Outcome, Task } from './messages';
import { TASKS } from './tasks';
import type { WatchdogData } from './watchdog';

const MB = 1024 * 1024;
/** About what the converter's code, fonts and image library add to a process that has just started. */
const LOADED_CODE_MB = 96;

// Each new manuscript has V8 compile parts of the converter again. With less inlining that takes a
// quarter less processor time, and the code is as fast. Set here, a flag that V8 has dropped is harmless.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=150 --no-turbo-loop-peeling');

const idleBytes = process.memoryUsage.rss() + LOADED_CODE_MB * MB;
const isBusy = new Int32Array(new SharedArrayBuffer(4));

function send(message: ChildMessage): void {
  process.send?.(message, undefined, undefined, (error) => error && process.exit(1));
}

async function outcomeOf({ name, input, limits }: Task): Promise<Outcome> {
  try {
    return { result: await TASKS[name](input as never, limits) };
  } catch (error) {
    if (error instanceof ManuscriptError) return { refusal: error.code, message: error.message };
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    return { error: { message, stack } };
  }
}

async function perform(task: Task): Promise<void> {
  send('started');
  Atomics.store(isBusy, 0, 1);
  Atomics.notify(isBusy, 0);
  const outcome = await outcomeOf(task);
  Atomics.store(isBusy, 0, 0);
  send({ ...outcome, grownMb: (process.memoryUsage.rss() - idleBytes) / MB });
}

const workerData: WatchdogData = {
  isBusy,
  parentPid: process.ppid,
  ceilingBytes: idleBytes + Number(process.argv[2]) * MB,
};
new Worker(join(__dirname, 'watchdog.js'), { workerData, execArgv: [] }).unref();

// Ctrl-C and a service manager signal the whole group. The service decides when work ends.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.on('message', (task: Task) => void perform(task));
send('ready');
