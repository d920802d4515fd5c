import type { XmlElement, XmlNode } from '../../support/xml/xml-element';
import type { Vocabulary } from './vocabulary';

export type Repair = 'frame' | 'elements' | 'attributes' | 'nesting' | 'ids';

/** What the repairs of one page share. */
export interface PageEdit {
  vocabulary: Vocabulary;
  /** The kinds of repair that were needed. */
  made: Set<Repair>;
}

/** A drawing, a formula or the like, which follows other rules than XHTML's. */
export function isForeign({ name }: XmlElement): boolean {
  return name === 'svg' || name === 'math' || name.includes(':');
}

export function element(name: string, children: XmlNode[] = [], attributes = {}): XmlElement {
  return { name, attributes, children };
}

/** The element's own style comes last, and so still wins. */
export function addStyle({ attributes }: XmlElement, css: string | undefined): void {
  if (css) attributes.style = attributes.style ? `${css}; ${attributes.style}` : css;
}

export function isBlank(node: XmlNode): boolean {
  return typeof node === 'string' && !/[^ \t\r\n]/.test(node);
}

export function isNamed(node: XmlNode | undefined, ...names: string[]): node is XmlElement {
  return typeof node === 'object' && names.includes(node.name);
}

/** Replaces each run of neighbours that `belongs` picks, with the spaces among them. */
export function mapRuns(
  nodes: XmlNode[],
  belongs: (node: XmlNode) => boolean,
  replace: (run: XmlNode[]) => XmlNode,
): XmlNode[] {
  const parts: (XmlNode | XmlNode[])[] = [];
  for (const node of nodes) {
    const last = parts.at(-1);
    const joins = !isBlank(node) && belongs(node);
    if (Array.isArray(last) && (joins || isBlank(node))) last.push(node);
    else parts.push(joins ? [node] : node);
  }
  return parts.map((part) => (Array.isArray(part) ? replace(part) : part));
}
