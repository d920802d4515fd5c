import { ManuscriptError } from '../model/manuscript-error';
import { looksLikeText } from '../text/decode-text';

/** An upload's first and last 64 KB, which overlap in a small file. */
export interface Peek {
  head: Uint8Array;
  tail: Uint8Array;
  fileName?: string;
}

type Refusal = [sign: RegExp, format: string, advice: string];

const PEEK_BYTES = 64 * 1024;
const SEND_MANUSCRIPT = 'Send the manuscript as Word (.docx), EPUB, Markdown, HTML or plain text.';
const SAVE_AS_DOCX = 'Open it in your word processor and save it as .docx.';
const SEND_SOURCE = 'Send the file that it was made from, as Word (.docx) or EPUB.';
const UNPACK = 'Unpack it and send the manuscript itself.';

/* eslint-disable no-control-regex */
/** Matched against a file's first bytes, read as Latin-1. */
const SIGNATURES: Refusal[] = [
  [/^(\xef\xbb\xbf)?\s*%PDF-\d/, 'a PDF', SEND_SOURCE],
  [
    /^[^]{31}\0[^]{28}(BOOKMOBI|TEXtREAd)|^TPZ\d|^CONT\x02\0|^\xeaDRMION/,
    'a Kindle book (MOBI or AZW)',
    SEND_SOURCE,
  ],
  [/^(\xef\xbb\xbf)?\s*\{\\rtf/, 'an RTF file', SAVE_AS_DOCX],
  [
    /^(MIME-Version:|From: <Saved by)[^]*multipart\/related/,
    'a web archive (.mht)',
    'Save it as .docx or as an HTML page.',
  ],
  [/^\xffWPC/, 'a WordPerfect file', SAVE_AS_DOCX],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF[^]{4}WEBP|BM[^]{4}\0{4}|\0[^]{3}ftyp(hei|mif|avi))/,
    'an image',
    `Send it as the cover. ${SEND_MANUSCRIPT}`,
  ],
  [
    /^(\x1f\x8b|Rar!\x1a|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY|[^]{257}ustar[ \0])/,
    'a compressed archive',
    UNPACK,
  ],
];
/* eslint-enable no-control-regex */

/** Matched against the name of the root element of an XML file. */
const XML_ROOTS: Refusal[] = [
  [/^svg$/, 'an SVG image', `Send it as the cover. ${SEND_MANUSCRIPT}`],
  [/^office:document$/, 'an OpenDocument file (.fodt)', SAVE_AS_DOCX],
  [/^(w:wordDocument|pkg:package)$/, 'a Word XML file', SAVE_AS_DOCX],
  [/^FictionBook$/, 'a FictionBook file (.fb2)', 'Convert it to EPUB.'],
];

/** Matched against the names, one to a line, that a ZIP file shows. */
const ARCHIVE_CONTENTS: Refusal[] = [
  [
    /^(.*\.pages\/)?(Index\/.*\.iwa|Index\.zip|QuickLook\/Thumbnail\.jpg)$/m,
    'an Apple Pages document (.pages)',
    'In Pages, choose File > Export To > Word.',
  ],
  [/^META-INF\/manifest\.xml$/m, 'an OpenDocument file (ODT)', SAVE_AS_DOCX],
  [/^xl\//m, 'an Excel workbook', SEND_MANUSCRIPT],
  [/^ppt\//m, 'a PowerPoint presentation', SEND_MANUSCRIPT],
  [/\.scrivx$/m, 'a Scrivener project', 'In Scrivener, compile it to Word (.docx).'],
];

/** For when the content says no more than that it is no manuscript. */
const EXTENSIONS: Refusal[] = [
  [/\.pdf$/i, 'a PDF', SEND_SOURCE],
  [/\.pages$/i, 'an Apple Pages document (.pages)', 'In Pages, choose File > Export To > Word.'],
  [/\.(mobi|azw\d?|kfx)$/i, 'a Kindle book (MOBI or AZW)', SEND_SOURCE],
  [/\.doc$/i, 'an old Word file (.doc)', SAVE_AS_DOCX],
];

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
  refuseMatch(SIGNATURES, start);
  refuseMatch(XML_ROOTS, /^(?:\xef\xbb\xbf)?\s*<\?xml[^]*?<([\w:]+)/.exec(start)?.[1] ?? '');
  if (looksLikeText(head)) return;
  refuseMatch(EXTENSIONS, fileName);
  throw unsupported('a binary file of an unknown kind', SEND_MANUSCRIPT);
}

/** For a ZIP file that is known to be neither a Word file nor an EPUB. */
export function refuseArchive(names: readonly string[], fileName = ''): never {
  refuseMatch(ARCHIVE_CONTENTS, names.join('\n'));
  refuseMatch(EXTENSIONS, fileName);
  throw unsupported('a ZIP archive that is neither a Word file nor an EPUB', UNPACK);
}

/** A Word file or an EPUB, or what is left of one. */
export function namesABook(name: string): boolean {
  return /^word\/|(^|\/)META-INF\/container\.xml$|\.opf$/i.test(name);
}

function refuseZip(head: string, tail: string, fileName: string): void {
  const listed = namesInHeaders(tail, 'PK\x01\x02', 28, 46);
  const names = [...namesInHeaders(head, 'PK\x03\x04', 26, 30), ...listed];
  const [, count] = /PK[^]{8}([^]{2})[^]{10}$/.exec(tail.slice(-22)) ?? [];
  const seesAll = count !== undefined && uint16(count, 0) === listed.length;
  if (seesAll ? listed.some(namesABook) : names.some(namesABook)) return;
  if (seesAll) refuseArchive(listed, fileName);
  refuseMatch(ARCHIVE_CONTENTS, names.join('\n'));
  if (head.includes('mimetypeapplication/vnd.oasis')) refuseArchive(['META-INF/manifest.xml']);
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
  if (isEncrypted || (/\.docx$/i.test(fileName) && visible.includes('<encryption'))) {
    throw new ManuscriptError(
      'PROTECTED',
      'The Word file is protected by a password. Save a copy without one.',
    );
  }
  if (hasStream('Workbook')) throw unsupported('an Excel workbook', SEND_MANUSCRIPT);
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
