import type { BookPublishRequest } from './book-publish-request';

/** A leased request. Each method may be called late, after the lease has passed to another. */
export interface Delivery {
  readonly request: BookPublishRequest;
  /** 1 at first, and one more each time a lease ran out. Infinity for a dead letter. */
  readonly attempt: number;

  /** Starts the lease afresh. */
  renew(): Promise<void>;

  /** The history has ended: the request leaves the queue, and its lane moves on. */
  acknowledge(): Promise<void>;

  /** Hands the request back for any worker to take at once. */
  release(): Promise<void>;
}

/** The queue. It delivers at least once, and is safe for any number of producers and consumers. */
export abstract class BookPublishRequestManager {
  /** Durable once it resolves. Adding a request again soon after adds nothing. */
  abstract add(request: BookPublishRequest): Promise<void>;

  /**
   * Leases a request that is first in its lane, if one is free. A queue that can choose lets flows
   * take turns, and honours `shortOnly`. One that cannot gives what comes next.
   */
  abstract take(options?: { shortOnly?: boolean }): Promise<Delivery | undefined>;

  /** About how many requests are waiting or leased. */
  abstract size(): Promise<number>;

  /** Every request that is waiting or leased; none from a queue that cannot be listed. */
  waiting(): AsyncIterable<BookPublishRequest> | Iterable<BookPublishRequest> {
    return [];
  }
}

/** `take` met a message that is no request, and removed it. */
export class UnreadableMessageError extends Error {
  override readonly name = 'UnreadableMessageError';

  constructor(id: string, length: number) {
    super(`Message ${id}, of ${length} characters, is not a request`);
  }
}
