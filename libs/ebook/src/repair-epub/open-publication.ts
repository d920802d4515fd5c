import type { Archive } from '../support/zip/open-archive';
import { ManuscriptError } from '../model/manuscript-error';
import type { ReadContext } from '../model/reader';
import { containerFile } from '../write/epub/package-document';
import { BookFiles } from './book-files';
import { refuseDrm } from './encryption';
import { Opf } from './opf';
import { resolveHref } from './paths';
import { findAll, parseIfWellFormed, parseXmlFile, warnIfRepaired } from './xml-file';

/** An uploaded EPUB while it is being checked and repaired. */
export interface Publication extends Pick<ReadContext, 'limits' | 'warnings'> {
  files: BookFiles;
  opf: Opf;
}

const CONTAINER = 'META-INF/container.xml';
const CLUTTER =
  /(^|\/)(__MACOSX\/|(\.DS_Store|Thumbs\.db|iTunesMetadata\.plist|calibre_bookmarks\.txt)$)/;
const SOUND_START = /^PK[^]{4}\0{4}[^]{16}\x08\0\0\0mimetypeapplication\/epub\+zipPK/; // eslint-disable-line no-control-regex

export function openPublication(archive: Archive, context: ReadContext): Publication {
  const { limits, warnings } = context;
  const files = bookFiles(archive, context);
  refuseDrm(files, limits);
  const path = packagePath(files, context);
  const file = parseXmlFile(path, files.read(path), limits);
  warnIfRepaired(file, warnings);
  return { files, opf: new Opf(file), limits, warnings };
}

export function checkMimetype(bytes: Uint8Array, { warnings }: Publication): void {
  const start = Buffer.from(bytes.subarray(0, 60));
  // The flags may say anything, such as that names are UTF-8.
  start.fill(0, 6, 8);
  if (SOUND_START.test(start.toString('latin1'))) return;
  warnings.add(
    'EPUB_MIMETYPE',
    'The "mimetype" file was missing, compressed or not first in the EPUB. It was put right.',
  );
}

function bookFiles(archive: Archive, { warnings }: ReadContext): BookFiles {
  const names = archive.names.filter((name) => !CLUTTER.test(name));
  if (names.length < archive.names.length) {
    warnings.add(
      'EPUB_FILE_REMOVED',
      'Files that a computer or a reading app had left in the EPUB, such as ".DS_Store", were removed.',
    );
  }
  const nested = archive.has(CONTAINER)
    ? undefined
    : names.find((name) => name.endsWith(`/${CONTAINER}`));
  const folder = nested?.slice(0, -CONTAINER.length) ?? '';
  if (folder) {
    warnings.add(
      'EPUB_CONTAINER',
      `The book was inside the folder "${folder}". It was moved to the top of the EPUB.`,
    );
  }
  const entries = names
    .filter((name) => name.startsWith(folder))
    .map((name): [string, string] => [name.slice(folder.length), name]);
  const files = new BookFiles(archive, entries);
  files.delete('mimetype');
  if (files.delete('META-INF/signatures.xml')) {
    warnings.add(
      'EPUB_FILE_REMOVED',
      'The digital signature was removed: it does not hold for the new metadata.',
    );
  }
  return files;
}

function packagePath(files: BookFiles, context: ReadContext): string {
  const declared = declaredPackages(files, context).find((path) => files.has(path));
  if (declared) return declared;
  const found = files.paths.find((path) => /\.opf$/i.test(path));
  if (!found) {
    throw new ManuscriptError(
      'DAMAGED',
      'The EPUB is damaged: its package document (.opf) is missing.',
    );
  }
  files.write(CONTAINER, containerFile(found));
  context.warnings.add(
    'EPUB_CONTAINER',
    `"${CONTAINER}" did not lead to the book. It now names "${found}".`,
  );
  return found;
}

function declaredPackages(files: BookFiles, { limits }: ReadContext): string[] {
  if (!files.has(CONTAINER)) return [];
  const container = parseIfWellFormed(CONTAINER, files.read(CONTAINER), limits);
  return (container ? findAll(container.root, 'rootfile') : []).flatMap(
    ({ attributes }) => resolveHref('', attributes['full-path'])?.path ?? [],
  );
}
