import { createHash } from 'node:crypto';
import { checksumInKey, checksumOf } from './blob-key';
import { type BlobStore, DamagedBlobError } from './blob-store';

/** A blob as a row names it. The size is all that can be checked where the key has no checksum. */
export interface NamedFile {
  key: string;
  size?: number;
}

/** Gives the bytes back if they are those that the key was made for. */
export function intact(key: string, bytes: Buffer): Buffer {
  const expected = checksumInKey(key);
  if (expected && checksumOf(bytes).sha256 !== expected.sha256) throw new DamagedBlobError(key);
  return bytes;
}

export async function readChecked(blobs: BlobStore, { key, size }: NamedFile): Promise<Buffer> {
  const bytes = await blobs.get(key);
  if (size !== undefined && bytes.length !== size) throw new DamagedBlobError(key);
  return bytes;
}

/** Holds the last chunk back until the whole is checked, so a damaged file never seems complete. */
export async function* checkedChunks(blobs: BlobStore, file: NamedFile): AsyncGenerator<Buffer> {
  const expected = { ...file, ...checksumInKey(file.key) };
  const hash = createHash('sha256');
  let size = 0;
  let last: Buffer | undefined;
  for await (const chunk of (await blobs.stream(file.key)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > (expected.size ?? Infinity)) break;
    if (expected.sha256) hash.update(chunk);
    if (last) yield last;
    last = chunk;
  }
  const isAltered = expected.sha256 !== undefined && hash.digest('hex') !== expected.sha256;
  if (isAltered || size !== (expected.size ?? size)) throw new DamagedBlobError(file.key);
  if (last) yield last;
}

/** Reads the whole file, holding little of it. Rejects if it is missing or damaged. */
export async function checkBlob(blobs: BlobStore, file: NamedFile): Promise<void> {
  const chunks = checkedChunks(blobs, file);
  while (!(await chunks.next()).done);
}
