import { CatalogRepository, FILE_LOG_TABLE, fileLogTable } from '@app/catalog';
import {
  BlobStore,
  FileRegistry,
  findUnnamedFiles,
  forEachAtOnce,
  keysInTables,
  type Settings,
  Storage,
} from '@app/platform';
import { QUEUE_RETENTION_DAYS } from '@app/publishing';
import { allTables } from '../setup';
import { withCore } from '../with-core';
import { assertStoreExists } from './existing-store';

const DAY_MS = 24 * 60 * 60 * 1000;
/** A file is written before the row that names it. */
const LEAST_DAYS = 1 / 24;
/** SQS cannot be listed, so a file is kept for longer than a message can wait. */
const LEAST_DAYS_WITH_SQS = QUEUE_RETENTION_DAYS + 1;

export interface Cleaning {
  files: { key: string; size: number }[];
  /** The age that was applied, which is more than was asked for if that was unsafe. */
  olderThanDays: number;
  /** Folders that this release does not write, and left alone. */
  unknownKinds: string[];
}

/** Deletes the files that nothing names. Safe beside a running service. */
export async function clean(
  settings: Settings,
  options: { olderThanDays: number; dryRun: boolean },
): Promise<Cleaning> {
  assertStoreExists(settings);
  const leastDays = settings.storage === 'dynamodb' ? LEAST_DAYS_WITH_SQS : LEAST_DAYS;
  const olderThanDays = Math.max(options.olderThanDays, leastDays);
  return withCore(settings, async (app) => {
    await assertHasBooks(app.get(CatalogRepository));
    const [registry, blobs] = [app.get(FileRegistry), app.get(BlobStore)];
    keepWhateverIsMentioned(registry, app.get(Storage), settings);
    const before = new Date(Math.max(Date.now() - olderThanDays * DAY_MS, 0));
    const { unnamed, unknownKinds } = await findUnnamedFiles(registry, blobs, before);
    if (!options.dryRun) await forEachAtOnce(unnamed, ({ key }) => blobs.delete(key));
    return { files: unnamed, olderThanDays, unknownKinds };
  });
}

/** With the wrong tables beside the right files, every file would seem unnamed. */
async function assertHasBooks(catalog: CatalogRepository): Promise<void> {
  for await (const book of catalog.allVersions()) if (book.files || book.erased) return;
  throw new Error(
    'The catalog is empty, so nothing was deleted: check that the settings name the right store',
  );
}

/** A kind of row whose module forgot to declare its files still keeps them. */
function keepWhateverIsMentioned(
  registry: FileRegistry,
  storage: Storage,
  settings: Settings,
): void {
  const { catalogTable, statusTable } = settings;
  const dynamodb = allTables(catalogTable, statusTable)
    .map(({ name }) => name)
    .filter((name) => name !== fileLogTable(catalogTable).name);
  const tables = { dynamodb, sqliteExcept: [FILE_LOG_TABLE] };
  registry.register({
    rows: 'all',
    kinds: [],
    async *files() {
      for await (const key of keysInTables(storage, tables)) yield { key, namedBy: 'a row' };
    },
  });
}
