import type { XmlElement, XmlNode } from '../support/xml/xml-element';
import type { Publication } from './open-publication';
import type { Page } from './pages';
import { localName, parseIfWellFormed } from './xml-file';

const UNREAD = /^(head|script|style|rt|rp|template)$/;
const BLOCK =
  /^(p|div|h[1-6]|li|dt|dd|tr|pre|blockquote|section|article|aside|header|footer|figure|figcaption|caption|table|hr|text)$/;

/** The words in reading order, with a blank line between blocks. */
export function bookText(pages: Map<string, Page>, { opf, files, limits }: Publication): string {
  const navigation = opf.itemWith('nav')?.path;
  const texts = opf.readingOrder.map(({ path, mediaType }) => {
    if (!path || path === navigation || !/html|svg/.test(mediaType)) return '';
    const page = pages.get(path) ?? parseIfWellFormed(path, files.read(path), limits);
    return page ? plainText(page.root) : '';
  });
  return texts.filter(Boolean).join('\n\n');
}

export function plainText(element: XmlElement): string {
  let text = '';
  visitText(element, (part) => (text += part));
  return normalizeSpace(text);
}

/** The pages' words, and where in them each page (`path#`) and each id (`path#id`) begins. */
export function textWithOffsets(pages: Page[]): { text: string; offsets: Map<string, number> } {
  const offsets = new Map<string, number>();
  let text = '';
  for (const { path, root } of pages) {
    const mark = (id: string): unknown => offsets.set(`${path}#${id}`, text.length);
    mark('');
    visitText(root, (part) => (text += part), mark);
  }
  return { text, offsets };
}

function visitText(
  root: XmlElement,
  add: (text: string) => void,
  mark?: (id: string) => void,
): void {
  const visit = (node: XmlNode, keepsLines: boolean): void => {
    if (typeof node === 'string') return add(keepsLines ? node : node.replace(/[\t\r\n]/g, ' '));
    const name = localName(node);
    if (UNREAD.test(name)) return;
    if (node.attributes.id) mark?.(node.attributes.id);
    const edge = BLOCK.test(name) ? '\n\n' : /^t[dh]$/.test(name) ? ' ' : '';
    add(name === 'br' ? '\n' : edge);
    for (const child of node.children) visit(child, keepsLines || name === 'pre');
    add(edge);
  };
  visit(root, false);
}

function normalizeSpace(text: string): string {
  return text
    .replace(/ {2,}/g, ' ')
    .replace(/ \n ?|\n /g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
