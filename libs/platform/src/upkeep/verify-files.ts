import { type BlobStore, isLostBlob, MissingBlobError } from '../blobs/blob-store';
import { checkBlob } from '../blobs/check-blob';
import { forEachAtOnce } from '../for-each-at-once';
import type { FileReference, FileRegistry } from './file-registry';

export interface LostFile extends FileReference {
  fault: 'missing' | 'damaged';
}

export interface Verification {
  files: number;
  lost: LostFile[];
}

/** Reads every file that a row names. Safe beside a running service. */
export async function verifyFiles(registry: FileRegistry, blobs: BlobStore): Promise<Verification> {
  const seen = new Set<string>();
  const faults = new Map<string, LostFile['fault']>();
  await forEachAtOnce(registry.references(), async (file) => {
    if (file.isCache || seen.has(file.key)) return;
    seen.add(file.key);
    await checkBlob(blobs, file).catch((error: unknown) => {
      if (!isLostBlob(error)) throw error;
      faults.set(file.key, error instanceof MissingBlobError ? 'missing' : 'damaged');
    });
  });
  const lost: LostFile[] = [];
  // A file that was erased meanwhile is no longer named, and so not lost.
  for await (const file of faults.size > 0 ? registry.references() : []) {
    const fault = faults.get(file.key);
    if (fault) lost.push({ ...file, fault });
  }
  return { files: seen.size, lost };
}
