import { isUtf8 } from 'node:buffer';
import { ManuscriptError } from '../../model/manuscript-error';
import { Namespaces } from './namespaces';
import { parseXml, tooDeep, type XmlOptions } from './parse-xml';
import type { XmlElement } from './xml-element';

export interface ScanOptions extends Omit<XmlOptions, 'until'> {
  /** The name of an element that repeats word for word. Equal ones become one object. */
  repeated?: string;
}

interface Tag {
  name: string;
  attributes: XmlElement['attributes'];
  empty: boolean;
  declares: boolean;
}

/** A larger file is parsed in pieces, to spare memory. */
const LARGEST_BYTES = 32 * 1024 * 1024;
const MOST_REMEMBERED = 20_000;
const DECLARATION = /^(?:\xef\xbb\xbf)?\s*(?:<\?xml\s[^<>]*\?>\s*)?/;
const NAME = /[^\s<>/="']+/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const ENCODED = /[&\r\x80-\xff]/;
const REFERENCE = /&(?:#x([\da-fA-F]+);|#(\d+);|(\w+);)?/g;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const SLASH = 0x2f;
const GREATER = 0x3e;

class Malformed extends Error {}

/**
 * Gives what `parseXml` gives, several times faster, for the plain XML that word processors write:
 * the same few tags thousands of times, each of which is parsed once. Anything else, and the naming
 * of any fault, is left to `parseXml`. It forgives some faults, so it is no test of a file.
 */
export function scanXml(bytes: Buffer, options: ScanOptions): XmlElement {
  const plain = bytes.length <= LARGEST_BYTES && !bytes.includes(0) && isUtf8(bytes);
  // Markup is ASCII, so only text and values need decoding, and most of those do not either.
  const text = plain ? bytes.toString('latin1').replace(DECLARATION, '') : '';
  if (!text.startsWith('<') || /<[!?]/.test(text)) return parseXml(bytes, options);
  try {
    return new Scanner(text, options).read();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    parseXml(bytes, { ...options, consume: () => true });
    throw new ManuscriptError(
      'DAMAGED',
      `The file is damaged: "${options.name}" is not well-formed XML.`,
    );
  }
}

class Scanner {
  private at = 0;
  private readonly tags = new Map<string, Tag>();
  private readonly repeats = new Map<string, XmlElement>();
  private readonly namespaces?: Namespaces;
  private readonly repeatStart: string;
  private readonly repeatEnd: string;

  constructor(
    private readonly text: string,
    private readonly options: ScanOptions,
  ) {
    this.namespaces = options.prefixes && new Namespaces(options.prefixes);
    this.repeatStart = `<${options.repeated ?? ''}>`;
    this.repeatEnd = `</${options.repeated ?? ''}>`;
  }

  read(): XmlElement {
    const root = this.readElement(1);
    if (/[^ \t\r\n]/.test(this.text.slice(this.at))) throw new Malformed();
    return root;
  }

  private readElement(depth: number): XmlElement {
    if (depth > this.options.limits.markupDepth) throw tooDeep(this.options.limits);
    const { name, attributes, empty, declares } = this.readTag();
    const element: XmlElement = { name, attributes, children: [] };
    if (declares || this.namespaces?.renamesAny) this.namespaces?.enter(element);
    if (!empty) this.readContent(element, name, depth);
    if (declares) this.namespaces?.leave(element);
    return element;
  }

  private readContent(parent: XmlElement, writtenName: string, depth: number): void {
    const { text } = this;
    const { consume } = this.options;
    for (;;) {
      const next = text.indexOf('<', this.at);
      if (next < 0) throw new Malformed();
      if (next > this.at) parent.children.push(decode(text.slice(this.at, next)));
      this.at = next;
      if (text.charCodeAt(next + 1) === SLASH) break;
      const element = this.isAtRepeated
        ? this.readRepeated(depth + 1)
        : this.readElement(depth + 1);
      if (!consume?.(element, parent)) parent.children.push(element);
    }
    const nameEnd = this.at + 2 + writtenName.length;
    const end = text.indexOf('>', nameEnd);
    if (end < 0 || !text.startsWith(writtenName, this.at + 2)) throw new Malformed();
    if (end > nameEnd && text.slice(nameEnd, end).trim() !== '') throw new Malformed();
    this.at = end + 1;
  }

  private get isAtRepeated(): boolean {
    const { text, at, repeatStart } = this;
    return (
      text.charCodeAt(at + repeatStart.length - 1) === GREATER &&
      text.startsWith(repeatStart, at) &&
      !this.namespaces?.renamesAny
    );
  }

  private readRepeated(depth: number): XmlElement {
    const end = this.text.indexOf(this.repeatEnd, this.at) + this.repeatEnd.length;
    if (end < this.at || this.repeats.size >= MOST_REMEMBERED) return this.readElement(depth);
    const source = this.text.slice(this.at, end);
    let element = this.repeats.get(source);
    if (element) {
      this.at = end;
    } else {
      element = this.readElement(depth);
      if (this.at === end) this.repeats.set(source, element);
    }
    return element;
  }

  private readTag(): Tag {
    const end = this.text.indexOf('>', this.at) + 1;
    const source = this.text.slice(this.at, end);
    let tag = this.tags.get(source);
    if (tag) {
      this.at = end;
    } else {
      tag = this.parseTag();
      // An attribute may hold a ">", and then the tag goes on.
      if (this.at === end && this.tags.size < MOST_REMEMBERED) this.tags.set(source, tag);
    }
    return tag;
  }

  private parseTag(): Tag {
    this.at++;
    const name = this.match(NAME)?.[0];
    const attributes: Tag['attributes'] = {};
    let declares = false;
    for (let found; (found = this.match(ATTRIBUTE));) {
      attributes[found[1]] = decode((found[2] ?? found[3]).replace(/\r\n|[\t\r\n]/g, ' '));
      declares ||= found[1].startsWith('xmlns');
    }
    const end = this.match(TAG_END);
    if (!name || !end) throw new Malformed();
    return { name, attributes, empty: end[1] === '/', declares };
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }
}

function decode(written: string): string {
  if (!ENCODED.test(written)) return written;
  const text = Buffer.from(written, 'latin1').toString().replace(/\r\n?/g, '\n');
  if (!text.includes('&')) return text;
  return text.replace(REFERENCE, (_, hex?: string, decimal?: string, name: string = '') => {
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
    const character =
      code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (character === undefined) throw new Malformed();
    return character;
  });
}
