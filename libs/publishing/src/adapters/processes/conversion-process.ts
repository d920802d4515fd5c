import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { type ChildMessage, OUT_OF_MEMORY, type Outcome, type Task } from './messages';

/** A process cannot load TypeScript, so when jest runs this file it takes the built entry. */
const ENTRY = __filename.endsWith('.ts')
  ? join(__dirname, '../../../../../dist/libs/publishing/src/adapters/processes/child.js')
  : join(__dirname, 'child.js');
const IDLE_HEAP_MB = 32;
/** A cancelled task that ends within this time spares a process that is costly to replace. */
const CANCEL_GRACE_MS = 300;
const SECRETS = /^(AWS_|API_KEYS$|WEBHOOK_|OPENSEARCH_)/;

/** `unstarted`: it was dead or dying before it had the task, which is therefore not to blame. */
export type StopCause = 'time' | 'memory' | 'cancelled' | 'crash' | 'unstarted';
export type TaskEnd = Outcome | { stopped: StopCause; exit: string };

/** One child process, which performs one task at a time. */
export class ConversionProcess {
  /** Resolves with whether it started. */
  readonly ready: Promise<boolean>;
  /** Resolves with its signal or exit code. */
  readonly ended: Promise<string>;
  isAlive = true;
  grownMb = 0;
  private readonly child: ChildProcess;
  private stopCause?: StopCause;
  private onMessage?: (message: ChildMessage) => void;
  private onEnd?: (exit: string) => void;

  constructor(memoryMb: number) {
    const inherited = Object.entries(process.env).filter(([name]) => !SECRETS.test(name));
    this.child = fork(ENTRY, [String(memoryMb)], {
      execArgv: [`--max-old-space-size=${memoryMb + IDLE_HEAP_MB}`],
      // With glibc's default of several arenas for each core, freed images stay resident.
      env: { MALLOC_ARENA_MAX: '2', ...Object.fromEntries(inherited) },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    });
    this.child.stderr?.on('data', (data: Buffer) => {
      if (data.includes(OUT_OF_MEMORY)) this.stopCause ??= 'memory';
    });
    this.child.on('message', (message: ChildMessage) => this.onMessage?.(message));
    this.ended = new Promise<string>((resolve) => {
      this.child.once('close', (code, signal) => resolve(signal ?? `exit code ${code}`));
      this.child.on('error', (error) => (this.child.pid ? this.kill() : resolve(error.message)));
    }).then((exit) => {
      this.isAlive = false;
      this.onEnd?.(exit);
      return exit;
    });
    this.ready = new Promise((resolve) => {
      this.onMessage = () => resolve(true);
      this.onEnd = () => resolve(false);
    });
  }

  perform(task: Task, seconds: number, signal?: AbortSignal): Promise<TaskEnd> {
    if (!this.isAlive) return this.ended.then((exit) => ({ stopped: 'unstarted', exit }));
    const timers = [setTimeout(() => this.kill('time'), seconds * 1000)];
    const cancel = (): void =>
      void timers.push(setTimeout(() => this.kill('cancelled'), CANCEL_GRACE_MS));
    signal?.addEventListener('abort', cancel);
    this.stopCause = undefined;
    return new Promise<TaskEnd>((resolve) => {
      let ifDead: StopCause = 'unstarted';
      this.onEnd = (exit) => resolve({ stopped: this.stopCause ?? ifDead, exit });
      this.onMessage = (message) => {
        ifDead = 'crash';
        if (typeof message === 'string') return;
        this.grownMb = message.grownMb;
        resolve(message);
      };
      this.child.send(task);
    }).finally(() => {
      // The handlers would keep the task's bytes and its result alive.
      this.onMessage = this.onEnd = undefined;
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', cancel);
    });
  }

  kill(cause?: StopCause): void {
    this.isAlive = false;
    this.stopCause ??= cause;
    this.child.kill('SIGKILL');
  }
}
