import type { Archive } from '../support/zip/open-archive';
import type { ZipWriter } from '../support/zip/zip-writer';

type Source = { entry: string } | { content: Buffer };

/** The files of an uploaded EPUB. One that nobody changes is copied without being packed again. */
export class BookFiles {
  private readonly sources = new Map<string, Source>();

  /** `entries` gives the archive's name for each path in the book. */
  constructor(
    private readonly archive: Archive,
    entries: [path: string, entry: string][],
  ) {
    for (const [path, entry] of entries) this.sources.set(path, { entry });
  }

  get paths(): string[] {
    return [...this.sources.keys()];
  }

  has(path: string): boolean {
    return this.sources.has(path);
  }

  read(path: string): Buffer {
    const source = this.sources.get(path) ?? { entry: path };
    return 'content' in source ? source.content : this.archive.read(source.entry);
  }

  write(path: string, content: string | Uint8Array): void {
    this.sources.set(path, { content: Buffer.from(content) });
  }

  rename(from: string, to: string): void {
    this.sources.set(to, this.sources.get(from) ?? { entry: from });
    this.sources.delete(from);
  }

  delete(path: string): boolean {
    return this.sources.delete(path);
  }

  async addTo(zip: ZipWriter): Promise<void> {
    for (const [path, source] of this.sources) {
      if ('content' in source) {
        await zip.deflate(path, source.content);
      } else {
        // Reading checks the entry, so that damage is refused rather than passed on.
        this.archive.read(source.entry);
        zip.copy(path, this.archive.raw(source.entry));
      }
    }
  }
}
