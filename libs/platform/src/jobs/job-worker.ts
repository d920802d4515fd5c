import { backoffMs } from '../backoff';
import type { Clock } from '../clock';
import type { Log } from '../logging/log';
import type { Job, JobStore } from './job-store';
import type { JobHandler } from './jobs';

const RENEWALS_PER_LEASE = 3;

export interface WorkerContext {
  store: JobStore;
  clock: Clock;
  log: Log;
  leaseMs: number;
  /** Fires when running jobs must be handed back. */
  signal: AbortSignal;
}

/** Runs the jobs of one kind, so that a slow or failing kind holds up no other. */
export class JobWorker {
  private readonly running = new Set<Promise<void>>();
  private readonly poll: NodeJS.Timeout;
  private readonly leaseMs: number;
  private draining?: Promise<void>;
  private wanted = false;
  private stopping = false;
  private storeIsDown = false;

  constructor(
    private readonly handler: JobHandler,
    private readonly context: WorkerContext,
  ) {
    this.leaseMs = handler.leaseMs ?? context.leaseMs;
    this.poll = setInterval(() => this.wake(), handler.pollMs ?? 1000);
    this.wake();
  }

  /** Returns at once. One drain runs at a time, and goes round again if it was woken meanwhile. */
  wake(): void {
    if (this.stopping) return;
    this.wanted = true;
    this.draining ??= this.drain().finally(() => {
      this.draining = undefined;
      if (this.wanted) this.wake();
    });
  }

  async stop(): Promise<void> {
    this.stopping = true;
    clearInterval(this.poll);
    await this.draining;
    await Promise.all(this.running);
  }

  private async drain(): Promise<void> {
    const { batchSize = 1, concurrency = 4 } = this.handler;
    // Work that never waits for I/O would otherwise keep requests from being served.
    await new Promise(setImmediate);
    this.wanted = false;
    const room = concurrency - this.running.size;
    if (room === 0 || this.stopping) return;
    const jobs = await this.take(room * batchSize);
    for (let start = 0; start < jobs.length; start += batchSize) {
      const work = this.work(jobs.slice(start, start + batchSize)).finally(() => {
        this.running.delete(work);
        this.wake();
      });
      this.running.add(work);
    }
  }

  private async take(limit: number): Promise<Job[]> {
    const { kind } = this.handler;
    try {
      const now = this.now();
      const jobs = await this.context.store.take(kind, limit, now, now + this.leaseMs);
      this.storeIsDown = false;
      return jobs;
    } catch (err) {
      if (!this.storeIsDown) this.context.log.warn({ kind, err }, 'Cannot read jobs; still trying');
      this.storeIsDown = true;
      return [];
    }
  }

  /** Never rejects: whatever goes wrong, the leases run out and the jobs come again. */
  private async work(batch: Job[]): Promise<void> {
    const { store, log, signal } = this.context;
    const warn = (err: unknown): void =>
      log.warn({ kind: this.handler.kind, jobId: batch[0].id, err }, 'A job will run again');
    const heartbeat = setInterval(() => {
      for (const job of batch) store.renew(job, this.now() + this.leaseMs).catch(warn);
    }, this.leaseMs / RENEWALS_PER_LEASE);
    let failed = new Set(batch);
    try {
      failed = new Set((await this.handler.run(batch, signal)) ?? []);
    } catch (error) {
      if (!signal.aborted) warn(error);
    }
    clearInterval(heartbeat);
    const done = batch.filter((job) => !failed.has(job));
    await Promise.all([
      done.length > 0 && store.complete(done).catch(warn),
      ...[...failed].map((job) => store.postpone(job, this.retryAt(job)).catch(warn)),
    ]);
  }

  private retryAt({ attempt }: Job): number {
    if (this.context.signal.aborted) return this.now();
    const waitMs = this.handler.retryMs?.(attempt) ?? backoffMs(attempt - 1, 1000, 60_000);
    return this.now() + Math.ceil(waitMs);
  }

  private now(): number {
    return this.context.clock.now().getTime();
  }
}
