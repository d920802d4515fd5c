import { type DynamicModule, Global, Module, type OnApplicationShutdown } from '@nestjs/common';
import { BlobStore } from './blobs/blob-store';
import { ScratchSpace } from './blobs/scratch-space';
import { Clock, systemClock } from './clock';
import { JobsModule } from './jobs';
import { createLog } from './logging/create-log';
import { Log } from './logging/log';
import { Metrics } from './metrics/metrics';
import { Settings } from './settings/settings';
import { openScratchSpace, openStorage } from './storage/open-storage';
import { Storage } from './storage/storage';
import { Transactions } from './storage/transactions';
import { FileRegistry } from './upkeep/file-registry';
import { StoreUpgrades } from './upkeep/store-upgrades';

@Global()
@Module({})
export class PlatformModule implements OnApplicationShutdown {
  /** Nest always supplies `metrics`. It is optional for callers of version 1.0's constructor. */
  constructor(
    private readonly storage: Storage,
    metrics?: Metrics,
  ) {
    if (storage.diskState) metrics?.watchDisk(storage.diskState.bind(storage));
  }

  static with(settings: Settings): DynamicModule {
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: Clock, useValue: systemClock },
      { provide: Log, inject: [Settings], useFactory: createLog },
      { provide: Metrics, useClass: Metrics },
      { provide: Storage, inject: [Settings, Metrics], useFactory: openStorage },
      { provide: BlobStore, inject: [Storage], useFactory: ({ blobs }: Storage) => blobs },
      { provide: ScratchSpace, inject: [Settings, Storage], useFactory: openScratchSpace },
      { provide: FileRegistry, useClass: FileRegistry },
      { provide: StoreUpgrades, useClass: StoreUpgrades },
      {
        provide: Transactions,
        inject: [Storage],
        useFactory: ({ transactions }: Storage) => transactions,
      },
    ];
    return {
      module: PlatformModule,
      imports: [JobsModule],
      providers,
      exports: providers.map(({ provide }) => provide),
    };
  }

  onApplicationShutdown(): void {
    this.storage.close();
  }
}
