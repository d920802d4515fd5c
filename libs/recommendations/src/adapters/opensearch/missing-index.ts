import type { Log } from '@app/platform';
import { type Cluster, hasStatus } from './cluster';
import { type IndexJobs, JOBS } from './index-jobs';

const ASK_EVERY_MS = 10_000;

/** Has a worker create the index when a reader finds none: on a new cluster, or one that lost it. */
export class MissingIndex {
  private askedAt = -Infinity;

  constructor(
    private readonly cluster: Cluster,
    private readonly jobs: IndexJobs,
    private readonly log: Log,
  ) {}

  report(): void {
    if (performance.now() - this.askedAt < ASK_EVERY_MS) return;
    this.askedAt = performance.now();
    const index = this.cluster.live;
    this.log.info({ index }, 'There is no search index, so a worker will build one');
    this.jobs
      .add(JOBS.fill)
      .catch((err: unknown) => this.log.warn({ index, err }, 'Cannot ask for a search index'));
  }

  /** Also tells the operator at once of a wrong address or password. */
  async checkAtStart(): Promise<void> {
    try {
      await this.cluster.search({ size: 0, track_total_hits: false });
    } catch (error) {
      const { cause } = error as Error;
      if (!hasStatus(cause, 404)) this.log.warn({ err: cause }, 'Search is unavailable for now');
    }
  }
}
