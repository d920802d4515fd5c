import type { NamedFile } from '../blobs/check-blob';

export interface FileReference extends NamedFile {
  /** The row, as an operator would look it up. */
  namedBy: string;
  /** It is made again when it is missing or damaged, so it is kept but not verified. */
  isCache?: boolean;
}

export interface FileSource {
  /** What the rows are, such as "versions". */
  rows: string;
  /** The kinds of blob that this module writes. */
  kinds: readonly string[];
  /** Every file that any of the rows names. May read a whole table. */
  files(): AsyncIterable<FileReference> | Iterable<FileReference>;
}

/**
 * Each module declares here, in `onModuleInit`, the files that its rows name. Cleaning deletes only
 * kinds of file that a module has declared, so a forgotten declaration loses nothing.
 */
export class FileRegistry {
  private readonly sources: FileSource[] = [];

  register(source: FileSource): void {
    this.sources.push(source);
  }

  isDeclared(kind: string): boolean {
    return this.sources.some(({ kinds }) => kinds.includes(kind));
  }

  async *references(): AsyncIterable<FileReference> {
    for (const source of this.sources) yield* source.files();
  }
}
