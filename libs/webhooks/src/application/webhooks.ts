import { hash, randomUUID } from 'node:crypto';
import {
  Clock,
  describeError,
  type DomainEvent,
  DomainEvents,
  type Job,
  Jobs,
  Log,
  Settings,
  type StagedWrite,
} from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { RETRY_PERIOD_MS, retryMs } from '../domain/retry-schedule';
import { type WebhookMessage, WebhookSender } from '../domain/webhook-sender';

const DELIVERIES_AT_ONCE = 16;

/** Turns each event into one job for each receiver, and runs those jobs. */
@Injectable()
export class Webhooks implements OnModuleInit {
  /** By job kind. Each receiver has a kind of its own, so one that hangs delays no other. */
  private readonly receivers: Map<string, string>;

  constructor(
    private readonly events: DomainEvents,
    private readonly jobs: Jobs,
    private readonly sender: WebhookSender,
    private readonly clock: Clock,
    private readonly log: Log,
    { webhookUrls }: Settings,
  ) {
    this.receivers = new Map(
      webhookUrls.map((url) => [`webhook-${hash('sha256', url).slice(0, 16)}`, url]),
    );
  }

  onModuleInit(): void {
    if (this.receivers.size > 0) this.events.subscribe((event) => this.stage(event));
    for (const [kind, url] of this.receivers) {
      this.jobs.handle<WebhookMessage>({
        kind,
        concurrency: DELIVERIES_AT_ONCE,
        retryMs,
        run: async ([job], signal) => ((await this.deliver(url, job, signal)) ? [] : [job]),
      });
    }
  }

  private stage({ type, data }: DomainEvent): StagedWrite[] {
    const body = JSON.stringify({ type, timestamp: this.clock.now().toISOString(), data });
    const message: WebhookMessage = { id: `msg_${randomUUID()}`, body };
    return [...this.receivers.keys()].map((kind) => this.jobs.stage(kind, message));
  }

  /** False if it should be tried again. */
  private async deliver(
    url: string,
    job: Job<WebhookMessage>,
    signal: AbortSignal,
  ): Promise<boolean> {
    const { payload, attempt, createdAt } = job;
    try {
      await this.sender.send(url, payload, attempt, signal);
      return true;
    } catch (error) {
      // The path or query may hold the receiver's own secret, so only the host is logged.
      const cause = describeError((error as Error).cause ?? error);
      const fields = { webhookId: payload.id, receiver: new URL(url).host, attempt, cause };
      const expired = +this.clock.now() - createdAt >= RETRY_PERIOD_MS;
      if (expired) this.log.error(fields, 'A webhook was given up after three days');
      else this.log.warn(fields, 'A webhook will be sent again');
      return expired;
    }
  }
}
