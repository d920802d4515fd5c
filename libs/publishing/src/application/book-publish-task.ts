import { setMaxListeners } from 'node:events';
import { Log, Settings } from '@app/platform';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import {
  BookPublishRequestManager,
  type Delivery,
  UnreadableMessageError,
} from '../domain/book-publish-request-manager';
import { FairLimiter } from '../domain/fair-limiter';
import { PublishBook } from './publish-book';
import { PublishingEvents } from './publishing-events';

/** More than one for each conversion process, so that they stay busy while others wait on the stores. */
const SHORT_DELIVERIES_PER_PROCESS = 4;
/** From a queue that cannot choose, this many long requests are held to reach the short ones behind. */
const MAX_LONG_DELIVERIES = 48;
/** A request delivered this often may be what kills workers. It runs alone, to spare others. */
const RUN_ALONE_FROM_ATTEMPT = 3;
const RENEWALS_PER_LEASE = 3;

@Injectable()
export class BookPublishTask implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly running = new Set<Promise<void>>();
  private readonly stopped = new AbortController();
  private readonly handBack = new AbortController();
  private readonly longTurns: FairLimiter;
  private longHeld = 0;
  private draining?: Promise<void>;
  private wanted = false;
  private queueIsDown = false;

  constructor(
    private readonly queue: BookPublishRequestManager,
    private readonly publishBook: PublishBook,
    private readonly events: PublishingEvents,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    setMaxListeners(0, this.handBack.signal, this.stopped.signal);
    this.longTurns = new FairLimiter(settings.conversionThreads);
  }

  onApplicationBootstrap(): void {
    this.events.on('queued', () => this.tick());
    this.tick();
  }

  /** Returns at once. One drain runs at a time, and goes round again if it was woken meanwhile. */
  @Interval(1000)
  tick(): void {
    this.wanted = true;
    this.draining ??= this.drain().finally(() => {
      this.draining = undefined;
      if (this.wanted && !this.stopped.signal.aborted) this.tick();
    });
  }

  /** Takes no more, gives running work its time, and hands back the rest. */
  async onModuleDestroy(): Promise<void> {
    this.stopped.abort();
    const deadline = setTimeout(() => this.handBack.abort(), this.settings.shutdownSeconds * 1000);
    await this.draining;
    await Promise.all(this.running);
    clearTimeout(deadline);
  }

  private async drain(): Promise<void> {
    this.wanted = false;
    while (!this.stopped.signal.aborted && this.hasRoom()) {
      const delivery = await this.take();
      if (!delivery) return;
      const weight = delivery.request.isLong ? 1 : 0;
      this.longHeld += weight;
      const alone = delivery.attempt >= RUN_ALONE_FROM_ATTEMPT;
      const work = this.work(delivery, alone ? [...this.running] : []).finally(() => {
        this.running.delete(work);
        this.longHeld -= weight;
        this.tick();
      });
      this.running.add(work);
      if (alone) await work;
    }
  }

  private hasRoom(): boolean {
    const places = this.settings.conversionThreads;
    const hasRoomForShort =
      this.running.size - this.longHeld < places * SHORT_DELIVERIES_PER_PROCESS;
    return hasRoomForShort && this.longHeld < places + MAX_LONG_DELIVERIES;
  }

  private async take(): Promise<Delivery | undefined> {
    try {
      const delivery = await this.queue.take({
        shortOnly: this.longHeld >= this.settings.conversionThreads,
      });
      if (this.queueIsDown) this.log.info({}, 'The queue is back');
      this.queueIsDown = false;
      return delivery;
    } catch (err) {
      if (err instanceof UnreadableMessageError) {
        this.log.error({ err }, 'Removed a message that is not a request');
        this.wanted = true;
        return undefined;
      }
      if (!this.queueIsDown) this.log.warn({ err }, 'Cannot read the queue; trying every second');
      this.queueIsDown = true;
      return undefined;
    }
  }

  /** Never rejects: whatever goes wrong, the lease runs out and the request comes again. */
  private async work(delivery: Delivery, after: Promise<void>[]): Promise<void> {
    const { publishingRecordId, isLong, owner: account } = delivery.request;
    const warn = (err: unknown): void =>
      this.log.warn({ publishingRecordId, err }, 'The request may be delivered again');
    const heartbeat = setInterval(
      () => void delivery.renew().catch(warn),
      (this.settings.leaseSeconds * 1000) / RENEWALS_PER_LEASE,
    );
    try {
      await Promise.all(after);
      const publish = (): Promise<void> => this.publishBook.execute(delivery, this.handBack.signal);
      await (isLong
        ? this.longTurns.run({ account, signal: this.stopped.signal }, publish)
        : publish());
      await delivery.acknowledge();
    } catch (error) {
      if (this.stopped.signal.aborted) await delivery.release().catch(warn);
      else warn(error);
    } finally {
      clearInterval(heartbeat);
    }
  }
}
