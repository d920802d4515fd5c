import { BlobStore, MissingBlobError } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { StoredFile } from '../domain/book-version';
import { Thumbnailer } from '../domain/thumbnailer';

/** A thumbnail is made when it is first wanted, which keeps it off the way of publishing. */
@Injectable()
export class Thumbnails {
  constructor(
    private readonly blobs: BlobStore,
    private readonly thumbnailer: Thumbnailer,
  ) {}

  async of(cover: StoredFile): Promise<Buffer> {
    const key = `thumbnails/${cover.key}`;
    try {
      return await this.blobs.get(key);
    } catch (error) {
      if (!(error instanceof MissingBlobError)) throw error;
    }
    const thumbnail = await this.thumbnailer.shrink(await this.blobs.get(cover.key));
    // Keeping it only saves time, so a full disk must not stop a reader.
    await this.blobs.put(key, thumbnail).catch(() => undefined);
    return Buffer.from(thumbnail);
  }
}
