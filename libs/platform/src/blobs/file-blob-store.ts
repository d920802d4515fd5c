import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { errorField } from '../errors/describe-error';
import { asDiskError } from '../errors/outage';
import { BlobStore, type ByteRange, type ListedBlob, MissingBlobError } from './blob-store';
import { intact } from './check-blob';

export const INCOMING_FOLDER = 'incoming';

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/** Writes beside the blobs, syncs, and renames into place, so no reader sees half a file. */
export class FileBlobStore extends BlobStore {
  private readonly root: string;
  private readonly incoming: string;
  private readonly knownFolders = new Set<string>();

  constructor(root: string) {
    super();
    this.root = resolve(root);
    this.incoming = join(this.root, INCOMING_FOLDER);
  }

  async put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const path = join(this.root, key);
    const partial = join(this.incoming, randomUUID());
    try {
      await this.ensureFolder(this.incoming);
      await this.ensureFolder(dirname(path));
      await writeFile(partial, content, { flush: true });
      await rename(partial, path);
      await syncFolder(dirname(path));
    } catch (error) {
      this.knownFolders.clear();
      await rm(partial).catch(() => {});
      throw asDiskError(error);
    }
  }

  async get(key: string): Promise<Buffer> {
    return intact(key, await orMissing(key, readFile(join(this.root, key))));
  }

  async stream(key: string, range?: ByteRange): Promise<Readable> {
    const file = await orMissing(key, open(join(this.root, key)));
    return file.createReadStream({ ...range, highWaterMark: 512 * 1024 });
  }

  delete(key: string): Promise<void> {
    return rm(join(this.root, key), { force: true });
  }

  override async *list(folder = ''): AsyncIterable<ListedBlob> {
    const entries = await readdir(join(this.root, folder), { withFileTypes: true }).catch(
      ifGone([]),
    );
    for (const entry of entries) {
      const key = folder ? `${folder}/${entry.name}` : entry.name;
      if (key === INCOMING_FOLDER || entry.name.startsWith('.')) continue;
      const found = await stat(join(this.root, key)).catch(ifGone(undefined));
      if (found?.isDirectory()) yield* this.list(key);
      else if (found) yield { key, size: found.size, writtenAt: found.mtime };
    }
  }

  override pathOf(key: string): string {
    return join(this.root, key);
  }

  /** Drops what a crash left half written. Younger files may be another process's. */
  async sweep(): Promise<void> {
    for (const name of await readdir(this.incoming).catch(() => [])) {
      const path = join(this.incoming, name);
      const written = (await stat(path).catch(() => undefined))?.mtimeMs ?? Infinity;
      if (Date.now() - written > ABANDONED_AFTER_MS) await rm(path, { force: true });
    }
  }

  private async ensureFolder(folder: string): Promise<void> {
    if (this.knownFolders.has(folder)) return;
    if (folder !== this.root) await this.ensureFolder(dirname(folder));
    await mkdir(folder, { recursive: true });
    await syncFolder(dirname(folder));
    this.knownFolders.add(folder);
  }
}

/** A new name survives a power cut only once its folder is synced. Windows has no such call. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}

function ifGone<Fallback>(fallback: Fallback): (error: unknown) => Fallback {
  return (error) => {
    if (errorField(error, 'code') === 'ENOENT') return fallback;
    throw error;
  };
}

async function orMissing<Result>(key: string, read: Promise<Result>): Promise<Result> {
  try {
    return await read;
  } catch (error) {
    throw errorField(error, 'code') === 'ENOENT' ? new MissingBlobError(key) : error;
  }
}
