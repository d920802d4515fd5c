import { type BookPublishRequest, freezeRequest, laneOf } from '../../domain/book-publish-request';
import {
  BookPublishRequestManager,
  type Delivery,
} from '../../domain/book-publish-request-manager';

interface Entry {
  request: BookPublishRequest;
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
    this.entries.set(request.publishingRecordId, {
      request: freezeRequest(request),
      attempts: 0,
      leasedUntil: 0,
    });
  }

  async take(): Promise<Delivery | undefined> {
    const busyLanes = new Set<string>();
    for (const entry of this.entries.values()) {
      const lane = laneOf(entry.request);
      if (!busyLanes.has(lane) && entry.leasedUntil <= Date.now()) return this.lend(entry);
      busyLanes.add(lane);
    }
    return undefined;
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
