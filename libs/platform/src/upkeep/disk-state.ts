import { randomUUID } from 'node:crypto';
import { rm, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** With less than this free, hardly any book can be stored. */
const FULL_BELOW_BYTES = 2 * 1024 * 1024;

export interface DiskState {
  freeBytes: number;
  fault?: 'full' | 'read-only';
}

/** Tries a write in each folder that exists, since only that shows a read-only disk. */
export async function diskState(dataDir: string, subfolders: string[]): Promise<DiskState> {
  const { bavail, bsize } = await statfs(dataDir).catch(() => ({ bavail: NaN, bsize: 0 }));
  const freeBytes = bavail * bsize;
  if (freeBytes < FULL_BELOW_BYTES) return { freeBytes, fault: 'full' };
  for (const subfolder of ['', ...subfolders]) {
    const probe = join(dataDir, subfolder, `.probe-${randomUUID()}`);
    try {
      await writeFile(probe, 'probe');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' && subfolder) continue;
      return { freeBytes, fault: code === 'ENOSPC' || code === 'EDQUOT' ? 'full' : 'read-only' };
    } finally {
      await rm(probe).catch(() => {});
    }
  }
  return { freeBytes };
}
