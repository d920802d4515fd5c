import { assertMayManage, type Caller } from '@app/access';
import { CatalogRepository } from '@app/catalog';
import { Clock, longPoll } from '@app/platform';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { PublishingStatusNotFoundException } from '../domain/errors';
import { hasEnded, type StatusRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { PublishingEvents } from './publishing-events';

const SETTLED_MS = 10_000;

@Injectable()
export class GetPublishingStatus implements OnModuleDestroy {
  private stopping = false;

  constructor(
    private readonly statuses: PublishingStatusRepository,
    private readonly catalog: CatalogRepository,
    private readonly events: PublishingEvents,
    private readonly clock: Clock,
  ) {}

  /** Holds the answer until the history ends, for `waitSeconds` at most. */
  execute(caller: Caller, id: string, waitSeconds: number): Promise<StatusRecord[]> {
    return longPoll({
      seconds: waitSeconds,
      read: () => this.read(caller, id),
      isDone: (history) => hasEnded(history) || this.stopping,
      emitter: this.events,
      event: `ended ${id}`,
    });
  }

  onModuleDestroy(): void {
    this.stopping = true;
  }

  private async read(caller: Caller, id: string): Promise<StatusRecord[]> {
    const history = id ? await this.statuses.history(id) : [];
    if (history.length === 0) throw new PublishingStatusNotFoundException(id);
    assertMayManage(caller, history[0].owner);
    return (await this.isAheadOfCatalog(history.at(-1))) ? history.slice(0, -1) : history;
  }

  /** DynamoDB may show one item of a transaction a moment before another. */
  private async isAheadOfCatalog(last: StatusRecord | undefined): Promise<boolean> {
    const { bookId, version, timestamp = '' } = last ?? {};
    if (!bookId || !version || +this.clock.now() - Date.parse(timestamp) > SETTLED_MS) return false;
    return !(await this.catalog.version({ bookId, version }));
  }
}
