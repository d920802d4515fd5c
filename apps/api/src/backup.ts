import {
  copyFile,
  mkdir,
  open,
  readdir,
  readFile,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import {
  BLOB_FOLDER,
  type BlobStore,
  DATABASE_FILE,
  FileBlobStore,
  FileRegistry,
  forEachAtOnce,
  MissingBlobError,
  type Settings,
  SqliteDatabase,
  type Verification,
  verifyFiles,
} from '@app/platform';
import { assertStoreExists } from './upkeep/existing-store';
import { withCore } from './with-core';

/** The database file holds this until the backup is complete, so that no service starts on it. */
const UNFINISHED = 'This backup did not finish. Run kps backup again.\n'.repeat(4);
const WORK_FOLDER = 'unfinished';

/**
 * Copies a SQLite store, running or not, into a folder that can then serve as DATA_DIR, and checks
 * the copy. If files are lost, the folder is no backup unless `allowLost` says so.
 */
export async function backUp(
  settings: Settings,
  target: string,
  { allowLost = false } = {},
): Promise<Verification> {
  if (settings.storage !== 'sqlite') throw new Error('Only STORAGE=sqlite is backed up this way');
  assertStoreExists(settings);
  const sourceFolder = resolve(settings.dataDir, BLOB_FOLDER);
  if ((resolve(target) + sep).startsWith(sourceFolder + sep)) {
    throw new Error(`${target} is among the files that it would copy`);
  }
  await claimFolder(target);
  const work = join(target, WORK_FOLDER);
  const snapshot = join(work, 'snapshot');
  const copies = new FileBlobStore(join(target, BLOB_FOLDER));
  let isFinished = false;
  try {
    await mkdir(work);
    // The database goes first, because a file is on disk before any row names it.
    copyDatabase(join(settings.dataDir, DATABASE_FILE), snapshot);
    await copyBlobs(new FileBlobStore(sourceFolder), copies);
    // Reading the rows migrates them, and a backup must stay as its own release wrote it.
    await copyFile(snapshot, join(work, DATABASE_FILE));
    const verification = await withCore({ ...settings, dataDir: work }, (app) =>
      verifyFiles(app.get(FileRegistry), copies),
    );
    if (verification.lost.length === 0 || allowLost) {
      await syncToDisk(snapshot);
      await rename(snapshot, join(target, DATABASE_FILE));
      isFinished = true;
    }
    return verification;
  } finally {
    await removeAll(target, isFinished ? [WORK_FOLDER] : [WORK_FOLDER, BLOB_FOLDER]);
  }
}

/** Takes a new or empty folder, or one that an unfinished backup left. */
async function claimFolder(target: string): Promise<void> {
  const marker = join(target, DATABASE_FILE);
  await mkdir(target, { recursive: true });
  if ((await readdir(target)).length > 0) {
    const size = (await stat(marker).catch(() => undefined))?.size;
    const isUnfinished =
      size === UNFINISHED.length && (await readFile(marker, 'utf8')) === UNFINISHED;
    if (!isUnfinished) throw new Error(`${target} is not empty`);
    return removeAll(target, [WORK_FOLDER, BLOB_FOLDER]);
  }
  await writeFile(marker, UNFINISHED, { flush: true });
}

function copyDatabase(from: string, to: string): void {
  const database = new SqliteDatabase(from);
  try {
    database.copyTo(to);
  } finally {
    database.close();
  }
}

/** A file that vanishes meanwhile matters only if a row names it, which the check then finds. */
function copyBlobs(from: BlobStore, to: BlobStore): Promise<void> {
  return forEachAtOnce(from.list(), async ({ key }) => {
    try {
      const content = await from.stream(key);
      await to.put(key, content).finally(() => content.destroy());
    } catch (error) {
      if (!(error instanceof MissingBlobError)) throw error;
    }
  });
}

async function syncToDisk(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

async function removeAll(folder: string, names: string[]): Promise<void> {
  for (const name of names) await rm(join(folder, name), { recursive: true, force: true });
}
