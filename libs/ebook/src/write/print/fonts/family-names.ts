import { closeSync, openSync, readSync } from 'node:fs';

/** The family as old programs know it, and as new ones do. Typst may go by either. */
const FAMILY_NAME_IDS = [1, 16];
/** Typst takes these off the end of a family's name. */
const STYLE_WORDS =
  /(?:[ _-](?:(?:extra|semi|demi|ultra)[ _-]?)?(?:normal|italic|oblique|thin|hairline|light|regular|medium|bold|black|heavy|narrow|condensed|expanded))+$/i;
const MACINTOSH = 1;
const MOST_BYTES = 1024 * 1024;

type Read = (offset: number, length: number) => Buffer;

/** The families in an OpenType file or collection; none if it is damaged. Reads only the names. */
export function familyNames(path: string): string[] {
  let file: number | undefined;
  try {
    const opened = (file = openSync(path, 'r'));
    const read: Read = (offset, length) => {
      const bytes = Buffer.alloc(Math.min(length, MOST_BYTES));
      return bytes.subarray(0, readSync(opened, bytes, 0, bytes.length, offset));
    };
    const names = faceOffsets(read).flatMap((offset) => namesOfFace(read, offset));
    return names.flatMap((name) => [name.replace(STYLE_WORDS, ''), name]);
  } catch {
    return [];
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function faceOffsets(read: Read): number[] {
  const header = read(0, 12);
  if (header.toString('latin1', 0, 4) !== 'ttcf') return [0];
  const offsets = read(12, 4 * header.readUInt32BE(8));
  return Array.from({ length: offsets.length / 4 }, (_, at) => offsets.readUInt32BE(4 * at));
}

function namesOfFace(read: Read, offset: number): string[] {
  const directory = read(offset + 12, 16 * read(offset + 4, 2).readUInt16BE());
  const entry = directory.indexOf('name');
  if (entry % 16 !== 0) return [];
  const table = read(directory.readUInt32BE(entry + 8), directory.readUInt32BE(entry + 12));
  const names: string[] = [];
  for (let index = 0; index < table.readUInt16BE(2); index++) {
    const field = (at: number): number => table.readUInt16BE(6 + 12 * index + 2 * at);
    if (!FAMILY_NAME_IDS.includes(field(3))) continue;
    const start = table.readUInt16BE(4) + field(5);
    const bytes = Buffer.from(table.subarray(start, start + field(4)));
    names.push(
      field(0) === MACINTOSH ? bytes.toString('latin1') : bytes.swap16().toString('utf16le'),
    );
  }
  return names;
}
