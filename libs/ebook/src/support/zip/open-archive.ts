import { constants, crc32, inflateRawSync } from 'node:zlib';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { damagedArchive, type DirectoryEntry, readDirectory, storedBytes } from './zip-directory';

/** An entry as the archive stores it, ready to be copied into another. */
export interface RawEntry {
  /** Deflated when `deflated` is set. Nothing has checked them: `read` does that. */
  bytes: Uint8Array;
  deflated: boolean;
  crc32: number;
  /** The length once unpacked. */
  size: number;
}

export interface Archive {
  /** The files in the archive's order, without folders, and with `/` between path segments. */
  readonly names: readonly string[];
  has(name: string): boolean;
  /** Throws a ManuscriptError when the entry is missing or damaged. */
  read(name: string): Buffer;
  raw(name: string): RawEntry;
}

const STORED = 0;
const DEFLATED = 8;
const LEAVES_THE_ARCHIVE = /(^|\/)\.\.(\/|$)|^\/|^[a-z]:|\0/i;

/** Opens a ZIP file held in memory. Nothing is unpacked until it is read. */
export function openArchive(bytes: Uint8Array, limits: ConversionLimits): Archive {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const directory = readDirectory(zip, limits);
  directory.forEach(checkEntry);
  checkUnpackedSize(directory, limits);

  const files = directory.filter(({ name }) => name !== '' && !name.endsWith('/'));
  const entries = new Map(files.map((entry) => [entry.name, entry]));
  const raw = (name: string): RawEntry => {
    const entry = entries.get(name);
    if (!entry) throw damagedArchive(`its part "${name}" is missing`);
    const { method, crc32, size } = entry;
    return { bytes: storedBytes(zip, entry), deflated: method === DEFLATED, crc32, size };
  };
  return {
    names: [...entries.keys()],
    has: (name) => entries.has(name),
    read: (name) => unpack(name, raw(name)),
    raw,
  };
}

function checkEntry({ name, encrypted, method }: DirectoryEntry): void {
  if (LEAVES_THE_ARCHIVE.test(name)) {
    throw new ManuscriptError('UNSAFE', `The file names a path outside itself: "${name}".`);
  }
  if (encrypted) {
    throw new ManuscriptError(
      'PROTECTED',
      'The file is protected by a password. Save a copy without one.',
    );
  }
  if (method !== STORED && method !== DEFLATED) {
    throw damagedArchive(`its part "${name}" is compressed in a way that books do not use`);
  }
}

function checkUnpackedSize(directory: DirectoryEntry[], limits: ConversionLimits): void {
  const total = directory.reduce((sum, entry) => sum + entry.size, 0);
  if (total <= limits.unpackedBytes) return;
  throw new ManuscriptError(
    'OVER_LIMIT',
    `The file unpacks to ${total} bytes, and the limit is ${limits.unpackedBytes}.`,
  );
}

function unpack(name: string, entry: RawEntry): Buffer {
  const content = entry.deflated ? inflate(name, entry) : Buffer.from(entry.bytes);
  if (content.length !== entry.size || crc32(content) !== entry.crc32) {
    throw damagedArchive(`its part "${name}" does not match its checksum`);
  }
  return content;
}

/** Stops at the declared size, so that the limit on the total holds when the sizes lie. */
function inflate(name: string, { bytes, size }: RawEntry): Buffer {
  try {
    return inflateRawSync(bytes, {
      maxOutputLength: Math.max(size, 1),
      chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK),
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') {
      throw damagedArchive(`its part "${name}" cannot be unpacked`);
    }
    throw new ManuscriptError('UNSAFE', `The file's part "${name}" unpacks past its stated size.`);
  }
}
