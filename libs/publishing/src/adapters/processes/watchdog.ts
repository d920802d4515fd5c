// A thread in each conversion process. A task can block the main thread for minutes, so only
// another thread can notice that it has taken too much memory, or that the service has died.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './messages';

export interface WatchdogData {
  /** Holds 1 during a task, and 0 between tasks. */
  isBusy: Int32Array;
  parentPid: number;
  ceilingBytes: number;
}

const CHECK_EVERY_MS = 20;
const { isBusy, parentPid, ceilingBytes } = workerData as WatchdogData;

for (;;) {
  Atomics.wait(isBusy, 0, 0);
  if (process.ppid !== parentPid) process.kill(process.pid, 'SIGKILL');
  if (process.memoryUsage.rss() > ceilingBytes) {
    try {
      writeSync(2, `${OUT_OF_MEMORY}\n`);
    } finally {
      process.kill(process.pid, 'SIGKILL');
    }
  }
  Atomics.wait(isBusy, 0, 1, CHECK_EVERY_MS);
}
