import { posix } from 'node:path';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { decodeText } from '../../support/encoding/decode-text';
import type { Archive } from '../../support/zip/open-archive';
import type { Surroundings } from '../surroundings';
import { isSystemPath } from './system-files';

const HAS_SCHEME = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;

/** The author's files in an archive, by their paths below the folder that holds them all. */
export class Folder {
  readonly paths: string[];
  private readonly entries = new Map<string, string>();
  private readonly byFoldedPath = new Map<string, string>();
  private readonly byFoldedName = new Map<string, string[]>();
  private readonly opened = new Set<string>();
  private unpackedBytes: number;
  private entryCount: number;

  constructor(
    private readonly archive: Archive,
    private readonly limits: ConversionLimits,
  ) {
    const names = archive.names.filter((name) => !isSystemPath(name));
    const root = commonFolder(names);
    for (const name of names) {
      const path = name.slice(root.length).normalize();
      this.entries.set(path, name);
      this.byFoldedPath.set(path.toLowerCase(), path);
      const key = posix.basename(path).toLowerCase();
      this.byFoldedName
        .set(key, this.byFoldedName.get(key) ?? [])
        .get(key)
        ?.push(path);
    }
    this.paths = [...this.entries.keys()];
    this.unpackedBytes = unpackedSize(archive);
    this.entryCount = archive.names.length;
  }

  size(path: string): number {
    return this.archive.raw(this.entries.get(path) ?? path).size;
  }

  /** A file that is read again, as one that many chapters include, counts again towards the limit. */
  read(path: string): Uint8Array {
    if (this.opened.has(path)) this.count(this.size(path), 0);
    this.opened.add(path);
    return this.archive.read(this.entries.get(path) ?? path);
  }

  /** For a look at a file's settings or opening, which leaves no trace. */
  text(path: string): string {
    return decodeText(this.archive.read(this.entries.get(path) ?? path)).text;
  }

  wasRead(path: string): boolean {
    return this.opened.has(path);
  }

  /** Holds an archive inside this one, such as a Word file, to the same limits. */
  countNested(archive: Archive): void {
    this.count(unpackedSize(archive), archive.names.length);
  }

  /** The file that an address means when tried from each of these folders, whatever its case. */
  resolve(address: string, ...bases: string[]): string | undefined {
    if (HAS_SCHEME.test(address)) return undefined;
    for (const spelling of spellings(address)) {
      for (const base of bases) {
        const path = posix.join(base, spelling).replace(/^\//, '');
        const found = this.entries.has(path) ? path : this.byFoldedPath.get(path.toLowerCase());
        if (found) return found;
      }
    }
    return undefined;
  }

  /** Obsidian and site generators find a file by its name alone, wherever it is. */
  named(address: string): string | undefined {
    if (HAS_SCHEME.test(address)) return undefined;
    const namesakes = spellings(address).map((one) =>
      this.byFoldedName.get(posix.basename(one).toLowerCase()),
    );
    return namesakes.find((paths) => paths?.length === 1)?.[0];
  }

  /** What the file at `path` can name. `bases` are tried after its own folder. */
  around(path: string, bases: string[], shared: Omit<Surroundings, 'find'>): Surroundings {
    return {
      ...shared,
      find: (address) => {
        const found = this.resolve(address, posix.dirname(path), ...bases) ?? this.named(address);
        if (found === undefined) return undefined;
        return {
          path: found,
          read: () => this.read(found),
          surroundings: () => this.around(found, bases, shared),
        };
      },
    };
  }

  private count(bytes: number, entries: number): void {
    const { unpackedBytes, archiveEntries } = this.limits;
    this.unpackedBytes += bytes;
    this.entryCount += entries;
    if (this.unpackedBytes <= unpackedBytes && this.entryCount <= archiveEntries) return;
    throw new ManuscriptError(
      'OVER_LIMIT',
      this.entryCount > archiveEntries
        ? `The folder and the files in it hold more than the limit of ${archiveEntries} entries.`
        : `The folder and the files in it unpack to more than the limit of ${unpackedBytes} bytes.`,
    );
  }
}

function unpackedSize(archive: Archive): number {
  return archive.names.reduce((sum, name) => sum + archive.raw(name).size, 0);
}

function commonFolder(names: string[]): string {
  let root = names[0]?.slice(0, names[0].lastIndexOf('/') + 1) ?? '';
  for (const name of names) {
    while (!name.startsWith(root)) root = root.replace(/[^/]*\/$/, '');
  }
  return root;
}

/** As typed, and as a URL without its query and escapes. */
function spellings(address: string): string[] {
  const typed = address.trim().replaceAll('\\', '/');
  const bare = typed.replace(/[?#].*$/s, '');
  try {
    return [typed, decodeURIComponent(bare).replaceAll('\\', '/')].map((one) => one.normalize());
  } catch {
    return [typed, bare];
  }
}
