import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Clock } from '../clock';
import type { StagedWrite } from '../storage/transactions';
import { type Job, JobStore } from './job-store';

export interface JobHandler<Payload = unknown> {
  kind: string;
  /**
   * Must be safe to repeat. Throwing retries the whole batch, and returning jobs retries just
   * those. The signal fires when the process can wait no longer to stop.
   */
  run(batch: Job<Payload>[], signal: AbortSignal): Promise<void | Job<Payload>[]>;
  /** The most jobs in one run; 1 by default. */
  batchSize?: number;
  /** The most runs at once in one process; 4 by default. */
  concurrency?: number;
  /** How often to look for jobs that no local `wake` announced; each second by default. */
  pollMs?: number;
  /** How long a dead worker keeps a job; LEASE_SECONDS by default. */
  leaseMs?: number;
  /** The wait after a failed attempt; by default it doubles from a second to a minute. */
  retryMs?(attempt: number): number;
}

/** Work that happens later. A job runs at least once, and never before it is due. */
@Injectable()
export class Jobs {
  readonly handlers: JobHandler[] = [];
  private onWake?: (kind: string) => void;

  constructor(
    private readonly store: JobStore,
    private readonly clock: Clock,
  ) {}

  /** To be committed with the change that causes it. */
  stage(kind: string, payload: object, dueAt?: Date): StagedWrite {
    const createdAt = this.clock.now().getTime();
    const job = { id: randomUUID(), kind, payload, createdAt, attempt: 0 };
    return this.store.stage({ ...job, dueAt: Math.max(dueAt?.getTime() ?? 0, createdAt) });
  }

  /** After a commit, spares this process's worker the wait for its next poll. */
  wake(kind: string): void {
    this.onWake?.(kind);
  }

  /** To be called in `onModuleInit`. Handlers run only where JobsWorkerModule is imported. */
  handle<Payload>(handler: JobHandler<Payload>): void {
    this.handlers.push(handler);
  }

  listen(onWake: (kind: string) => void): void {
    this.onWake = onWake;
  }
}
