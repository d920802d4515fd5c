import type { StagedWrite } from '../storage/transactions';

/** Times are epoch milliseconds. The payload is JSON, and holds ids rather than content. */
export interface Job<Payload = unknown> {
  id: string;
  kind: string;
  payload: Payload;
  createdAt: number;
  dueAt: number;
  /** How often it has been leased: 1 on its first run. */
  attempt: number;
}

/** Each kind is a queue of its own. `attempt` identifies a lease, so a stale holder moves nothing. */
export abstract class JobStore {
  abstract stage(job: Job): StagedWrite;

  /** Leases up to `limit` jobs that are due at `now` and that no one holds, about oldest first. */
  abstract take(kind: string, limit: number, now: number, leasedUntil: number): Promise<Job[]>;

  abstract renew(job: Job, leasedUntil: number): Promise<void>;

  /** Ends the lease, and makes the job due again at `dueAt`. */
  abstract postpone(job: Job, dueAt: number): Promise<void>;

  abstract complete(jobs: readonly Job[]): Promise<void>;
}
