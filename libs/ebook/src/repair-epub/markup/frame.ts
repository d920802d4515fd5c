import { textOf, type XmlElement } from '../../support/xml/xml-element';
import { elementsOf, replaceElements, type XmlFile } from '../xml-file';
import { element, isBlank, isForeign, isNamed, type PageEdit } from './page-edit';
import { XHTML_NAMESPACE } from './vocabulary';

export const XHTML_11_DOCTYPE =
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">';
const DOCTYPE = /<!DOCTYPE[^>]*>/i;
const SOUND_DOCTYPES = {
  epub2:
    /^<!DOCTYPE\s+html\s+PUBLIC\s+["']-\/\/W3C\/\/DTD XHTML 1\.1\/\/EN["']\s+["']http:\/\/www\.w3\.org\/TR\/xhtml11\/DTD\/xhtml11\.dtd["']\s*>$/,
  epub3: /^<!DOCTYPE\s+html(?:\s+SYSTEM\s+["']about:legacy-compat["'])?\s*>$/,
};
const CONTENT_TYPE = 'text/html; charset=utf-8';
const IN_HEAD = [
  'title',
  'meta',
  'link',
  'style',
  'script',
  'base',
  'object',
  'noscript',
  'template',
];

/** Makes the page an `html` in XHTML's namespace, with one `head` that has a title, and one `body`. */
export function repairFrame(page: XmlFile, title: string, edit: PageEdit): void {
  const { isEpub3 } = edit.vocabulary;
  const doctype = DOCTYPE.exec(page.prolog)?.[0];
  if (doctype && !SOUND_DOCTYPES[isEpub3 ? 'epub3' : 'epub2'].test(doctype)) {
    page.prolog = `${isEpub3 ? '<!DOCTYPE html>' : XHTML_11_DOCTYPE}\n`;
    edit.made.add('frame');
  }
  if (page.root.name !== 'html' || page.root.attributes.xmlns !== XHTML_NAMESPACE) {
    if (page.root.name !== 'html') page.root = element('html', [page.root]);
    page.root.attributes.xmlns = XHTML_NAMESPACE;
    edit.made.add('frame');
  }
  const [head, body] = headAndBody(page.root, edit);
  moveIntoPlace(head, body, edit);
  repairTitle(head, body, title, edit);
  replaceElements(head, (one) =>
    one.name === 'meta' || one.name === 'link' ? soundEntry(one, head, edit) : undefined,
  );
}

function headAndBody(root: XmlElement, edit: PageEdit): XmlElement[] {
  const parts = root.children.filter((node) => !isBlank(node));
  if (parts.length === 2 && isNamed(parts[0], 'head') && isNamed(parts[1], 'body'))
    return [parts[0], parts[1]];
  const head = parts.find((node) => isNamed(node, 'head')) ?? element('head');
  const body = parts.find((node) => isNamed(node, 'body')) ?? element('body');
  body.children = root.children.flatMap((node) =>
    node === head ? [] : node === body ? body.children : node,
  );
  root.children = [head, body];
  edit.made.add('frame');
  return [head, body];
}

function moveIntoPlace(head: XmlElement, body: XmlElement, edit: PageEdit): void {
  const strays = new Set(
    head.children.filter(
      (node) =>
        !isBlank(node) &&
        !isNamed(node, ...IN_HEAD) &&
        (typeof node === 'string' || !isForeign(node)),
    ),
  );
  if (strays.size > 0) {
    head.children = head.children.filter((node) => !strays.has(node));
    body.children = [...strays, ...body.children];
    edit.made.add('frame');
  }
  const visit = (parent: XmlElement): void => {
    if (parent.children.every((node) => typeof node === 'string')) return;
    parent.children = parent.children.flatMap((node) => {
      if (typeof node === 'string' || isForeign(node)) return node;
      visit(node);
      const isData =
        edit.vocabulary.isEpub3 && (node.attributes.itemprop ?? node.attributes.property);
      if (isData || !/^(?:html|head|body|title|meta|link|style|base)$/.test(node.name)) return node;
      edit.made.add('frame');
      if (/^(?:html|head|body)$/.test(node.name)) return node.children;
      head.children.push(node);
      return [];
    });
  };
  visit(body);
}

function repairTitle(head: XmlElement, body: XmlElement, fallback: string, edit: PageEdit): void {
  const titles = head.children.filter((node) => isNamed(node, 'title'));
  const text = textOf(titles[0]).trim();
  const isPlain =
    titles.length === 1 && titles[0].children.every((node) => typeof node === 'string');
  if (isPlain && (text !== '' || !edit.vocabulary.isEpub3)) return;
  const heading = textOf(elementsOf(body).find(({ name }) => /^h[1-6]$/.test(name))).trim();
  const rest = head.children.filter((node) => !isNamed(node, 'title'));
  head.children = [...rest, element('title', [text || heading || fallback])];
  edit.made.add('frame');
}

/** What replaces a `meta` or `link` that its version does not allow. */
function soundEntry(entry: XmlElement, head: XmlElement, edit: PageEdit): XmlElement[] | undefined {
  const { charset, content, name, value, property, itemprop, href, rel } = entry.attributes;
  const { isEpub3 } = edit.vocabulary;
  const header = entry.attributes['http-equiv']?.toLowerCase();
  const replaced = (attributes?: XmlElement['attributes']): XmlElement[] => {
    edit.made.add('frame');
    return attributes ? [element(entry.name, [], attributes)] : [];
  };
  if (entry.name === 'link')
    return href && (rel ?? property ?? itemprop ?? !isEpub3) ? undefined : replaced();
  if (charset !== undefined && !isEpub3)
    return replaced({ 'http-equiv': 'Content-Type', content: CONTENT_TYPE });
  if (charset !== undefined)
    return header || name || !/^utf-8$/i.test(charset) ? replaced({ charset: 'utf-8' }) : undefined;
  if (content === undefined) return replaced(name ? { name, content: value ?? '' } : undefined);
  if (!isEpub3) return undefined;
  if (header === undefined) return (name ?? property ?? itemprop) ? undefined : replaced();
  if (header !== 'content-type')
    return /^(?:refresh|default-style|content-security-policy)$/.test(header)
      ? undefined
      : replaced();
  if (head.children.some((node) => isNamed(node, 'meta') && node.attributes.charset))
    return replaced();
  return /^text\/html;\s*charset=utf-8$/i.test(content)
    ? undefined
    : replaced({ 'http-equiv': header, content: CONTENT_TYPE });
}
