import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join, posix, sep } from 'node:path';
import { type ConversionLimits, DEFAULT_LIMITS } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { decodeText } from '../../support/encoding/decode-text';
import { ZipWriter } from '../../support/zip/zip-writer';
import { isEpubName, isManuscriptName } from '../identify/archive-kind';
import { isDocumentName } from './omitted-files';
import { isSystemPath } from './system-files';

interface FileOnDisk {
  /** Below the folder, with `/` between folders. */
  path: string;
  location: string;
  size: number;
}

/** What mdBook, bookdown, Quarto, Jekyll and their languages generate. */
const GENERATED = /(?:^|\/)(?:_book|_site|_freeze|target\/(?:debug|release)|venv|renv)\/$/;
const SETTINGS = /\.(?:ya?ml|toml|json|scrivx)$|(?:^|\/)makefile$/i;
const LARGEST_SETTINGS = 100_000;
/** A cover, or a plot that knitr has saved, is used though no text names it. */
const USED_UNNAMED = /(?:^|\/)(?:(?:cover|title_page)\.\w+|figure-html\/(?!unnamed)[^/]+-1\.png)$/i;
const COMPRESSED = /\.(?:png|jpe?g|gif|webp|docx|odt|epub|zip|pdf)$/i;
/** The last word of a file's name, with its extension. */
const NAME_ENDING = /(?<![\p{L}\p{N}])(?=([\p{L}\p{N}]*\.[a-z\d]{1,8})(?![a-z\d]))/gu;

/** Zips files, by their paths with `/` between folders. The same files give the same bytes. */
export async function zipFolder(files: ReadonlyMap<string, Uint8Array>): Promise<Uint8Array> {
  const zip = new ZipWriter(new Date(0), { epub: false });
  for (const [path, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (COMPRESSED.test(path)) zip.store(path, bytes);
    else await zip.deflate(path, bytes);
  }
  return zip.finish();
}

/**
 * Zips a book's folder as a manuscript: its texts and settings, and the files that those name.
 * No link is followed out of the folder. A document that cannot be read goes in empty, so that
 * the report can name it.
 */
export async function packFolder(folder: string, limits = DEFAULT_LIMITS): Promise<Uint8Array> {
  const root = await realpath(folder);
  const all = await listFiles(root, root, '');
  const isUnpackedEpub = all.some(({ path }) => path === 'META-INF/container.xml');
  const texts = all.filter((file) => isUnpackedEpub || isTextOrSettings(file));
  const files = new Map<string, Uint8Array>();
  await addFiles(texts, files, limits);

  const mentioned = namesMentionedIn(files);
  const isNeeded = ({ path }: FileOnDisk): boolean => {
    if (isEpubName(path)) return !texts.some(isChapterLike);
    return !isDocumentName(path) && (USED_UNNAMED.test(path) || mentioned.has(endingOf(path)));
  };
  const others = all.filter(({ path }) => !files.has(path));
  await addFiles(others.filter(isNeeded), files, limits);
  for (const { path } of others) {
    if (isDocumentName(path) && !files.has(path)) files.set(path, new Uint8Array());
  }
  if (files.size === 0) throw new ManuscriptError('EMPTY', 'The folder holds no manuscript.');
  return zipFolder(files);
}

/** A link counts only if it leads to a file inside the root, so no walk can loop. */
async function listFiles(root: string, folder: string, prefix: string): Promise<FileOnDisk[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const found: FileOnDisk[][] = [];
  for (const entry of entries) {
    const path = prefix + entry.name + (entry.isDirectory() ? '/' : '');
    if (isSystemPath(path) || GENERATED.test(path)) continue;
    const named = join(folder, entry.name);
    if (entry.isDirectory()) {
      found.push(await listFiles(root, named, path));
      continue;
    }
    const location = entry.isSymbolicLink() ? await realpath(named).catch(() => '') : named;
    const facts = location.startsWith(join(root, sep)) ? await stat(location) : undefined;
    if (facts?.isFile()) found.push([{ path, location, size: facts.size }]);
  }
  return found.flat();
}

async function addFiles(
  wanted: FileOnDisk[],
  files: Map<string, Uint8Array>,
  { archiveEntries, unpackedBytes }: ConversionLimits,
): Promise<void> {
  const sizes = [
    ...wanted.map(({ size }) => size),
    ...[...files.values()].map(({ length }) => length),
  ];
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (sizes.length > archiveEntries || total > unpackedBytes) {
    throw new ManuscriptError(
      'OVER_LIMIT',
      `The folder holds ${sizes.length} files of ${total} bytes, and the limits are ${archiveEntries} files and ${unpackedBytes} bytes. Give the folder of one book.`,
    );
  }
  for (const { path, location } of wanted) files.set(path, await readFile(location));
}

function isTextOrSettings({ path, size }: FileOnDisk): boolean {
  return isManuscriptName(path) || (SETTINGS.test(path) && size <= LARGEST_SETTINGS);
}

function isChapterLike({ path }: FileOnDisk): boolean {
  return isManuscriptName(path) && !/^(?:readme|licen[cs]e)\b/i.test(path);
}

function namesMentionedIn(files: ReadonlyMap<string, Uint8Array>): Set<string> {
  const names = new Set<string>();
  for (const [path, bytes] of files) {
    if (COMPRESSED.test(path) || /\.rtf$/i.test(path)) continue;
    const text = decodeText(bytes).text.replace(/(?:%[\da-f]{2})+/gi, percentDecoded);
    for (const [, name] of text.normalize().toLowerCase().matchAll(NAME_ENDING)) names.add(name);
  }
  return names;
}

function percentDecoded(escapes: string): string {
  return Buffer.from(escapes.replaceAll('%', ''), 'hex').toString();
}

function endingOf(path: string): string {
  const name = posix.basename(path).normalize().toLowerCase();
  return /[\p{L}\p{N}]*\.[^.]*$/u.exec(name)?.[0] ?? name;
}
