import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { BlobStore, type ByteRange, MissingBlobError } from './blob-store';

export class MemoryBlobStore extends BlobStore {
  private readonly blobs = new Map<string, Buffer>();

  async put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    this.blobs.set(key, ArrayBuffer.isView(content) ? Buffer.from(content) : await buffer(content));
  }

  async get(key: string): Promise<Buffer> {
    const blob = this.blobs.get(key);
    if (!blob) throw new MissingBlobError(key);
    return Buffer.from(blob);
  }

  async stream(key: string, range?: ByteRange): Promise<Readable> {
    const blob = await this.get(key);
    return Readable.from([range ? blob.subarray(range.start, range.end + 1) : blob]);
  }

  async delete(key: string): Promise<void> {
    this.blobs.delete(key);
  }
}
