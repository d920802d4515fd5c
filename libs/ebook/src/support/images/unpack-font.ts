import decompressWoff2 from 'wawoff2/decompress.js';
import { readFontFile } from './font-files';

let unpacking: Promise<unknown> = Promise.resolve();

/** The file as TrueType. The decoder answers with a view of its own memory, which its next call overwrites. */
export function unpackFont(file: string): Promise<Uint8Array> {
  const bytes = unpacking.then(async () => (await decompressWoff2(readFontFile(file))).slice());
  unpacking = bytes.catch(() => undefined);
  return bytes;
}
