import { backoffMs } from '@app/platform';

const HOUR_MS = 60 * 60 * 1000;

export const RETRY_PERIOD_MS = 72 * HOUR_MS;

/** One to two seconds at first, doubling up to an hour. */
export function retryMs(attempt: number): number {
  return backoffMs(attempt - 1, 2000, HOUR_MS);
}
