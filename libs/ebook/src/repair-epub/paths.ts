import { posix } from 'node:path';
import type { XmlElement } from '../support/xml/xml-element';

const REFERRING = ['src', 'href', 'xlink:href', 'data'];

export interface Target {
  /** From the root of the archive. */
  path: string;
  fragment?: string;
}

/** Where a reference in the file `from` leads. Undefined for one that leaves the book. */
export function resolveHref(from: string, href: string | undefined): Target | undefined {
  if (href === undefined || /^\s*([a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return undefined;
  const [address, fragment] = href.trim().split('#');
  const file = decode(address.split('?')[0]);
  const path = file === '' ? from : posix.join(posix.dirname(from), file);
  return { path, fragment: fragment && decode(fragment) };
}

export function isRemote(href: string): boolean {
  return /^\s*(?:https?:|ftp:)?\/\//i.test(href);
}

/** The attribute by which an element refers to another file. */
export function referringAttribute({ attributes }: XmlElement): string | undefined {
  return REFERRING.find((name) => attributes[name] !== undefined);
}

export function targetOf(from: string, element: XmlElement): Target | undefined {
  return resolveHref(from, element.attributes[referringAttribute(element) ?? '']);
}

export function relativeHref(from: string, to: string): string {
  const path = posix.relative(`/${posix.dirname(from)}`, `/${to}`);
  return path.split('/').map(encodeURIComponent).join('/');
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
