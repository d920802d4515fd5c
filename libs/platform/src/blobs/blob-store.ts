import type { Readable } from 'node:stream';
import { checksumOf, newBlobKey } from './blob-key';

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface ListedBlob {
  key: string;
  size: number;
  writtenAt: Date;
}

/** Keys are made by the service, never by a caller, and a key's bytes never change. */
export abstract class BlobStore {
  /** Durable once it resolves. A failed write leaves nothing under the key. */
  abstract put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void>;

  /** Rejects with MissingBlobError for an unknown key, and DamagedBlobError for a bad checksum. */
  abstract get(key: string): Promise<Buffer>;

  /** Rejects with MissingBlobError for an unknown key. Checks nothing: see `checkedChunks`. */
  abstract stream(key: string, range?: ByteRange): Promise<Readable>;

  /** An unknown key is no error. */
  abstract delete(key: string): Promise<void>;

  /** Stores the bytes under a fresh key that holds their checksum. */
  async putNew(kind: string, bytes: Uint8Array): Promise<string> {
    const key = newBlobKey(kind, checksumOf(bytes));
    await this.put(key, bytes);
    return key;
  }

  /** Deletes the blob and every copy that the store keeps for recovery. */
  erase(key: string): Promise<void> {
    return this.delete(key);
  }

  /** Every blob, in no order. */
  list(): AsyncIterable<ListedBlob> | Iterable<ListedBlob> {
    throw new Error('This blob store cannot be listed');
  }

  /** Where another process on this machine can read the blob, if anywhere. */
  pathOf(_key: string): string | undefined {
    return undefined;
  }
}

export class MissingBlobError extends Error {
  override readonly name = 'MissingBlobError';

  constructor(readonly key: string) {
    super(`A stored file is missing: ${key}`);
  }
}

export class DamagedBlobError extends Error {
  override readonly name = 'DamagedBlobError';

  constructor(readonly key: string) {
    super(`A stored file is damaged: ${key}`);
  }
}

export function isLostBlob(error: unknown): error is MissingBlobError | DamagedBlobError {
  return error instanceof MissingBlobError || error instanceof DamagedBlobError;
}
