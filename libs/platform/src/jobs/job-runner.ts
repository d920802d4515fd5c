import { setMaxListeners } from 'node:events';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Clock } from '../clock';
import { Log } from '../logging/log';
import { Settings } from '../settings/settings';
import { JobStore } from './job-store';
import { JobWorker } from './job-worker';
import { Jobs } from './jobs';

/** Starts a worker for each kind that has a handler, and drains them at shutdown. */
@Injectable()
export class JobRunner implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly workers = new Map<string, JobWorker>();
  private readonly handBack = new AbortController();

  constructor(
    private readonly jobs: Jobs,
    private readonly store: JobStore,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  onApplicationBootstrap(): void {
    const { store, clock, log } = this;
    const { signal } = this.handBack;
    setMaxListeners(0, signal);
    const context = { store, clock, log, signal, leaseMs: this.settings.leaseSeconds * 1000 };
    for (const handler of this.jobs.handlers) {
      this.workers.set(handler.kind, new JobWorker(handler, context));
    }
    this.jobs.listen((kind) => this.workers.get(kind)?.wake());
  }

  async onModuleDestroy(): Promise<void> {
    const deadline = setTimeout(() => this.handBack.abort(), this.settings.shutdownSeconds * 1000);
    await Promise.all([...this.workers.values()].map((worker) => worker.stop()));
    clearTimeout(deadline);
  }
}
