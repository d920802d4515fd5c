import type { Clock } from '@app/platform';
import { TooManyRequestsException } from './errors';

const MINUTE_MS = 60_000;

/** A token bucket for each account: a minute's writes may come at once, and refill evenly. */
export class WriteLimiter {
  private readonly buckets = new Map<string | undefined, { tokens: number; at: number }>();

  constructor(
    private readonly perMinute: number,
    private readonly clock: Clock,
  ) {}

  spend(account: string | undefined): void {
    if (this.perMinute === 0) return;
    const now = this.clock.now().getTime();
    const bucket = this.buckets.get(account) ?? { tokens: this.perMinute, at: now };
    const earned = (Math.max(now - bucket.at, 0) * this.perMinute) / MINUTE_MS;
    const tokens = Math.min(bucket.tokens + earned, this.perMinute);
    if (tokens < 1) {
      const seconds = Math.ceil(((1 - tokens) * 60) / this.perMinute);
      throw new TooManyRequestsException(this.perMinute, seconds);
    }
    this.buckets.set(account, { tokens: tokens - 1, at: now });
  }
}
