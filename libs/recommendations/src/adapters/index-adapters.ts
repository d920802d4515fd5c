import { CatalogRepository } from '@app/catalog';
import { Clock, Jobs, Log, Settings, Transactions } from '@app/platform';
import type { FactoryProvider } from '@nestjs/common';
import { BookProfiles } from '../application/book-profiles';
import { LiveIndex } from '../application/live-index';
import { ProfileWriter } from '../application/profile-writer';
import { IndexAdapters } from '../domain/index-adapters';
import { ProfileRepository } from '../domain/profile-repository';
import { InProcessRelatedIndex } from './in-process/in-process-related-index';
import { InProcessSearchIndex } from './in-process/in-process-search-index';
import { openSearchAdapters } from './opensearch/opensearch-adapters';

/** OPENSEARCH_URL picks the kind. Without it, the cluster's client is not even loaded. */
export const indexAdapters: FactoryProvider<IndexAdapters> = {
  provide: IndexAdapters,
  inject: [
    Settings,
    LiveIndex,
    BookProfiles,
    CatalogRepository,
    ProfileRepository,
    Transactions,
    Jobs,
    Clock,
    Log,
  ],
  useFactory(
    { openSearch, role }: Settings,
    live: LiveIndex,
    bookProfiles: BookProfiles,
    catalog: CatalogRepository,
    profiles: ProfileRepository,
    transactions: Transactions,
    jobs: Jobs,
    clock: Clock,
    log: Log,
  ) {
    if (openSearch) {
      const services = { catalog, profiles, transactions, jobs, clock, log };
      return openSearchAdapters(openSearch, role, bookProfiles, services);
    }
    return {
      search: new InProcessSearchIndex(live),
      related: new InProcessRelatedIndex(live),
      writer: new ProfileWriter(profiles, live, catalog, bookProfiles, transactions),
    };
  },
};
