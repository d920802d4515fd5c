import { createHash } from 'node:crypto';
import type { ConversionLimits } from '../model/limits';
import { ManuscriptError } from '../model/manuscript-error';
import type { XmlElement } from '../support/xml/xml-element';
import type { BookFiles } from './book-files';
import type { Publication } from './open-publication';
import { resolveHref } from './paths';
import {
  findAll,
  localName,
  named,
  parseXmlFile,
  replaceElements,
  serializeXmlFile,
  type XmlFile,
} from './xml-file';

const ENCRYPTION = 'META-INF/encryption.xml';
const RIGHTS = 'META-INF/rights.xml';
const LICENCES = ['META-INF/license.lcpl', 'META-INF/sinf.xml'];
const IDPF = 'http://www.idpf.org/2008/embedding';
const ADOBE = 'http://ns.adobe.com/pdf/enc#RC';
const FONT_SIGNATURES = new Set(['\0\x01\0\0', 'OTTO', 'true', 'ttcf', 'wOFF', 'wOF2']);

/** Font obfuscation is listed in the same file as encryption, but is no DRM. */
export function refuseDrm(files: BookFiles, limits: ConversionLimits): void {
  const list = encryptionList(files, limits);
  const algorithms = list ? findAll(list.root, 'EncryptedData').map(algorithmOf) : [];
  const isLocked =
    algorithms.some((algorithm) => algorithm !== IDPF && algorithm !== ADOBE) ||
    LICENCES.some((path) => files.has(path)) ||
    (files.has(RIGHTS) && /ns\.adobe\.com\/adept|<kdrm/.test(files.read(RIGHTS).toString()));
  if (!isLocked) return;
  throw new ManuscriptError('PROTECTED', 'The EPUB is protected by DRM. Send a copy without it.');
}

/** Fonts are scrambled with the book's identifier, so a new identifier means scrambling anew. */
export function reobfuscateFonts(
  { files, limits }: Publication,
  oldIdentifiers: string[],
  identifier: string,
): void {
  const list = encryptionList(files, limits);
  if (!list) return;
  replaceElements(list.root, (data) => {
    if (localName(data) !== 'EncryptedData') return undefined;
    const path = resolveHref('', findAll(data, 'CipherReference')[0]?.attributes.URI)?.path;
    if (!path || !files.has(path)) return [];
    const algorithm = algorithmOf(data);
    const font = reveal(files.read(path), algorithm, oldIdentifiers);
    // Adobe's key is a UUID, which not every identifier has.
    const next = keyFor(algorithm, identifier) ? algorithm : IDPF;
    named(data, 'EncryptionMethod')[0].attributes.Algorithm = next;
    files.write(path, scramble(font, next, identifier));
    return undefined;
  });
  if (findAll(list.root, 'EncryptedData').length === 0) files.delete(ENCRYPTION);
  else files.write(ENCRYPTION, serializeXmlFile(list));
}

function encryptionList(files: BookFiles, limits: ConversionLimits): XmlFile | undefined {
  if (!files.has(ENCRYPTION)) return undefined;
  return parseXmlFile(ENCRYPTION, files.read(ENCRYPTION), limits);
}

function algorithmOf(data: XmlElement): string {
  return named(data, 'EncryptionMethod')[0]?.attributes.Algorithm ?? '';
}

/** Tools disagree on which identifier is the key, so the one that yields a font wins. */
function reveal(font: Buffer, algorithm: string, identifiers: string[]): Buffer {
  const yieldsFont = (identifier: string): boolean =>
    FONT_SIGNATURES.has(scramble(font.subarray(0, 4), algorithm, identifier).toString('latin1'));
  return scramble(font, algorithm, identifiers.find(yieldsFont) ?? identifiers[0] ?? '');
}

/** Its own inverse. */
function scramble(font: Buffer, algorithm: string, identifier: string): Buffer {
  const key = keyFor(algorithm, identifier);
  const result = Buffer.from(font);
  const length = Math.min(algorithm === IDPF ? 1040 : 1024, font.length);
  for (let at = 0; key && at < length; at++) result[at] ^= key[at % key.length];
  return result;
}

function keyFor(algorithm: string, identifier: string): Buffer | undefined {
  if (algorithm === IDPF) {
    return createHash('sha1')
      .update(identifier.replace(/[ \t\r\n]/g, ''))
      .digest();
  }
  const digits = identifier.trim().replace(/^urn:uuid:|-/gi, '');
  return /^[\da-f]{32}$/i.test(digits) ? Buffer.from(digits, 'hex') : undefined;
}
