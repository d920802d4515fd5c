import { constants, inflateRawSync } from 'node:zlib';
import type { ReadContext } from '../../model/reader';
import { parseXml } from '../../support/xml/parse-xml';
import { type ScanOptions, scanXml } from '../../support/xml/scan-xml';
import type { XmlElement } from '../../support/xml/xml-element';
import type { Archive } from '../../support/zip/open-archive';

const PARAGRAPHS = new Set(['w:p', 'text:p', 'text:h']);
const FIRST_PACKED_BYTES = 8192;
const GROWTH = 4;

/** Parses an entry of a Word or OpenDocument file, no further than the paragraph limit. */
export function parsePart(
  archive: Archive,
  name: string,
  { limits, paragraphLimit }: ReadContext,
  options: Pick<ScanOptions, 'prefixes' | 'consume' | 'repeated'>,
): XmlElement | undefined {
  if (!archive.has(name) || archive.raw(name).size === 0) return undefined;
  if (paragraphLimit === undefined)
    return scanXml(archive.read(name), { ...options, name, limits });
  let left = paragraphLimit;
  const until = (element: XmlElement): boolean => PARAGRAPHS.has(element.name) && --left <= 0;
  return parseXml(readInPieces(archive, name), { ...options, name, limits, until });
}

/**
 * An entry in pieces of growing size, so that whoever stops early never unpacks the rest.
 * zlib cannot pause when called synchronously, so each piece unpacks from the start again.
 */
function* readInPieces(archive: Archive, name: string): Generator<Uint8Array> {
  const { bytes, deflated, size } = archive.raw(name);
  let given = 0;
  for (let packed = FIRST_PACKED_BYTES; packed < bytes.length; packed *= GROWTH) {
    const opening = deflated
      ? inflateOpening(bytes.subarray(0, packed), size)
      : bytes.subarray(0, packed);
    if (!opening) break;
    yield opening.subarray(given);
    given = opening.length;
  }
  yield archive.read(name).subarray(given);
}

/** Undefined for damaged data: reading the whole entry then names the cause. */
function inflateOpening(bytes: Uint8Array, size: number): Buffer | undefined {
  try {
    return inflateRawSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: size });
  } catch {
    return undefined;
  }
}
