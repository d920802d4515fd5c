import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { BlobStore, type ByteRange, type ListedBlob, MissingBlobError } from './blob-store';
import { intact } from './check-blob';

export class MemoryBlobStore extends BlobStore {
  private readonly blobs = new Map<string, { bytes: Buffer; writtenAt: Date }>();

  async put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const bytes = ArrayBuffer.isView(content) ? Buffer.from(content) : await buffer(content);
    this.blobs.set(key, { bytes, writtenAt: new Date() });
  }

  async get(key: string): Promise<Buffer> {
    return intact(key, Buffer.from(this.stored(key)));
  }

  async stream(key: string, range?: ByteRange): Promise<Readable> {
    const blob = this.stored(key);
    return Readable.from([range ? blob.subarray(range.start, range.end + 1) : blob]);
  }

  async delete(key: string): Promise<void> {
    this.blobs.delete(key);
  }

  override list(): ListedBlob[] {
    return [...this.blobs].map(([key, { bytes, writtenAt }]) => ({
      key,
      size: bytes.length,
      writtenAt,
    }));
  }

  private stored(key: string): Buffer {
    const blob = this.blobs.get(key);
    if (!blob) throw new MissingBlobError(key);
    return blob.bytes;
  }
}
