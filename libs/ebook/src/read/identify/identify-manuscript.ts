import { type Archive, openArchive } from '../../support/zip/open-archive';
import { declaredHtmlEncoding } from '../html/declared-encoding';
import type { Manuscript, TextFormat } from '../../model/conversion';
import type { ReadContext } from '../../model/reader';
import { decodeText, withPlainLineEnds } from '../../support/encoding/decode-text';
import {
  isZip,
  namesABook,
  peekAt,
  refuseArchive,
  refuseUnsupportedFormat,
} from './refuse-unsupported-format';
import { detectTextFormat } from './text-format';

export type IdentifiedManuscript =
  | { format: TextFormat; text: string }
  | { format: 'docx'; archive: Archive }
  | { format: 'epub'; archive: Archive; bytes: Uint8Array };

/** Finds the format from the content, and decodes or opens the manuscript accordingly. */
export function identifyManuscript(
  manuscript: Manuscript,
  { limits, submitted }: ReadContext,
): IdentifiedManuscript {
  if (manuscript.kind === 'text') {
    return { format: manuscript.format, text: withPlainLineEnds(manuscript.text) };
  }
  const { bytes, fileName } = manuscript;
  refuseUnsupportedFormat(peekAt(bytes, fileName));
  if (isZip(bytes)) {
    const archive = openArchive(bytes, limits);
    if (!archive.names.some(namesABook)) refuseArchive(archive.names, fileName);
    const isWord = archive.names.some((name) => /^word\//i.test(name));
    return isWord && !archive.has('META-INF/container.xml')
      ? { format: 'docx', archive }
      : { format: 'epub', archive, bytes };
  }
  const { language } = submitted;
  const { text } = decodeText(bytes, { language });
  const format = manuscript.format ?? detectTextFormat(text, fileName);
  const declared = format === 'html' ? declaredHtmlEncoding(bytes) : undefined;
  if (!declared) return { format, text };
  return { format, text: decodeText(bytes, { language, declaredEncoding: declared }).text };
}
