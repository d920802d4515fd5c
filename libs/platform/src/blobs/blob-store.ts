import type { Readable } from 'node:stream';

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Keys are made by the service, never by a caller, and a key's bytes never change. */
export abstract class BlobStore {
  /** Durable once it resolves. A failed write leaves nothing under the key. */
  abstract put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void>;

  /** Rejects with MissingBlobError for an unknown key. */
  abstract get(key: string): Promise<Buffer>;

  /** Rejects with MissingBlobError for an unknown key. */
  abstract stream(key: string, range?: ByteRange): Promise<Readable>;

  /** An unknown key is no error. */
  abstract delete(key: string): Promise<void>;
}

export class MissingBlobError extends Error {
  override readonly name = 'MissingBlobError';

  constructor(readonly key: string) {
    super(`A stored file is missing: ${key}`);
  }
}
