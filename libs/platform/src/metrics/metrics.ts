import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { DiskState } from '../upkeep/disk-state';

const FAST = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30];
const SLOW = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 1800];

export class Metrics {
  readonly registry = new Registry();

  readonly requestSeconds = new Histogram({
    name: 'kps_http_request_duration_seconds',
    help: 'Time to answer a request, by operation and status.',
    labelNames: ['operation', 'status'] as const,
    buckets: FAST,
    registers: [this.registry],
  });

  readonly queueWaitSeconds = new Histogram({
    name: 'kps_queue_wait_seconds',
    help: 'Time from accepting a request to starting on it.',
    buckets: SLOW,
    registers: [this.registry],
  });

  readonly publishSeconds = new Histogram({
    name: 'kps_publish_duration_seconds',
    help: 'Time from starting on a request to ending its history.',
    buckets: SLOW,
    registers: [this.registry],
  });

  readonly publications = new Counter({
    name: 'kps_publications_total',
    help: 'Histories that this instance ended, by outcome.',
    labelNames: ['outcome'] as const,
    registers: [this.registry],
  });

  readonly conversionsStopped = new Counter({
    name: 'kps_conversions_stopped_total',
    help: 'Conversion processes that ended during a task, by cause.',
    labelNames: ['cause'] as const,
    registers: [this.registry],
  });

  readonly awsCalls = new Counter({
    name: 'kps_aws_calls_total',
    help: 'Calls to DynamoDB, S3 and SQS, retries included.',
    labelNames: ['service', 'command'] as const,
    registers: [this.registry],
  });

  constructor() {
    new Gauge({
      name: 'process_resident_memory_bytes',
      help: 'Resident memory of this process, without its conversion processes.',
      registers: [this.registry],
      collect(): void {
        this.set(process.memoryUsage.rss());
      },
    });
  }

  watchDisk(state: () => Promise<DiskState>): void {
    const gauge = (name: string, help: string, value: (disk: DiskState) => number): Gauge =>
      new Gauge({
        name,
        help,
        registers: [this.registry],
        async collect(): Promise<void> {
          this.set(value(await state()));
        },
      });
    gauge('kps_disk_free_bytes', 'Free space under DATA_DIR.', ({ freeBytes }) => freeBytes);
    gauge('kps_disk_writable', '0 if DATA_DIR is full or read-only.', ({ fault }) =>
      Number(!fault),
    );
  }
}
