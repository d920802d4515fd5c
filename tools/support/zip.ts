import { crc32, deflateRawSync } from 'node:zlib';
import { DEFAULT_LIMITS, openArchive } from '@app/ebook';

export type Files = Map<string, Buffer>;

export function unzip(bytes: Uint8Array): Files {
  const archive = openArchive(bytes, DEFAULT_LIMITS);
  return new Map(archive.names.map((name) => [name, archive.read(name)]));
}

export function zip(files: Files): Buffer {
  const entries: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of files) {
    const name = Buffer.from(path);
    const data = deflateRawSync(content, { level: 1 });
    const fields = Buffer.alloc(26);
    fields.writeUInt16LE(20, 0);
    fields.writeUInt16LE(8, 4);
    fields.writeUInt32LE(crc32(content), 10);
    fields.writeUInt32LE(data.length, 14);
    fields.writeUInt32LE(content.length, 18);
    fields.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    const entry = Buffer.concat([Buffer.from('PK\x03\x04'), fields, name, data]);
    entries.push(entry);
    directory.push(Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), fields, place, name]));
    offset += entry.length;
  }
  const list = Buffer.concat(directory);
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt16LE(files.size, 8);
  end.writeUInt16LE(files.size, 10);
  end.writeUInt32LE(list.length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...entries, list, end]);
}
