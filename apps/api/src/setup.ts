import { accountsTable } from '@app/access';
import { catalogTables } from '@app/catalog';
import { draftsTable } from '@app/drafts';
import {
  ensureBucket,
  ensureTable,
  jobsTable,
  type Settings,
  Storage,
  StoreUpgrades,
  type TableDefinition,
} from '@app/platform';
import { ensureQueues, publishingTables } from '@app/publishing';
import { IndexWriter, profilesTable } from '@app/recommendations';
import { withCore } from './with-core';

export function allTables(catalogTable: string, statusTable: string): TableDefinition[] {
  return [
    ...catalogTables(catalogTable),
    profilesTable(catalogTable),
    ...publishingTables(statusTable),
    jobsTable(statusTable),
    accountsTable(catalogTable),
    draftsTable(catalogTable),
  ];
}

/** Creates whatever the configured storage and cluster lack, and says what that was. Safe to repeat. */
export function setUp(settings: Settings): Promise<string[]> {
  return withCore(settings, async (app) => {
    const inStores = await app.get(Storage).adapt<Promise<string[]>>({
      memory: async () => [],
      // Each adapter has brought its tables up to date in being made.
      sqlite: async () => [],
      async dynamodb({ dynamodb, s3, sqs }) {
        const tables = allTables(settings.catalogTable, settings.statusTable);
        const done = await Promise.all([
          ...tables.map((table) => ensureTable(dynamodb, table)),
          ensureBucket(s3, settings.s3Bucket),
          ensureQueues(sqs, settings.sqsQueueName),
        ]);
        const upgrades = app.get(StoreUpgrades);
        const isNewStore = done.flat().includes(`Created table ${settings.catalogTable}`);
        if (isNewStore) await upgrades.skip();
        return [...done.flat(), ...(isNewStore ? [] : await upgrades.run())];
      },
    });
    return [...inStores, ...(await app.get(IndexWriter).setUp())];
  });
}
