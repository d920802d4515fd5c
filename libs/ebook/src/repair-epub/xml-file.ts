import { isUtf8 } from 'node:buffer';
import { decodeHTMLStrict } from 'entities/decode';
import type { ConversionLimits } from '../model/limits';
import { ManuscriptError } from '../model/manuscript-error';
import type { Warnings } from '../model/warnings';
import { decodeText } from '../support/encoding/decode-text';
import {
  escapeAttribute,
  escapeText,
  replaceForbidden,
  XML_DECLARATION,
} from '../support/xml/escape';
import { parseXml } from '../support/xml/parse-xml';
import { children, type XmlElement, type XmlNode } from '../support/xml/xml-element';

/** A parsed file that can be edited and written back. Comments inside the root do not survive. */
export interface XmlFile {
  path: string;
  /** What stands between the XML declaration and the root, such as the doctype. */
  prolog: string;
  root: XmlElement;
  /** Whether it had characters or entities that kept it from being XML. */
  wasRepaired: boolean;
}

export const XML_NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;

const PROLOG =
  /^\s*(?:<\?xml\s[^>]*>\s*)?((?:<\?[^]*?\?>\s*|<!--[^]*?-->\s*|<![dD][^>[]*(?:\[[^\]]*\]\s*)?>\s*){0,20})/;
const STRAY_AMPERSAND =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(\w{1,32};)?/g;
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f]/;
const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

export function encodingDeclaredIn(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 2048);
  return /<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];
}

export function decodeFile(bytes: Buffer): string {
  if (isUtf8(bytes) && !bytes.subarray(0, 4).includes(0)) return new TextDecoder().decode(bytes);
  return decodeText(bytes, { declaredEncoding: encodingDeclaredIn(bytes) }).text;
}

/** Forgives HTML's named entities, bare ampersands and control characters. */
export function parseXmlFile(path: string, bytes: Buffer, limits: ConversionLimits): XmlFile {
  const source = decodeFile(bytes);
  const prolog = PROLOG.exec(source)?.[1] ?? '';
  const knowsEntities = /DTD XHTML/.test(prolog);
  let wasRepaired = CONTROL_CHARACTER.test(source);
  const xml = (wasRepaired ? replaceForbidden(source) : source).replace(
    STRAY_AMPERSAND,
    (match, entity?: string) => {
      if (match.startsWith('<')) return match;
      wasRepaired ||= !entity || !knowsEntities;
      return escapeAttribute(decodeHTMLStrict(match));
    },
  );
  return { path, prolog, root: parseXml(xml, { name: path, limits }), wasRepaired };
}

/** Undefined for what is not XML even so. What is unsafe or past a limit still throws. */
export function parseIfWellFormed(
  path: string,
  bytes: Buffer,
  limits: ConversionLimits,
): XmlFile | undefined {
  try {
    return parseXmlFile(path, bytes, limits);
  } catch (error) {
    if (error instanceof ManuscriptError && error.code === 'DAMAGED') return undefined;
    throw error;
  }
}

export function warnIfRepaired({ path, wasRepaired }: XmlFile, warnings: Warnings): void {
  if (!wasRepaired) return;
  warnings.add(
    'EPUB_MARKUP',
    `"${path}" had characters that XML does not allow. They were repaired.`,
  );
}

export function serializeXmlFile({ prolog, root }: XmlFile): string {
  const isPage = localName(root) === 'html';
  const serialize = (node: XmlNode): string => {
    if (typeof node === 'string') return escapeText(node);
    const attributes = Object.entries(node.attributes)
      .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`))
      .join('');
    // Readers that parse pages as HTML take `<title/>` or `<a/>` for a start tag.
    const closesItself = node.children.length === 0 && (!isPage || VOID_ELEMENT.test(node.name));
    if (closesItself) return `<${node.name}${attributes}/>`;
    return `<${node.name}${attributes}>${node.children.map(serialize).join('')}</${node.name}>`;
  };
  return `${XML_DECLARATION}${prolog}${serialize(root)}\n`;
}

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Child elements by their name, whatever its prefix. */
export function named(parent: XmlElement | undefined, name: string): XmlElement[] {
  return children(parent).filter((element) => localName(element) === name);
}

/** The element and all below it, in document order. */
export function elementsOf(root: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(root);
  for (const node of root.children) if (typeof node !== 'string') elementsOf(node, found);
  return found;
}

export function findAll(root: XmlElement, name: string): XmlElement[] {
  return elementsOf(root).filter((element) => localName(element) === name);
}

/** From the leaves up, swaps each element for what `replace` returns, if it returns anything. */
export function replaceElements(
  parent: XmlElement,
  replace: (element: XmlElement) => XmlNode[] | undefined,
): void {
  parent.children = parent.children.flatMap((node) => {
    if (typeof node === 'string') return node;
    replaceElements(node, replace);
    return replace(node) ?? node;
  });
}

export function hasToken(list: string | undefined, token: string): boolean {
  return list?.split(/\s+/).includes(token) ?? false;
}
