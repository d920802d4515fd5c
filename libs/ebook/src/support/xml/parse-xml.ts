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
  /** When it returns true for a finished element, the rest of the XML is not read. */
  until?: (element: XmlElement) => boolean;
}

type XmlSource = string | Uint8Array | Iterable<Uint8Array>;

/** The parser cannot be stopped inside a piece of text, so it is given short ones. */
const PIECE_BYTES = 65_536;

/** Parses XML into a tree of elements and text, or throws a ManuscriptError. */
export function parseXml(source: XmlSource, options: XmlOptions): XmlElement {
  const { name, limits, prefixes, consume, until } = options;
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
  const close = (): void => {
    const element = current;
    current = ancestors.pop() ?? document;
    namespaces?.leave(element);
    if (!consume?.(element, current)) current.children.push(element);
  };
  let stopped = false;
  parser.on('closetag', () => {
    stopped = until?.(current) ?? false;
    close();
    if (!stopped) return;
    while (current !== document) close();
    parser.off('opentag');
    parser.off('closetag');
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
  for (const text of decodeXml(source)) {
    parser.write(text);
    if (stopped) break;
  }
  if (!stopped) parser.close();
  return document.children[0] as XmlElement;
}

export function tooDeep({ markupDepth }: ConversionLimits): ManuscriptError {
  return new ManuscriptError(
    'OVER_LIMIT',
    `The manuscript's markup is nested more than ${markupDepth} levels deep.`,
  );
}

function* decodeXml(source: XmlSource): Generator<string> {
  if (typeof source === 'string') {
    yield source.trimStart();
    return;
  }
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const bytes of ArrayBuffer.isView(source) ? [source] : source) {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const first = !decoder;
      decoder ??= new TextDecoder(encodingOf(bytes));
      const text = decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true });
      yield first ? text.trimStart() : text;
    }
  }
}

/** Word files and EPUBs allow UTF-8 and UTF-16 only. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}
