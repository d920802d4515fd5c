import { crc32, deflateRawSync } from 'node:zlib';
import type { RawEntry } from '../../support/zip/open-archive';

const entries = new Map<string, RawEntry>();

/** For the few files that many books share, such as a stylesheet. Each is kept for good. */
export function deflatedOnce(content: string): RawEntry {
  let entry = entries.get(content);
  if (!entry) {
    const source = Buffer.from(content);
    entry = {
      bytes: deflateRawSync(source),
      deflated: true,
      crc32: crc32(source),
      size: source.length,
    };
    entries.set(content, entry);
  }
  return entry;
}
