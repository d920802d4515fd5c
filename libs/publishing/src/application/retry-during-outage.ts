import { setTimeout as sleep } from 'node:timers/promises';
import { backoffMs, isOutage } from '@app/platform';

/** Repeats a step for as long as a store is down, or until the signal says to give up. */
export async function retryDuringOutage<Result>(
  step: () => Promise<Result>,
  signal: AbortSignal,
  onOutage: (error: unknown) => void,
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    signal.throwIfAborted();
    try {
      return await step();
    } catch (error) {
      if (signal.aborted || !isOutage(error)) throw error;
      onOutage(error);
      await sleep(backoffMs(attempt, 200, 5000), undefined, { signal });
    }
  }
}
