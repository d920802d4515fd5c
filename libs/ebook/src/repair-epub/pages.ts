import { isUtf8 } from 'node:buffer';
import type { XmlElement } from '../support/xml/xml-element';
import type { Publication } from './open-publication';
import { NCX, XHTML } from './opf';
import {
  encodingDeclaredIn,
  findAll,
  localName,
  named,
  parseIfWellFormed,
  warnIfMended,
  type XmlFile,
} from './xml-file';

/** An XHTML file or the NCX. It is written back only if it has changed. */
export interface Page extends XmlFile {
  changed: boolean;
}

/** By path. A file that is not well-formed is absent, and stays in the book as it came. */
export function readPages(book: Publication): Map<string, Page> {
  const pages = new Map<string, Page>();
  for (const { path, mediaType } of book.opf.items) {
    if (!path || pages.has(path) || (mediaType !== XHTML && mediaType !== NCX)) continue;
    const page = readPage(path, book);
    if (page) pages.set(path, page);
  }
  return pages;
}

function readPage(path: string, book: Publication): Page | undefined {
  const { files, limits, warnings } = book;
  const bytes = files.read(path);
  const file = parseIfWellFormed(path, bytes, limits);
  if (!file) {
    warnings.add(
      'EPUB_MALFORMED_PAGE',
      `"${path}" is not well-formed XML and was left as it is. Some readers will not show it: export the EPUB again.`,
    );
    return undefined;
  }
  warnIfMended(file, warnings);
  return { ...file, changed: mendEncoding(file, bytes, book) || file.wasMended };
}

/** Kindle reads a page that declares no encoding as Latin-1. */
function mendEncoding({ path, root }: XmlFile, bytes: Buffer, { warnings }: Publication): boolean {
  const declared = encodingDeclaredIn(bytes);
  if (
    isUtf8(bytes) &&
    (/^utf-8$/i.test(declared ?? '') || (!declared && localName(root) === 'ncx'))
  ) {
    return false;
  }
  for (const { attributes } of findAll(root, 'meta')) {
    if (attributes.charset) attributes.charset = 'utf-8';
    if (/^content-type$/i.test(attributes['http-equiv'] ?? ''))
      attributes.content = 'text/html; charset=utf-8';
  }
  warnings.add(
    'EPUB_ENCODING',
    `"${path}" was not declared as UTF-8, or was not in it. It now is.`,
  );
  return true;
}

export function declareLanguage(pages: Iterable<Page>, language: string, book: Publication): void {
  for (const page of pages) {
    const { attributes } = page.root;
    if (localName(page.root) !== 'html' || attributes.lang || attributes['xml:lang']) continue;
    attributes['xml:lang'] = language;
    attributes.lang = book.opf.isEpub3 ? language : undefined;
    page.changed = true;
    book.warnings.add(
      'EPUB_LANGUAGE',
      `Some pages did not declare their language. They are now marked "${language}".`,
    );
  }
}

export function bodyOf({ root }: Page): XmlElement | undefined {
  return named(root, 'body')[0];
}
