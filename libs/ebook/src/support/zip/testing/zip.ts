import { crc32, deflateRawSync } from 'node:zlib';

export interface ZipQuirks {
  stored?: boolean;
  encrypted?: boolean;
  /** Sizes follow the data, and the local header has zeros. */
  descriptors?: boolean;
  zip64?: boolean;
  claimedSize?: number;
}

/** Little-endian fields, each given as its width in bytes and its value. */
function fields(...pairs: [number, number][]) {
  return Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

export function zip(files: Record<string, string | Uint8Array>, quirks: ZipQuirks = {}): Buffer {
  const body: Buffer[] = [];
  const directory: Buffer[] = [];
  const narrow = (value: number) => (quirks.zip64 ? 0xffffffff : value);
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const data = quirks.stored ? plain : deflateRawSync(plain);
    const size = quirks.claimedSize ?? plain.length;
    const flags = (quirks.encrypted ? 1 : 0) | (quirks.descriptors ? 8 : 0);
    const kind = fields([2, 20], [2, flags], [2, quirks.stored ? 0 : 8], [4, 0x210000]);
    const sizes = fields([4, crc32(plain)], [4, narrow(data.length)], [4, narrow(size)]);
    const extra = quirks.zip64
      ? fields([2, 1], [2, 24], [8, size], [8, data.length], [8, offset])
      : fields();
    const [before, after] = quirks.descriptors ? [Buffer.alloc(12), sizes] : [sizes, fields()];
    const entry = Buffer.concat([
      fields([4, 0x04034b50]),
      kind,
      before,
      fields([2, name.length], [2, 0]),
      name,
      data,
      after,
    ]);
    const place = fields([2, name.length], [2, extra.length], [6, 0], [4, 0], [4, narrow(offset)]);
    directory.push(
      Buffer.concat([fields([4, 0x02014b50], [2, 20]), kind, sizes, place, name, extra]),
    );
    body.push(entry);
    offset += entry.length;
  }
  const list = Buffer.concat(directory);
  const count = directory.length;
  const end64 = Buffer.concat([
    fields(
      [4, 0x06064b50],
      [8, 44],
      [4, 0],
      [8, 0],
      [8, count],
      [8, count],
      [8, list.length],
      [8, offset],
    ),
    fields([4, 0x07064b50], [4, 0], [8, offset + list.length], [4, 1]),
  ]);
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, list.length],
    [4, narrow(offset)],
    [2, 0],
  );
  return Buffer.concat([...body, list, ...(quirks.zip64 ? [end64] : []), end]);
}
