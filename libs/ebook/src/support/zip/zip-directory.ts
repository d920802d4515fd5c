import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';

export interface DirectoryEntry {
  name: string;
  method: number;
  encrypted: boolean;
  crc32: number;
  compressedSize: number;
  size: number;
  headerOffset: number;
}

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ENTRY_SIGNATURE = 0x02014b50;
const LOCAL_SIGNATURE = 0x04034b50;
const END_LENGTH = 22;
const ZIP64_LOCATOR_LENGTH = 20;
const ZIP64_END_LENGTH = 56;
const ENTRY_LENGTH = 46;
const LOCAL_LENGTH = 30;
const ZIP64_EXTRA_ID = 1;
const UNICODE_PATH_ID = 0x7075;
const SEE_ZIP64 = 0xffffffff;

export function damagedArchive(cause: string): ManuscriptError {
  return new ManuscriptError('DAMAGED', `The file is damaged: ${cause}. Save or export it again.`);
}

/** The central directory, which alone has the true sizes when a writer streamed its entries. */
export function readDirectory(zip: Buffer, limits: ConversionLimits): DirectoryEntry[] {
  const { count, start } = locateDirectory(zip);
  if (count > limits.archiveEntries) {
    throw new ManuscriptError(
      'OVER_LIMIT',
      `The file holds ${count} entries, and the limit is ${limits.archiveEntries}.`,
    );
  }
  const entries: DirectoryEntry[] = [];
  for (let offset = start; entries.length < count;) {
    const header = slice(zip, offset, ENTRY_LENGTH);
    if (header.readUInt32LE(0) !== ENTRY_SIGNATURE) {
      throw damagedArchive('its list of entries is unreadable');
    }
    const name = slice(zip, offset + ENTRY_LENGTH, header.readUInt16LE(28));
    const extra = slice(zip, offset + ENTRY_LENGTH + name.length, header.readUInt16LE(30));
    entries.push(readEntry(header, name, extra));
    offset += ENTRY_LENGTH + name.length + extra.length + header.readUInt16LE(32);
  }
  return entries;
}

export function storedBytes(zip: Buffer, entry: DirectoryEntry): Buffer {
  const header = slice(zip, entry.headerOffset, LOCAL_LENGTH);
  if (header.readUInt32LE(0) !== LOCAL_SIGNATURE) {
    throw damagedArchive(`its part "${entry.name}" is not where it should be`);
  }
  const headerLength = LOCAL_LENGTH + header.readUInt16LE(26) + header.readUInt16LE(28);
  return slice(zip, entry.headerOffset + headerLength, entry.compressedSize);
}

function locateDirectory(zip: Buffer): { count: number; start: number } {
  const end = zip.length < END_LENGTH ? -1 : zip.lastIndexOf(END_SIGNATURE, -END_LENGTH);
  if (end < 0) throw damagedArchive('it is cut off before its end');
  const locator = end - ZIP64_LOCATOR_LENGTH;
  if (locator < 0 || zip.readUInt32LE(locator) !== ZIP64_LOCATOR_SIGNATURE) {
    return { count: zip.readUInt16LE(end + 10), start: zip.readUInt32LE(end + 16) };
  }
  const record = slice(zip, readSize(zip, locator + 8), ZIP64_END_LENGTH);
  return { count: readSize(record, 32), start: readSize(record, 48) };
}

function readEntry(header: Buffer, name: Buffer, extra: Buffer): DirectoryEntry {
  const wideValues = zip64Values(extra);
  const field = (offset: number): number => {
    const value = header.readUInt32LE(offset);
    return value === SEE_ZIP64 ? (wideValues.shift() ?? value) : value;
  };
  return {
    name: decodeName(name, extra).replaceAll('\\', '/'),
    method: header.readUInt16LE(10),
    encrypted: (header.readUInt16LE(8) & 1) === 1,
    crc32: header.readUInt32LE(16),
    // In the order in which ZIP64 lists them.
    size: field(24),
    compressedSize: field(20),
    headerOffset: field(42),
  };
}

/** Many programs write UTF-8 without saying so. The rest mean code page 437, as the format does. */
function decodeName(name: Buffer, extra: Buffer): string {
  const unicode = extraField(extra, UNICODE_PATH_ID);
  // Its checksum shows whether the entry was renamed by a program that does not know the field.
  if (unicode && unicode.length > 5 && unicode.readUInt32LE(1) === crc32(name)) {
    return unicode.toString('utf8', 5);
  }
  return isUtf8(name) ? name.toString('utf8') : iconv.decode(name, 'cp437');
}

function zip64Values(extra: Buffer): number[] {
  const field = extraField(extra, ZIP64_EXTRA_ID);
  if (!field) return [];
  return [0, 8, 16].filter((at) => at + 8 <= field.length).map((at) => readSize(field, at));
}

function extraField(extra: Buffer, id: number): Buffer | undefined {
  for (let offset = 0; offset + 4 <= extra.length; offset += 4 + extra.readUInt16LE(offset + 2)) {
    if (extra.readUInt16LE(offset) === id)
      return slice(extra, offset + 4, extra.readUInt16LE(offset + 2));
  }
  return undefined;
}

function readSize(bytes: Buffer, offset: number): number {
  return Number(bytes.readBigUInt64LE(offset));
}

function slice(bytes: Buffer, offset: number, length: number): Buffer {
  if (offset + length > bytes.length) throw damagedArchive('part of it is cut off');
  return bytes.subarray(offset, offset + length);
}
