import { availableParallelism } from 'node:os';
import { ServiceUnavailableException } from '@app/platform';
import { ConversionProcess } from './conversion-process';

/** A new process is slow at first, so a short wait for a warm one is the quicker way. */
const GROW_AFTER_MS = 100;
const IDLE_MS = 10_000;
/** A process that has grown by more is replaced after its task. */
const MAX_GROWTH_MB = 256;
/** A process that has grown by more is replaced once it is idle. */
const MAX_IDLE_GROWTH_MB = 48;

interface Waiter {
  since: number;
  isBackground: boolean;
  resolve(process: ConversionProcess): void;
  reject(error: Error): void;
}

/** Starts processes as they are needed, and ends those that are idle or have grown. */
export class ProcessPool {
  /** Called when the last process has gone. */
  onEmpty?: () => void;
  private readonly all = new Set<ConversionProcess>();
  /** The one used last is at the end, and is used first, so that the others can time out. */
  private readonly idle = new Map<ConversionProcess, NodeJS.Timeout>();
  private readonly waiters: Waiter[] = [];
  private starting = 0;
  private inBackground = 0;
  private growth?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly options: { maxProcesses: number; memoryMb: number; keepsOne: boolean },
  ) {}

  async use<Result>(
    isBackground: boolean,
    work: (process: ConversionProcess) => Promise<Result>,
  ): Promise<Result> {
    const process = await new Promise<ConversionProcess>((resolve, reject) => {
      if (this.isClosed) throw unavailable();
      this.waiters.push({ since: performance.now(), isBackground, resolve, reject });
      this.dispatch();
    });
    if (isBackground) this.inBackground++;
    try {
      return await work(process);
    } finally {
      if (isBackground) this.inBackground--;
      if (process.grownMb > Math.min(this.options.memoryMb / 2, MAX_GROWTH_MB)) process.kill();
      this.release(process, isBackground);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const waiter of this.waiters.splice(0)) waiter.reject(unavailable());
    for (const process of this.all) process.kill('cancelled');
    await Promise.all([...this.all].map(({ ended }) => ended));
  }

  private dispatch(): void {
    while (this.waiters.length > 0 && this.idle.size > 0) {
      const process = [...this.idle.keys()][this.idle.size - 1];
      this.leaveIdle(process);
      this.waiters.shift()?.resolve(process);
    }
    if (this.waiters.length > 0 && this.all.size === 0) this.start();
    if (this.waiters.some(({ isBackground }) => !isBackground)) {
      // Answers that came while the service was busy are read first, as they free their processes.
      this.growth ??= setInterval(() => setImmediate(() => this.grow()), GROW_AFTER_MS);
    } else {
      clearInterval(this.growth);
      this.growth = undefined;
    }
  }

  /** The service needs a core too. Past the others, a process helps only a task stuck behind long ones. */
  private grow(): void {
    // Background work is brief, so its process is free sooner than a new one would be.
    const soonFree = this.starting + this.inBackground;
    const next = this.waiters.filter(({ isBackground }) => !isBackground)[soonFree];
    if (!next || this.all.size >= this.options.maxProcesses) return;
    const isStuck = performance.now() - next.since > GROW_AFTER_MS * 0.9;
    if (isStuck || this.all.size < availableParallelism() - 1) this.start();
  }

  private start(): void {
    const process = new ConversionProcess(this.options.memoryMb);
    this.all.add(process);
    this.starting++;
    void process.ready.then(async (isReady) => {
      this.starting--;
      if (isReady) this.release(process, true);
      else if (this.all.size === 1) this.waiters.shift()?.reject(unavailable());
      await process.ended;
      this.all.delete(process);
      this.leaveIdle(process);
      this.dispatch();
      if (isReady && this.all.size === 0 && !this.isClosed) this.onEmpty?.();
    });
  }

  /** A replacement would repeat the background work, so growth from that does not count. */
  private release(process: ConversionProcess, wasBackground: boolean): void {
    if (!process.isAlive) return;
    const endIfSpare = (): void => {
      const hasGrown = !wasBackground && process.grownMb > MAX_IDLE_GROWTH_MB;
      const isLast = [...this.all].every((other) => other === process || !other.isAlive);
      if (isLast && this.options.keepsOne && !hasGrown) return;
      this.leaveIdle(process);
      process.kill();
    };
    this.idle.set(process, setInterval(endIfSpare, IDLE_MS).unref());
    this.dispatch();
  }

  private leaveIdle(process: ConversionProcess): void {
    clearInterval(this.idle.get(process));
    this.idle.delete(process);
  }
}

function unavailable(): Error {
  return new ServiceUnavailableException('No conversion process can be started now');
}
