import { decodeHTML } from 'entities/decode';
import type { XmlElement, XmlNode } from '../support/xml/xml-element';
import type { Publication } from './open-publication';
import type { Page } from './pages';
import { decodeFile, localName } from './xml-file';

const UNREAD = /^(head|script|style|rt|rp|template)$/;
const BLOCK =
  /^(p|div|h[1-6]|li|dt|dd|tr|pre|blockquote|section|article|aside|header|footer|figure|figcaption|caption|table|hr|text)$/;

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
