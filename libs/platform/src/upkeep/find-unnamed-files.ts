import { kindOfKey } from '../blobs/blob-key';
import type { BlobStore, ListedBlob } from '../blobs/blob-store';
import type { FileRegistry } from './file-registry';

export interface UnnamedFiles {
  unnamed: ListedBlob[];
  /** Folders that no module has declared, whose files are left alone. */
  unknownKinds: string[];
}

/** The files written before `before` that no row names. Safe beside a running service. */
export async function findUnnamedFiles(
  registry: FileRegistry,
  blobs: BlobStore,
  before: Date,
): Promise<UnnamedFiles> {
  const candidates = new Map<string, ListedBlob>();
  const unknownKinds = new Set<string>();
  for await (const blob of blobs.list()) {
    const kind = kindOfKey(blob.key);
    if (!registry.isDeclared(kind)) unknownKinds.add(kind);
    else if (blob.writtenAt < before) candidates.set(blob.key, blob);
  }
  // A file can pass from a row not yet read (a request) to a table already read (its version).
  // The second reading finds it there.
  for (let reading = 0; reading < 2 && candidates.size > 0; reading++) {
    for await (const { key } of registry.references()) candidates.delete(key);
  }
  return { unnamed: [...candidates.values()], unknownKinds: [...unknownKinds] };
}
