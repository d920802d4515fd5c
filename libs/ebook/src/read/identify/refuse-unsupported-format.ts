import { ManuscriptError } from '../../model/manuscript-error';
import { looksLikeText } from '../../support/encoding/decode-text';
import { formatBySignature, type FormatName } from '../formats';
import { kindOfArchive } from './archive-kind';
import {
  ARCHIVE_CONTENTS,
  EXTENSIONS,
  type Refusal,
  SAVE_AS_DOCX,
  SEND_MANUSCRIPT,
  SIGNATURES,
  XML_ROOTS,
} from './unsupported-formats';

/** An upload's first and last 64 KB, which overlap in a small file. */
export interface Peek {
  head: Uint8Array;
  tail: Uint8Array;
  fileName?: string;
}

const PEEK_BYTES = 64 * 1024;

export function peekAt(bytes: Uint8Array, fileName?: string): Peek {
  return { head: bytes.subarray(0, PEEK_BYTES), tail: bytes.subarray(-PEEK_BYTES), fileName };
}

export function isZip(head: Uint8Array): boolean {
  return head[0] === 0x50 && head[1] === 0x4b && head[2] <= 7 && head[3] === head[2] + 1;
}

/**
 * Throws UNSUPPORTED_FORMAT, or PROTECTED for a Word file with a password. What a peek cannot
 * settle passes, and the conversion decides.
 */
export function refuseUnsupportedFormat({ head, tail, fileName = '' }: Peek): void {
  const start = latin1(head.subarray(0, 2048));
  if (isZip(head)) return refuseZip(latin1(head), latin1(tail), fileName);
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    refuseCompoundFile(latin1(head) + latin1(tail), fileName);
  if (formatBySignature(start)) return;
  refuseMatch(SIGNATURES, start);
  refuseMatch(XML_ROOTS, /^(?:\xef\xbb\xbf)?\s*<\?xml[^]*?<([\w:]+)/.exec(start)?.[1] ?? '');
  if (looksLikeText(head)) return;
  refuseMatch(EXTENSIONS, fileName);
  throw unsupported('a binary file of an unknown kind', SEND_MANUSCRIPT);
}

/** What a ZIP file with these entries is read as, or else the refusal that names what it is. */
export function readableKind(names: readonly string[], fileName = ''): FormatName | 'epub' {
  const kind = kindOfArchive(names);
  if (kind && kind !== 'folder') return kind;
  refuseMatch(ARCHIVE_CONTENTS, names.join('\n'));
  if (kind) return kind;
  refuseMatch(EXTENSIONS, fileName);
  refuseMainDocument(names);
  throw unsupported('a ZIP archive with no manuscript in it', SEND_MANUSCRIPT);
}

/** For a folder with nothing to read, where the author will have meant one of these files. */
export function refuseMainDocument(names: readonly string[]): void {
  for (const name of names) refuseMatch(EXTENSIONS, name);
}

function refuseZip(head: string, tail: string, fileName: string): void {
  if (/^[^]{30}mimetypeapplication\/vnd\.oasis\.opendocument\.(?!text)/.test(head)) {
    throw unsupported('an OpenDocument spreadsheet, presentation or drawing', SEND_MANUSCRIPT);
  }
  const listed = namesInHeaders(tail, 'PK\x01\x02', 28, 46);
  const [, count] = /PK[^]{8}([^]{2})[^]{10}$/.exec(tail.slice(-22)) ?? [];
  if (count !== undefined && uint16(count, 0) === listed.length)
    return void readableKind(listed, fileName);
  const names = [...namesInHeaders(head, 'PK\x03\x04', 26, 30), ...listed];
  if (!kindOfArchive(names)) refuseMatch(ARCHIVE_CONTENTS, names.join('\n'));
}

function namesInHeaders(
  text: string,
  signature: string,
  lengthAt: number,
  nameAt: number,
): string[] {
  return text
    .split(signature)
    .slice(1)
    .map((record) => {
      const start = nameAt - signature.length;
      const name = record.slice(start, start + uint16(record, lengthAt - signature.length));
      return name.replaceAll('\\', '/');
    });
}

/** Office keeps both its old formats and its encrypted new ones in this container. */
function refuseCompoundFile(visible: string, fileName: string): never {
  const hasStream = (name: string): boolean => visible.includes([...name].join('\0'));
  const isEncrypted = hasStream('EncryptedPackage') || hasStream('EncryptionInfo');
  const isOldWord = hasStream('WordDocument');
  if (isEncrypted || (/\.docx$/i.test(fileName) && !isOldWord)) {
    throw new ManuscriptError(
      'PROTECTED',
      'The Word file is protected by a password. Save a copy without one.',
    );
  }
  if (!isOldWord && hasStream('Workbook')) throw unsupported('an Excel workbook', SEND_MANUSCRIPT);
  throw unsupported('an old Word file (.doc)', SAVE_AS_DOCX);
}

function refuseMatch(refusals: Refusal[], evidence: string): void {
  const refusal = refusals.find(([sign]) => sign.test(evidence));
  if (refusal) throw unsupported(refusal[1], refusal[2]);
}

function unsupported(format: string, advice: string): ManuscriptError {
  return new ManuscriptError(
    'UNSUPPORTED_FORMAT',
    `The manuscript is ${format}, which cannot be published. ${advice}`,
  );
}

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('latin1');
}

function uint16(text: string, at: number): number {
  return text.charCodeAt(at) + text.charCodeAt(at + 1) * 256;
}
