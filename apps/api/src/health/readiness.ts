import { CatalogRepository } from '@app/catalog';
import {
  BlobStore,
  Log,
  MissingBlobError,
  ServiceUnavailableException,
  Storage,
} from '@app/platform';
import { BookPublishRequestManager, PublishingStatusRepository } from '@app/publishing';
import { Injectable } from '@nestjs/common';

const PROBE = 'readiness-probe';

@Injectable()
export class Readiness {
  constructor(
    private readonly catalog: CatalogRepository,
    private readonly statuses: PublishingStatusRepository,
    private readonly queue: BookPublishRequestManager,
    private readonly blobs: BlobStore,
    private readonly storage: Storage,
    private readonly log: Log,
  ) {}

  /** Asks each store for something that is not there, and names those that do not answer. */
  async assertReady(): Promise<void> {
    const disk = await this.storage.diskState?.();
    if (disk?.fault) {
      this.log.error({ freeBytes: disk.freeBytes }, `The disk is ${disk.fault}`);
      throw new ServiceUnavailableException(`The disk that holds the data is ${disk.fault}`);
    }
    const probes = {
      catalog: this.catalog.latest(PROBE),
      statuses: this.statuses.history(PROBE),
      queue: this.queue.size(),
      files: this.blobs.get(PROBE),
    };
    const failed = await Promise.all(
      Object.entries(probes).map(([store, probe]) =>
        probe.then(
          () => [],
          (err: unknown) => {
            if (err instanceof MissingBlobError) return [];
            this.log.warn({ store, err }, 'A store does not answer');
            return [store];
          },
        ),
      ),
    );
    const stores = failed.flat();
    if (stores.length > 0)
      throw new ServiceUnavailableException(`Cannot reach: ${stores.join(', ')}`);
  }
}
