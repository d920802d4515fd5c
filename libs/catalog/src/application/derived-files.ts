import { hash } from 'node:crypto';
import { BlobStore, MissingBlobError, readChecked, ScratchSpace } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type DerivedKind, derivedKey } from '../domain/book-files';
import { BookRenderer } from '../domain/book-renderer';
import type { BookFiles, BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { filesOf } from '../domain/errors';
import { genreInWords } from '../domain/genre';
import { Thumbnailer } from '../domain/thumbnailer';

const CHECKSUM_BYTES = 32;
/** The width and height in the PNG header of every cover that the first release drew. */
const FIRST_RELEASE_COVER = Buffer.from('000004b000000708', 'hex');
const PNG_SIZE_OFFSET = 16;

/**
 * Thumbnails, store covers and samples are made at their first request, which keeps publishing
 * quick. No row names them, so each is stored with its checksum at its end.
 */
@Injectable()
export class DerivedFiles {
  private readonly making = new Map<string, Promise<Buffer>>();

  constructor(
    private readonly blobs: BlobStore,
    private readonly scratch: ScratchSpace,
    private readonly catalog: CatalogRepository,
    private readonly thumbnailer: Thumbnailer,
    private readonly renderer: BookRenderer,
  ) {}

  async of(book: BookVersion, kind: DerivedKind): Promise<Buffer> {
    const key = derivedKey(kind, filesOf(book));
    const kept = await this.kept(key);
    if (kept) return kept;
    const made =
      this.making.get(key) ??
      this.makeAndKeep(book, kind, key).finally(() => this.making.delete(key));
    this.making.set(key, made);
    return made;
  }

  private async kept(key: string): Promise<Buffer | undefined> {
    try {
      const stored = await this.blobs.get(key);
      const bytes = stored.subarray(0, -CHECKSUM_BYTES);
      return checksum(bytes).equals(stored.subarray(-CHECKSUM_BYTES)) ? bytes : undefined;
    } catch (error) {
      if (error instanceof MissingBlobError) return undefined;
      throw error;
    }
  }

  private async makeAndKeep(book: BookVersion, kind: DerivedKind, key: string): Promise<Buffer> {
    const bytes = Buffer.from(await this.make(book, kind, filesOf(book)));
    // Keeping it only saves time, so a full disk must not stop a reader.
    await this.blobs.put(key, Buffer.concat([bytes, checksum(bytes)])).catch(() => undefined);
    if ((await this.catalog.latest(book.bookId))?.erased) await this.blobs.erase(key);
    return bytes;
  }

  private async make(book: BookVersion, kind: DerivedKind, files: BookFiles): Promise<Uint8Array> {
    if (kind === 'samples') {
      return this.scratch.use(async (scratch) =>
        this.renderer.sample((await scratch.hold(files.epub.key)).content, book.buyUrl),
      );
    }
    const cover = await readChecked(this.blobs, files.cover);
    if (kind === 'thumbnails') return this.thumbnailer.shrink(cover);
    if (!(book.coverIsGenerated ?? looksGenerated(files, cover))) {
      return this.renderer.storeCover({ image: cover });
    }
    const { title, subtitle, author, series, seriesNumber, publisher, contributors } = book;
    const subject = book.genre === 'OTHER' ? book.subject : genreInWords(book.genre);
    const names = { title, subtitle, author, series, seriesNumber, publisher, contributors };
    return this.renderer.storeCover({
      metadata: { ...names, subject, language: book.language ?? 'en' },
    });
  }
}

function checksum(bytes: Uint8Array): Buffer {
  return hash('sha256', bytes, 'buffer');
}

/** For a version of the first release, which did not record where its cover came from. */
function looksGenerated({ uploadedCover }: BookFiles, cover: Buffer): boolean {
  return !uploadedCover && cover.indexOf(FIRST_RELEASE_COVER) === PNG_SIZE_OFFSET;
}
