import type { CatalogRepository } from '@app/catalog';
import type { Clock, Jobs, Log, Settings, Transactions } from '@app/platform';
import type { BookProfiles } from '../../application/book-profiles';
import type { IndexAdapters } from '../../domain/index-adapters';
import type { ProfileRepository } from '../../domain/profile-repository';
import { BookDocuments } from './book-documents';
import { Cluster } from './cluster';
import type { ClusterSettings } from './connect';
import { IndexAliases } from './index-aliases';
import { IndexBuilder } from './index-builder';
import { IndexJobHandlers } from './index-job-handlers';
import { IndexJobs } from './index-jobs';
import { MissingIndex } from './missing-index';
import { ModelStore } from './model-store';
import { OpenSearchIndexWriter } from './opensearch-index-writer';
import { OpenSearchRelatedIndex } from './opensearch-related-index';
import { OpenSearchSearchIndex } from './opensearch-search-index';

interface Services {
  catalog: CatalogRepository;
  profiles: ProfileRepository;
  transactions: Transactions;
  jobs: Jobs;
  clock: Clock;
  log: Log;
}

export function openSearchAdapters(
  settings: ClusterSettings,
  role: Settings['role'],
  bookProfiles: BookProfiles,
  services: Services,
): IndexAdapters {
  const { catalog, profiles, transactions, clock, log } = services;
  const cluster = new Cluster(settings);
  const aliases = new IndexAliases(cluster);
  const documents = new BookDocuments(cluster, bookProfiles);
  const models = new ModelStore(cluster);
  const builder = new IndexBuilder(cluster, aliases, documents, models, catalog);
  const jobs = new IndexJobs(services.jobs, transactions, clock);
  const writer = new OpenSearchIndexWriter(cluster, aliases, builder, jobs, profiles);

  const parts = { cluster, aliases, documents, models, builder, writer, jobs, catalog, log };
  for (const handler of new IndexJobHandlers(parts).all()) services.jobs.handle(handler);
  const missingIndex = new MissingIndex(cluster, jobs, log);
  cluster.onMissingIndex = () => missingIndex.report();

  return {
    search: new OpenSearchSearchIndex(cluster),
    related: new OpenSearchRelatedIndex(cluster, models),
    writer,
    onApplicationBootstrap: () => {
      if (role !== 'worker') void missingIndex.checkAtStart();
    },
    onApplicationShutdown: () => cluster.close(),
  };
}
