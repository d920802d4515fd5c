import { existsSync } from 'node:fs';
import { cp, mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { BLOB_FOLDER, DATABASE_FILE, type Settings, SqliteDatabase } from '@app/platform';

/** Copies a SQLite store, running or not, into a folder that can then serve as DATA_DIR. */
export async function backUp({ storage, dataDir }: Settings, target: string): Promise<void> {
  if (storage !== 'sqlite') throw new Error('Only STORAGE=sqlite is backed up this way');
  if (!existsSync(join(dataDir, DATABASE_FILE))) throw new Error(`There is no store in ${dataDir}`);
  await mkdir(target, { recursive: true });
  if ((await readdir(target)).length > 0) throw new Error(`${target} is not empty`);

  // The database goes first: every blob that it names is on disk already, and is never deleted.
  const database = new SqliteDatabase(join(dataDir, DATABASE_FILE));
  try {
    database.copyTo(join(target, DATABASE_FILE));
  } finally {
    database.close();
  }
  await copyBlobs(join(dataDir, BLOB_FOLDER), join(target, BLOB_FOLDER));
}

/** A file may vanish meanwhile only if nothing names it: a refused upload, or a preview's. */
async function copyBlobs(from: string, to: string): Promise<void> {
  if (!existsSync(from)) return;
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) await copyBlobs(source, target);
    else {
      await cp(source, target).catch((error: unknown) => {
        if (existsSync(source)) throw error;
      });
    }
  }
}
