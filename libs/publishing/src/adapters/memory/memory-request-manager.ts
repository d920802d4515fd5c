import {
  type BookPublishRequest,
  flowOf,
  freezeRequest,
  laneOf,
} from '../../domain/book-publish-request';
import {
  BookPublishRequestManager,
  type Delivery,
} from '../../domain/book-publish-request-manager';

interface Entry {
  request: BookPublishRequest;
  /** One past the last of its flow, and no less than the first that is waiting. The lowest goes first. */
  turn: number;
  attempts: number;
  leasedUntil: number;
  lease?: symbol;
}

export class MemoryRequestManager extends BookPublishRequestManager {
  /** By record id, in the order added. */
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly leaseMs: number) {
    super();
  }

  async add(request: BookPublishRequest): Promise<void> {
    if (this.entries.has(request.publishingRecordId)) return;
    const flow = flowOf(request);
    let [lastOfFlow, firstWaiting] = [0, Infinity];
    for (const { turn, attempts, request: other } of this.entries.values()) {
      if (flowOf(other) === flow) lastOfFlow = Math.max(lastOfFlow, turn);
      if (attempts === 0) firstWaiting = Math.min(firstWaiting, turn);
    }
    this.entries.set(request.publishingRecordId, {
      request: freezeRequest(request),
      turn: Math.max(lastOfFlow + 1, firstWaiting === Infinity ? 0 : firstWaiting),
      attempts: 0,
      leasedUntil: 0,
    });
  }

  async take({ shortOnly = false } = {}): Promise<Delivery | undefined> {
    const busyLanes = new Set<string>();
    let next: Entry | undefined;
    for (const entry of this.entries.values()) {
      const lane = laneOf(entry.request);
      const isFree = !busyLanes.has(lane) && entry.leasedUntil <= Date.now();
      const isWanted = !(shortOnly && entry.request.isLong);
      if (isFree && isWanted && entry.turn < (next?.turn ?? Infinity)) next = entry;
      busyLanes.add(lane);
    }
    return next && this.lend(next);
  }

  override waiting(): BookPublishRequest[] {
    return [...this.entries.values()].map(({ request }) => request);
  }

  async size(): Promise<number> {
    return this.entries.size;
  }

  private lend(entry: Entry): Delivery {
    const lease = (entry.lease = Symbol());
    entry.leasedUntil = Date.now() + this.leaseMs;
    return {
      request: entry.request,
      attempt: ++entry.attempts,
      renew: async () => {
        if (entry.lease === lease) entry.leasedUntil = Date.now() + this.leaseMs;
      },
      acknowledge: async () => void this.entries.delete(entry.request.publishingRecordId),
      release: async () => {
        if (entry.lease === lease) Object.assign(entry, { lease: undefined, leasedUntil: 0 });
      },
    };
  }
}
