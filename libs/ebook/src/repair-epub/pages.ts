import { isUtf8 } from 'node:buffer';
import type { XmlElement } from '../support/xml/xml-element';
import { parseAsHtml } from './markup/parse-as-html';
import type { Publication } from './open-publication';
import { NCX, XHTML } from './opf';
import { targetOf } from './paths';
import { isPageName } from './repair-manifest';
import {
  decodeFile,
  elementsOf,
  encodingDeclaredIn,
  findAll,
  localName,
  named,
  parseIfWellFormed,
  warnIfRepaired,
  type XmlFile,
} from './xml-file';

/** An XHTML file or the NCX. It is written back only if it has changed. */
export interface Page extends XmlFile {
  mediaType: string;
  changed: boolean;
  /** The new id for each that was invalid. */
  renamedIds?: ReadonlyMap<string, string>;
}

/** By path, with the pages that links lead to but the manifest forgot. An unreadable NCX is absent. */
export function readPages(book: Publication): Map<string, Page> {
  const { opf, files, warnings } = book;
  const pages = new Map<string, Page>();
  const types = new Map(opf.items.map(({ path, mediaType }) => [path, mediaType]));
  const unlisted = new Set(files.paths.filter((path) => isPageName(path) && !types.has(path)));
  // The loop also meets the entries that it adds.
  for (const [path, mediaType] of types) {
    const page =
      path && (mediaType === XHTML || mediaType === NCX) && readPage(path, mediaType, book);
    if (!page) continue;
    pages.set(page.path, page);
    for (const element of unlisted.size > 0 ? elementsOf(page.root) : []) {
      const target = targetOf(page.path, element)?.path ?? '';
      if (!unlisted.delete(target)) continue;
      types.set(target, XHTML);
      opf.addItem(target, XHTML, 'page');
      warnings.add(
        'EPUB_MANIFEST',
        `"${target}" is used but was not listed in the EPUB. It was added.`,
      );
    }
  }
  return pages;
}

function readPage(path: string, mediaType: string, book: Publication): Page | undefined {
  const { files, limits, warnings } = book;
  const bytes = files.read(path);
  const parsed = parseIfWellFormed(path, bytes, limits);
  if (parsed) warnIfRepaired(parsed, warnings);
  else if (mediaType === NCX) return undefined;
  else {
    warnings.add(
      'EPUB_MALFORMED_PAGE',
      `"${path}" was not well-formed XML. It was rewritten as a browser would read it: check how it looks.`,
    );
  }
  const file = parsed ?? {
    path,
    prolog: '',
    root: parseAsHtml(decodeFile(bytes), limits),
    wasRepaired: true,
  };
  return { ...file, mediaType, changed: repairEncoding(file, bytes, book) || file.wasRepaired };
}

/** Kindle reads a page that declares no encoding as Latin-1. */
function repairEncoding(
  { path, root }: XmlFile,
  bytes: Buffer,
  { warnings }: Publication,
): boolean {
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
