import { posix } from 'node:path';
import { ManuscriptError } from '../model/manuscript-error';
import { validAddress } from './markup/attributes';
import type { Publication } from './open-publication';
import { type Item, NCX, XHTML } from './opf';
import { relativeHref } from './paths';

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.css': 'text/css',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.ncx': NCX,
  '.otf': 'application/vnd.ms-opentype',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'application/vnd.ms-opentype',
  '.webp': 'image/webp',
  '.woff': 'application/font-woff',
  '.woff2': 'font/woff2',
};

const IMAGE_SIGNATURES: Record<string, string | undefined> = {
  ffd8ff: 'image/jpeg',
  '89504e': 'image/png',
  '474946': 'image/gif',
};

/** Makes the manifest and the spine agree with the files that are there. */
export function repairManifest(book: Publication): void {
  const { opf, files, warnings } = book;
  matchMisspeltFiles(book);
  const missing = opf.items.filter(({ path }) => path !== undefined && !files.has(path));
  for (const { path } of missing) {
    warnings.add(
      'EPUB_MISSING_FILE',
      `"${path}" is listed in the EPUB but is not there. Its entry was removed.`,
    );
  }
  opf.removeItems([...missing, ...opf.items.filter(({ path }) => path === opf.path)]);
  dropUnknownSpineEntries(book);
  for (const item of opf.items) correctEntry(item, book);
  fillEmptySpine(book);
  if (opf.readingOrder.length === 0) {
    throw new ManuscriptError('DAMAGED', 'The EPUB is damaged: none of its pages is in the file.');
  }
}

/** Lists the images, fonts and stylesheets that the book uses but the manifest forgot. */
export function declareUsedFiles(
  used: ReadonlySet<string>,
  { opf, files, warnings }: Publication,
): void {
  const declared = new Set(opf.items.map(({ path }) => path));
  for (const path of used) {
    const mediaType = MEDIA_TYPES[posix.extname(path).toLowerCase()];
    if (!mediaType || declared.has(path) || !files.has(path)) continue;
    opf.addItem(path, mediaType, 'resource');
    warnings.add(
      'EPUB_MANIFEST',
      `"${path}" is used but was not listed in the EPUB. It was added.`,
    );
  }
}

/** Windows and macOS forgive a difference in case or accents; readers do not. */
function matchMisspeltFiles({ opf, files, warnings }: Publication): void {
  const fold = (path: string): string => path.normalize().toLowerCase();
  const declared = new Set(opf.items.map(({ path }) => path));
  const spare = new Map(
    files.paths.filter((path) => !declared.has(path)).map((path) => [fold(path), path]),
  );
  for (const path of declared) {
    const actual = path && !files.has(path) && spare.get(fold(path));
    if (!actual || !files.has(actual)) continue;
    files.rename(actual, path);
    warnings.add('EPUB_MANIFEST', `"${actual}" was renamed "${path}", as the EPUB lists it.`);
  }
}

function dropUnknownSpineEntries({ opf, warnings }: Publication): void {
  const ids = new Set(opf.items.map(({ id }) => id));
  opf.spine.children = opf.spine.children.filter((node) => {
    if (typeof node === 'string' || ids.has(node.attributes.idref ?? '')) return true;
    warnings.add(
      'EPUB_MISSING_FILE',
      `The reading order named "${node.attributes.idref}", which is not in the EPUB. Its entry was removed.`,
    );
    return false;
  });
}

/** With no reading order, the pages are read as they are listed. */
function fillEmptySpine({ opf, warnings }: Publication): void {
  if (opf.readingOrder.length > 0) return;
  const nav = opf.itemWith('nav')?.id;
  for (const { id } of opf.items.filter((item) => item.mediaType === XHTML && item.id !== nav)) {
    opf.spine.children.push(opf.create('itemref', { idref: id }), '\n');
    warnings.add('EPUB_PACKAGE', 'The reading order was empty. It now follows the list of files.');
  }
}

function correctEntry({ element, path, mediaType }: Item, book: Publication): void {
  if (!path) return;
  const { href = '' } = element.attributes;
  if (validAddress(href) !== href || href.includes('#'))
    element.attributes.href = relativeHref(book.opf.path, path);
  const actual = actualType(path, mediaType, book);
  if (!actual || actual === mediaType) return;
  element.attributes['media-type'] = actual;
  book.warnings.add(
    'EPUB_MANIFEST',
    `"${path}" was listed as ${mediaType || 'nothing'}. It is now listed as ${actual}.`,
  );
}

function actualType(path: string, stated: string, { files }: Publication): string | undefined {
  const named = MEDIA_TYPES[posix.extname(path).toLowerCase()];
  if (stated.startsWith('image/') || named?.startsWith('image/')) {
    return (
      IMAGE_SIGNATURES[files.read(path).toString('hex', 0, 3)] ??
      (stated.startsWith('image/') ? stated : named)
    );
  }
  if (isPageName(path) || stated === 'text/html') return XHTML;
  return stated === '' || named === NCX || named === 'text/css' ? named : stated;
}

export function isPageName(path: string): boolean {
  return /\.x?html?$/i.test(path);
}
