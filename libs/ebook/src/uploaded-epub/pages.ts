import { isUtf8 } from 'node:buffer';
import { decodeHTML } from 'entities/decode';
import { ManuscriptError } from '../model/manuscript-error';
import type { XmlElement, XmlNode } from '../xml/xml-element';
import type { Publication } from './open-publication';
import { NCX, XHTML } from './opf';
import {
  decodeFile,
  encodingDeclaredIn,
  findAll,
  localName,
  named,
  parseXmlFile,
  type XmlFile,
} from './xml-file';

/** An XHTML file or the NCX. It is written back only if it has changed. */
export interface Page extends XmlFile {
  changed: boolean;
}

const UNREAD = /^(head|script|style|rt|rp|template)$/;
const BLOCK =
  /^(p|div|h[1-6]|li|dt|dd|tr|pre|blockquote|section|article|aside|header|footer|figure|figcaption|caption|table|hr|text)$/;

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
  try {
    const file = parseXmlFile(path, decodeFile(bytes), limits);
    if (file.wasMended) {
      warnings.add(
        'EPUB_MARKUP',
        `"${path}" had characters that XML does not allow. They were mended.`,
      );
    }
    return { ...file, changed: mendEncoding(file, bytes, book) || file.wasMended };
  } catch (error) {
    if (!(error instanceof ManuscriptError) || error.code !== 'DAMAGED') throw error;
    warnings.add(
      'EPUB_MALFORMED_PAGE',
      `"${path}" is not well-formed XML and was left as it is. Some readers will not show it: export the EPUB again.`,
    );
    return undefined;
  }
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

/** The words in reading order, with a blank line between blocks. */
export function bookText(pages: Map<string, Page>, { opf, files }: Publication): string {
  const navigation = opf.itemWith('nav')?.path;
  const texts = opf.readingOrder.map(({ path, mediaType }) => {
    if (!path || path === navigation || !/html|svg/.test(mediaType)) return '';
    const page = pages.get(path);
    return page ? plainText(page.root) : strippedText(decodeFile(files.read(path)));
  });
  return texts.filter(Boolean).join('\n\n');
}

export function plainText(element: XmlElement): string {
  const parts: string[] = [];
  const visit = (node: XmlNode, keepsLines: boolean): void => {
    if (typeof node === 'string') {
      parts.push(keepsLines ? node : node.replace(/[\t\r\n]/g, ' '));
      return;
    }
    const name = localName(node);
    if (UNREAD.test(name)) return;
    const edge = BLOCK.test(name) ? '\n\n' : /^t[dh]$/.test(name) ? ' ' : '';
    parts.push(name === 'br' ? '\n' : edge);
    for (const child of node.children) visit(child, keepsLines || name === 'pre');
    parts.push(edge);
  };
  visit(element, false);
  return tidy(parts.join(''));
}

function strippedText(markup: string): string {
  const body = markup.slice(Math.max(markup.search(/<body\b/i), 0)).replace(/\s+/g, ' ');
  const text = body.replace(/<\/?(\w*)[^<>]*>/g, (_, name: string) =>
    BLOCK.test(name) ? '\n\n' : /^(br|td|th)$/.test(name) ? '\n' : '',
  );
  return tidy(decodeHTML(text));
}

function tidy(text: string): string {
  return text
    .replace(/ {2,}/g, ' ')
    .replace(/ \n ?|\n /g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
