import { promisify } from 'node:util';
import { constants, crc32, deflateRaw, deflateRawSync } from 'node:zlib';
import type { RawEntry } from './open-archive';
import { ManuscriptError } from '../../model/manuscript-error';

/** On novels, half the time of the default level for 4% more bytes. */
const LEVEL = 4;
/** Below this size the trip to another thread costs more than the work. */
const BACKGROUND_BYTES = 8 * 1024;
/** Each unfinished job holds about 300 KB of zlib's memory. */
const MAX_JOBS = 64;
const MAX_ENTRIES = 0xffff;
const UTF8_NAMES = 0x800;

const deflateInBackground = promisify(deflateRaw);

/**
 * Builds a ZIP file, by default an EPUB's. Large files are deflated on zlib's threads while the caller
 * goes on writing; the order of the entries is always the order in which they were added.
 */
export class ZipWriter {
  private readonly entries = new Map<string, RawEntry | Promise<RawEntry>>();
  private readonly jobs: Promise<unknown>[] = [];

  constructor(
    private readonly modifiedAt: Date,
    { epub = true } = {},
  ) {
    if (epub) this.store('mimetype', Buffer.from('application/epub+zip'));
  }

  /** For what is compressed already, such as an image. */
  store(name: string, bytes: Uint8Array): void {
    this.copy(name, { bytes, deflated: false, crc32: crc32(bytes), size: bytes.length });
  }

  copy(name: string, entry: RawEntry): void {
    this.entries.set(name, entry);
  }

  /** Resolves as soon as there is room for more work, which may be before this file is done. */
  async deflate(name: string, content: string | Uint8Array): Promise<void> {
    const source = typeof content === 'string' ? Buffer.from(content) : content;
    const facts = { deflated: true, crc32: crc32(source), size: source.length };
    // One call with room for all the output lets a thread finish without coming back for more.
    const options = { level: LEVEL, flush: constants.Z_FINISH, chunkSize: source.length + 1024 };
    if (source.length < BACKGROUND_BYTES) {
      return this.copy(name, { ...facts, bytes: deflateRawSync(source, options) });
    }
    const job = deflateInBackground(source, options).then((bytes) => ({ ...facts, bytes }));
    this.entries.set(name, job);
    if (this.jobs.push(job) > MAX_JOBS) await this.jobs.shift();
  }

  /** The result owns its memory, so it can be transferred to another thread. */
  async finish(): Promise<Uint8Array> {
    if (this.entries.size > MAX_ENTRIES) {
      throw new ManuscriptError(
        'OVER_LIMIT',
        `The book has too many chapters and images: an EPUB holds at most ${MAX_ENTRIES} files.`,
      );
    }
    const files: Uint8Array[] = [];
    const directory: Uint8Array[] = [];
    let offset = 0;
    for (const [path, pending] of this.entries) {
      const entry = await pending;
      const name = Buffer.from(path);
      const fields = sharedFields(name, entry, this.modifiedAt);
      const header = Buffer.concat([Buffer.from('PK\x03\x04'), fields, name]);
      files.push(header, entry.bytes);
      directory.push(directoryRecord(fields, name, offset));
      offset += header.length + entry.bytes.length;
    }
    return concatenate([...files, ...directory, endRecord(directory, offset)]);
  }
}

/** The fields that a file's header and its directory record have in common. */
function sharedFields(name: Buffer, entry: RawEntry, modifiedAt: Date): Buffer {
  const fields = Buffer.alloc(26);
  fields.writeUInt16LE(20, 0);
  fields.writeUInt16LE(name.some((byte) => byte > 0x7f) ? UTF8_NAMES : 0, 2);
  fields.writeUInt16LE(entry.deflated ? 8 : 0, 4);
  fields.writeUInt32LE(dosTime(modifiedAt), 6);
  fields.writeUInt32LE(entry.crc32, 10);
  fields.writeUInt32LE(entry.bytes.length, 14);
  fields.writeUInt32LE(entry.size, 18);
  fields.writeUInt16LE(name.length, 22);
  return fields;
}

function directoryRecord(fields: Buffer, name: Buffer, offset: number): Buffer {
  const record = Buffer.alloc(46 + name.length);
  record.write('PK\x01\x02\x14');
  fields.copy(record, 6);
  record.writeUInt32LE(offset, 42);
  name.copy(record, 46);
  return record;
}

function endRecord(directory: Uint8Array[], offset: number): Buffer {
  const record = Buffer.alloc(22);
  record.write('PK\x05\x06');
  record.writeUInt16LE(directory.length, 8);
  record.writeUInt16LE(directory.length, 10);
  record.writeUInt32LE(totalLength(directory), 12);
  record.writeUInt32LE(offset, 16);
  return record;
}

function dosTime(time: Date): number {
  const year = Math.min(Math.max(time.getUTCFullYear() - 1980, 0), 127);
  const day = (year << 9) | ((time.getUTCMonth() + 1) << 5) | time.getUTCDate();
  const clock = (time.getUTCHours() << 11) | (time.getUTCMinutes() << 5);
  return day * 0x10000 + clock + (time.getUTCSeconds() >> 1);
}

function totalLength(parts: Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

function concatenate(parts: Uint8Array[]): Uint8Array {
  const whole = Buffer.allocUnsafeSlow(totalLength(parts));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
