import { SaxesParser } from 'saxes';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { Namespaces } from './namespaces';
import type { XmlElement } from './xml-element';

export interface XmlOptions {
  /** What to call the XML in errors, such as its path in an archive. */
  name: string;
  limits: ConversionLimits;
  /**
   * The prefix to give each namespace URI, whichever one the file chose; '' for none. Without
   * this, names stay as written.
   */
  prefixes?: ReadonlyMap<string, string>;
  /** Sees each finished element. When it returns true the element is left out of the tree. */
  consume?: (element: XmlElement, parent: XmlElement) => boolean;
}

/** Parses XML into a tree of elements and text, or throws a ManuscriptError. */
export function parseXml(source: string | Uint8Array, options: XmlOptions): XmlElement {
  const { name, limits, prefixes, consume } = options;
  const parser = new SaxesParser({ position: false });
  const namespaces = prefixes && new Namespaces(prefixes);
  const document: XmlElement = { name: '', attributes: {}, children: [] };
  const ancestors: XmlElement[] = [];
  let current = document;

  const addText = (text: string): void => {
    if (current !== document) current.children.push(text);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (ancestors.push(current) > limits.markupDepth) throw tooDeep(limits);
    current = {
      name: tag.name,
      attributes: tag.attributes as Record<string, string>,
      children: [],
    };
    namespaces?.enter(current);
  });
  parser.on('closetag', () => {
    const element = current;
    current = ancestors.pop() ?? document;
    namespaces?.leave(element);
    if (!consume?.(element, current)) current.children.push(element);
  });
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    throw new ManuscriptError('UNSAFE', `"${name}" declares XML entities, which are not allowed.`);
  });
  parser.on('error', ({ message }) => {
    throw new ManuscriptError(
      'DAMAGED',
      `The file is damaged: "${name}" is not well-formed XML (line ${parser.line}: ${message})`,
    );
  });
  parser.write((typeof source === 'string' ? source : decodeXml(source)).trimStart()).close();
  return document.children[0] as XmlElement;
}

export function tooDeep({ markupDepth }: ConversionLimits): ManuscriptError {
  return new ManuscriptError(
    'OVER_LIMIT',
    `The manuscript's markup is nested more than ${markupDepth} levels deep.`,
  );
}

/** Word files and EPUBs allow UTF-8 and UTF-16 only. */
function decodeXml(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}
