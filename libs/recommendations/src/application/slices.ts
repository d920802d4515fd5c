import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Steps } from '../domain/steps';

const SLICE_MS = 5;

/** Runs long work on the event loop, letting requests in every few milliseconds. */
export async function runInSlices(steps: Steps, signal: AbortSignal): Promise<void> {
  for (;;) {
    const deadline = performance.now() + SLICE_MS;
    do {
      if (steps.next().done) return;
    } while (performance.now() < deadline);
    await nextTurn();
    signal.throwIfAborted();
  }
}
