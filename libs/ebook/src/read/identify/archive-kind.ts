import { isSystemPath } from '../folder/system-files';
import { formatByEntries, formatByExtension, type FormatName } from '../formats';

const PART_OF_EPUB = /(?:^|\/)META-INF\/container\.xml$|\.opf$/i;
/** A chapter may be saved as `07` or `Chapter 7`, with no extension. */
const BARE_CHAPTER = /(?:^|\/)(?:(?:ch|chapter)[ _-]?)?\d{1,3}$|(?:^|\/)(?:prologue|epilogue)$/i;

/** What the names of its entries make a ZIP file. Undefined if none of them can be read. */
export function kindOfArchive(names: readonly string[]): FormatName | 'epub' | undefined {
  if (names.includes('META-INF/container.xml')) return 'epub';
  const format = formatByEntries(names);
  if (format) return format;
  const manuscripts = names.filter((name) => !isSystemPath(name) && isManuscriptName(name));
  // An author's folder may hold an unpacked EPUB too, which a script has built from it.
  const sources = manuscripts.filter(
    (name) => !/\.(?:x?html?|txt)$|(?:readme|licen[cs]e)\.\w+$/i.test(name),
  );
  if (sources.length === 0 && names.some((name) => PART_OF_EPUB.test(name))) return 'epub';
  return manuscripts.length > 0 || names.some(isEpubName) ? 'folder' : undefined;
}

export function isManuscriptName(path: string): boolean {
  return formatByExtension(path) !== undefined || BARE_CHAPTER.test(path);
}

export function isEpubName(path: string): boolean {
  return /\.epub$/i.test(path) && !isSystemPath(path);
}
