import { createHash, hash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { asDiskError } from '../errors/outage';
import { isRunning } from '../is-running';
import { type Checksum, checksumInKey, checksumOf } from './blob-key';
import type { BlobStore } from './blob-store';
import { checkBlob, checkedChunks } from './check-blob';

const MAX_BYTES_IN_MEMORY = 1024 * 1024;
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
const THIS_HOST = hash('sha1', hostname()).slice(0, 8);
const FILE_NAME = /^kps-scratch-(\w+)-(\d+)-/;

export type FileContent = Uint8Array | { path: string };

/** A file that is being worked on: in memory if it is small, and on disk if not. */
export interface HeldFile extends Checksum {
  content: FileContent;
}

export function heldInMemory(bytes: Uint8Array): HeldFile {
  return { content: bytes, ...checksumOf(bytes) };
}

export async function readHeld({ content }: HeldFile): Promise<Buffer> {
  return 'path' in content ? readFile(content.path) : Buffer.from(content);
}

export function putHeld(blobs: BlobStore, key: string, { content }: HeldFile): Promise<void> {
  if (!('path' in content)) return blobs.put(key, content);
  // Opened at the first read, so that a store which fails before that leaves nothing open.
  async function* chunks(path: string): AsyncGenerator<Buffer> {
    yield* createReadStream(path, { highWaterMark: MAX_BYTES_IN_MEMORY });
  }
  return blobs.put(key, chunks(content.path));
}

/** The temporary files of one piece of work. */
export class Scratch {
  readonly paths: string[] = [];

  constructor(
    private readonly folder: string,
    private readonly blobs: BlobStore,
  ) {}

  async receive(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<HeldFile> {
    const digest = createHash('sha256');
    let size = 0;
    let path: string | undefined;
    let pending: Uint8Array[] = [];
    let writtenSize = 0;
    for await (const chunk of source) {
      digest.update(chunk);
      pending.push(chunk);
      size += chunk.length;
      if (size - writtenSize <= MAX_BYTES_IN_MEMORY) continue;
      await this.append((path ??= this.newPath()), pending);
      [pending, writtenSize] = [[], size];
    }
    if (path) await this.append(path, pending);
    return {
      content: path ? { path } : Buffer.concat(pending),
      size,
      sha256: digest.digest('hex'),
    };
  }

  /** A stored file, checked. A large one that the store keeps on this disk is not copied. */
  async hold(key: string): Promise<HeldFile> {
    const checksum = checksumInKey(key);
    if (checksum && checksum.size <= MAX_BYTES_IN_MEMORY) {
      return { content: await this.blobs.get(key), ...checksum };
    }
    const path = this.blobs.pathOf(key);
    if (!checksum || !path) return this.receive(checkedChunks(this.blobs, { key }));
    await checkBlob(this.blobs, { key });
    return { content: { path }, ...checksum };
  }

  private newPath(): string {
    const path = join(this.folder, `kps-scratch-${THIS_HOST}-${process.pid}-${randomUUID()}`);
    this.paths.push(path);
    return path;
  }

  private async append(path: string, chunks: Uint8Array[]): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true });
      await writeFile(path, Buffer.concat(chunks), { flag: 'a', mode: 0o600 });
    } catch (error) {
      throw asDiskError(error);
    }
  }
}

export class ScratchSpace {
  constructor(
    private readonly folder: string,
    private readonly blobs: BlobStore,
  ) {}

  /** The files are deleted when the work ends, however it ends. */
  async use<Result>(work: (scratch: Scratch) => Promise<Result>): Promise<Result> {
    const scratch = new Scratch(this.folder, this.blobs);
    try {
      return await work(scratch);
    } finally {
      await Promise.allSettled(scratch.paths.map((path) => rm(path, { force: true })));
    }
  }

  /** Deletes what a killed process left. Never rejects. */
  async sweep(): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const [, host, pid] = FILE_NAME.exec(name) ?? [];
      if (!host) continue;
      const path = join(this.folder, name);
      const written = (await stat(path).catch(() => undefined))?.mtimeMs ?? Infinity;
      const isOrphan = host === THIS_HOST && !isRunning(Number(pid));
      if (isOrphan || Date.now() - written > ABANDONED_AFTER_MS) await rm(path).catch(() => {});
    }
  }
}
