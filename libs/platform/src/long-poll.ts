import type { EventEmitter } from 'node:events';

const FIRST_POLL_MS = 100;
const SLOWEST_POLL_MS = 1000;

export interface LongPoll<Value> {
  seconds: number;
  read: () => Promise<Value>;
  isDone: (value: Value) => boolean;
  /** Announces a change in this process. Other processes' changes are found by polling. */
  emitter: EventEmitter;
  event: string;
}

/** Reads until the value is done or the time is up, and returns the last reading. */
export async function longPoll<Value>(poll: LongPoll<Value>): Promise<Value> {
  const { seconds, read, isDone, emitter, event } = poll;
  const deadline = performance.now() + seconds * 1000;
  let wake = (): void => undefined;
  const onChange = (): void => wake();
  emitter.on(event, onChange);
  try {
    for (let pollMs = FIRST_POLL_MS; ; pollMs = Math.min(pollMs * 1.5, SLOWEST_POLL_MS)) {
      // Made before the read, so that a change during the read is not missed.
      const woken = new Promise<void>((resolve) => (wake = resolve));
      const value = await read();
      const leftMs = deadline - performance.now();
      if (isDone(value) || leftMs <= 0) return value;
      const timer = setTimeout(wake, Math.min(pollMs, leftMs));
      await woken;
      clearTimeout(timer);
    }
  } finally {
    emitter.off(event, onChange);
  }
}
