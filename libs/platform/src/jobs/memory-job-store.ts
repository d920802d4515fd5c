import type { LocalWrite } from '../storage/transactions';
import { type Job, JobStore } from './job-store';

/** A lease moves the job's due time to the lease's end. */
export class MemoryJobStore extends JobStore {
  private readonly kinds = new Map<string, Map<string, Job>>();

  stage(job: Job): LocalWrite {
    return { apply: () => void this.queueOf(job.kind).set(job.id, structuredClone(job)) };
  }

  async take(kind: string, limit: number, now: number, leasedUntil: number): Promise<Job[]> {
    const taken: Job[] = [];
    for (const job of this.queueOf(kind).values()) {
      if (taken.length === limit) break;
      if (job.dueAt > now) continue;
      job.attempt++;
      taken.push({ ...job });
      job.dueAt = leasedUntil;
    }
    return taken;
  }

  renew(job: Job, leasedUntil: number): Promise<void> {
    return this.postpone(job, leasedUntil);
  }

  async postpone({ kind, id, attempt }: Job, dueAt: number): Promise<void> {
    const job = this.queueOf(kind).get(id);
    if (job?.attempt === attempt) job.dueAt = dueAt;
  }

  async complete(jobs: readonly Job[]): Promise<void> {
    for (const { kind, id } of jobs) this.queueOf(kind).delete(id);
  }

  private queueOf(kind: string): Map<string, Job> {
    let queue = this.kinds.get(kind);
    if (!queue) this.kinds.set(kind, (queue = new Map<string, Job>()));
    return queue;
  }
}
