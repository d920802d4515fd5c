import type { Clock, Jobs, StagedWrite, Transactions } from '@app/platform';

export const JOBS = {
  /** Writes one book to the index as it is by then. */
  book: 'index-book',
  /** The same for an erased book, followed by `expunge`. */
  erase: 'erase-from-index',
  expunge: 'expunge-index',
  /** Creates the first index, and fills it from the catalog. */
  fill: 'fill-index',
  learn: 'learn-topics',
} as const;

type Kind = (typeof JOBS)[keyof typeof JOBS];

/** A job names only its book, so it holds nothing that can be outdated or must be erased. */
export interface BookPayload {
  bookId: string;
}

/** Stages and adds the jobs that keep the index. */
export class IndexJobs {
  constructor(
    private readonly jobs: Jobs,
    private readonly transactions: Transactions,
    private readonly clock: Clock,
  ) {}

  stage(kind: Kind, { bookId }: BookPayload): StagedWrite {
    return this.jobs.stage(kind, { bookId });
  }

  async add(kind: Kind, delayMs = 0): Promise<void> {
    const dueAt = new Date(this.clock.now().getTime() + delayMs);
    await this.commit(kind, this.jobs.stage(kind, {}, dueAt));
  }

  async commit(kind: Kind, write: StagedWrite): Promise<void> {
    await this.transactions.commit([write]);
    this.wake(kind);
  }

  wake(kind: Kind): void {
    this.jobs.wake(kind);
  }
}
