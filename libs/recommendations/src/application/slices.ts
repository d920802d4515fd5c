import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Steps } from '../domain/steps';

const SLICE_MS = 5;

/** Runs long work on the event loop, letting requests in every few milliseconds. */
export async function runInSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    await nextTurn();
    signal?.throwIfAborted();
  }
}
