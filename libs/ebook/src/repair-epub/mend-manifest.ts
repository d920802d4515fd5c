import { posix } from 'node:path';
import { ManuscriptError } from '../model/manuscript-error';
import type { Publication } from './open-publication';
import type { Item } from './opf';

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.css': 'text/css',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.otf': 'application/vnd.ms-opentype',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'application/vnd.ms-opentype',
  '.woff': 'application/font-woff',
};

const IMAGE_SIGNATURES: Record<string, string | undefined> = {
  ffd8ff: 'image/jpeg',
  '89504e': 'image/png',
  '474946': 'image/gif',
};

/** Makes the manifest and the spine agree with the files that are there. */
export function mendManifest(book: Publication): void {
  const { opf, files, warnings } = book;
  matchMisspeltFiles(book);
  const missing = opf.items.filter(({ path }) => path !== undefined && !files.has(path));
  for (const { path } of missing) {
    warnings.add(
      'EPUB_MISSING_FILE',
      `"${path}" is listed in the EPUB but is not there. Its entry was removed.`,
    );
  }
  opf.removeItems(missing);
  dropUnknownSpineEntries(book);
  for (const item of opf.items) correctImageType(item, book);
  if (opf.readingOrder.length === 0) {
    throw new ManuscriptError('DAMAGED', 'The EPUB is damaged: none of its pages is in the file.');
  }
}

/** Lists the images, fonts and stylesheets that the book uses but the manifest forgot. */
export function declareUsedFiles(used: Set<string>, { opf, files, warnings }: Publication): void {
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

function correctImageType(
  { element, path, mediaType }: Item,
  { files, warnings }: Publication,
): void {
  if (!path || !mediaType.startsWith('image/')) return;
  const actual = IMAGE_SIGNATURES[files.read(path).toString('hex', 0, 3)];
  if (!actual || actual === mediaType) return;
  element.attributes['media-type'] = actual;
  warnings.add(
    'EPUB_MANIFEST',
    `"${path}" was listed as ${mediaType}. It is now listed as ${actual}.`,
  );
}
