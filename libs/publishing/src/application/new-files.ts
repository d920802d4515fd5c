import { BookErasedException, BookFileLog, CatalogRepository } from '@app/catalog';
import { BlobStore, type HeldFile, heldInMemory, newBlobKey, putHeld } from '@app/platform';
import { Injectable } from '@nestjs/common';

export const FILE_KINDS = [
  'manuscripts',
  'uploaded-covers',
  'corrections',
  'pages',
  'epubs',
  'covers',
  'texts',
  'paperbacks',
  'editions',
] as const;

/** Files that have their keys, and are not in the blob store yet. */
export class NewFiles extends Map<string, HeldFile> {
  add(kind: (typeof FILE_KINDS)[number], content: HeldFile | Uint8Array): string {
    const file = 'sha256' in content ? content : heldInMemory(content);
    const key = newBlobKey(kind, file);
    this.set(key, file);
    return key;
  }
}

@Injectable()
export class FileWriter {
  constructor(
    private readonly blobs: BlobStore,
    private readonly fileLog: BookFileLog,
    private readonly catalog: CatalogRepository,
  ) {}

  /**
   * Safe to repeat. With a book's id, no erasure of that book can miss the files: a later one finds
   * them in the log, and after an earlier one they are erased here.
   */
  async write(files: NewFiles, bookId: string | undefined): Promise<void> {
    if (files.size === 0) return;
    const keys = [...files.keys()];
    if (bookId !== undefined) await this.fileLog.add(bookId, keys);
    const puts = await Promise.allSettled(
      [...files].map(([key, file]) => putHeld(this.blobs, key, file)),
    );
    if (bookId !== undefined && (await this.catalog.latest(bookId))?.erased) {
      await Promise.all(keys.map((key) => this.blobs.erase(key)));
      throw new BookErasedException(bookId);
    }
    for (const put of puts) if (put.status === 'rejected') throw put.reason;
  }

  /** For files that no row will name. `kps clean` takes any that this fails to. */
  async discard(keys: readonly string[]): Promise<void> {
    await Promise.allSettled(keys.map((key) => this.blobs.erase(key)));
  }
}
