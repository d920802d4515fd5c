import type { Manuscript } from '../../model/conversion';
import type { ReadContext } from '../../model/reader';
import { decodeText } from '../../support/encoding/decode-text';
import { type Archive, openArchive } from '../../support/zip/open-archive';
import { formatBySignature, type ReadableManuscript } from '../formats';
import { declaredHtmlEncoding } from '../html/declared-encoding';
import { isZip, peekAt, readableKind, refuseUnsupportedFormat } from './refuse-unsupported-format';
import { detectTextFormat } from './text-format';

export type IdentifiedManuscript =
  ReadableManuscript | { format: 'epub'; archive: Archive; bytes: Uint8Array };

/** A ZIP file of an author's own files stays `zip`, until someone has looked at what they are. */
export function identifyFile(
  { bytes, fileName, format: stated }: Omit<Extract<Manuscript, { kind: 'file' }>, 'kind'>,
  { limits, submitted: { language } }: ReadContext,
): IdentifiedManuscript | { format: 'zip'; archive: Archive } {
  refuseUnsupportedFormat(peekAt(bytes, fileName));
  if (isZip(bytes)) {
    const archive = openArchive(bytes, limits);
    const format = readableKind(archive.names, fileName);
    return format === 'folder'
      ? { format: 'zip', archive }
      : ({ format, archive, bytes } as IdentifiedManuscript);
  }
  const signed = formatBySignature(Buffer.from(bytes.subarray(0, 64)).toString('latin1'));
  if (signed) return { format: signed, bytes } as IdentifiedManuscript;

  const { text } = decodeText(bytes, { language });
  const format = stated ?? detectTextFormat(text, fileName);
  const declared = format === 'html' ? declaredHtmlEncoding(bytes) : undefined;
  if (!declared) return { format, text };
  return { format, text: decodeText(bytes, { language, declaredEncoding: declared }).text };
}
