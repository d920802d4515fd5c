import { isAscii, isUtf8 } from 'node:buffer';
import { ManuscriptError } from '../../model/manuscript-error';
import type { ReadContext } from '../../model/reader';
import { tooDeep } from '../../support/xml/parse-xml';

export interface Control {
  word: string;
  value: number | undefined;
}

export interface Group {
  /** Its first control word, which names what a group is for. */
  name: string;
  /** Marked `\*`: a reader that does not know the name skips the group. */
  optional: boolean;
  nodes: RtfNode[];
}

/** A string holds bytes, one to a character, since only the font says what they mean. */
export type RtfNode = string | Control | Group;

const PLAIN_TEXT = /[^\\{}\r\n]+/y;
const [BACKSLASH, OPEN, CLOSE, CR, LF, SPACE, MINUS] = [...'\\{}\r\n -'].map((one) =>
  one.charCodeAt(0),
);
const LONGEST_WORD = 32;

export function isGroup(node: RtfNode): node is Group {
  return typeof node !== 'string' && 'nodes' in node;
}

/** The file's bytes, one to a character. */
export function rtfSource(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isAscii(buffer) || !isUtf8(buffer) || buffer.includes('\\bin'))
    return buffer.toString('latin1');
  // Scripts and text editors write UTF-8 into RTF, which has no such thing.
  return buffer.toString().replace(/[\x80-\uffff]+/g, (text) => {
    return `{\\uc0${text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0)}`)}}`;
  });
}

/** Gives what the outermost group holds, a node at a time, so that a book is never one tree. */
export function* parseRtf(source: string, context: ReadContext): Generator<RtfNode> {
  const start = source.indexOf('{\\rtf');
  if (start < 0) throw damaged('it does not begin as RTF does');
  const parser = new Parser(source, start + 1, context);
  const lastParagraph = source.lastIndexOf('\\par');
  for (;;) {
    const node = parser.next(0);
    if (node !== undefined) yield node;
    // One closing brace too many must not cost the rest of the book.
    else if (parser.isAtEnd || parser.at > lastParagraph) return;
  }
}

function damaged(cause: string): ManuscriptError {
  return new ManuscriptError('DAMAGED', `The RTF file is damaged: ${cause}.`);
}

class Parser {
  /** How many characters follow each `\u` for programs that do not know it. */
  private fallbackLength = 1;
  private paragraphsLeft: number;

  constructor(
    private readonly source: string,
    public at: number,
    private readonly context: ReadContext,
  ) {
    this.paragraphsLeft = context.paragraphLimit ?? Infinity;
  }

  get isAtEnd(): boolean {
    return this.at >= this.source.length || this.paragraphsLeft <= 0;
  }

  /** Undefined at the end of the group. */
  next(depth: number): RtfNode | undefined {
    const text = this.isAtEnd ? '' : this.readText();
    if (text !== '') return text;
    if (this.isAtEnd) return this.checkEnding();
    const code = this.source.charCodeAt(this.at++);
    if (code === CLOSE) return undefined;
    return code === OPEN ? this.readGroup(depth + 1) : this.readControl();
  }

  /** Programs forget a closing brace, but a file that stops in mid-text has lost its end. */
  private checkEnding(): undefined {
    if (this.paragraphsLeft <= 0 || /\}[\s\0]*$/.test(this.source.slice(-1000))) return undefined;
    throw damaged('it is cut off before its end');
  }

  private readGroup(depth: number): Group {
    if (depth > this.context.limits.markupDepth) throw tooDeep(this.context.limits);
    const group: Group = { name: '', optional: false, nodes: [] };
    const { fallbackLength } = this;
    for (let node; (node = this.next(depth)) !== undefined;) {
      if (group.nodes.length === 0 && typeof node !== 'string' && 'word' in node) {
        if (node.word === '*') {
          group.optional = true;
          continue;
        }
        group.name = node.word;
      }
      group.nodes.push(node);
    }
    this.fallbackLength = fallbackLength;
    return group;
  }

  /** Joins escaped bytes to their neighbours, since one character may take two of them. */
  private readText(): string {
    const { source } = this;
    let text = '';
    while (this.at < source.length) {
      const code = source.charCodeAt(this.at);
      if (code === OPEN || code === CLOSE) break;
      if (code === CR || code === LF) {
        this.at++;
      } else if (code !== BACKSLASH) {
        PLAIN_TEXT.lastIndex = this.at;
        PLAIN_TEXT.test(source);
        text += source.slice(this.at, (this.at = PLAIN_TEXT.lastIndex));
      } else if (source[this.at + 1] === "'") {
        text += String.fromCharCode(Number.parseInt(source.slice(this.at + 2, (this.at += 4)), 16));
      } else if ('\\{}'.includes(source[this.at + 1])) {
        text += source[(this.at += 2) - 1];
      } else {
        break;
      }
    }
    return text;
  }

  private readControl(): RtfNode {
    const control = this.readWord();
    const { word, value = 0 } = control;
    if (word === 'par') this.paragraphsLeft--;
    else if (word === 'uc') this.fallbackLength = value;
    else if (word === 'u') this.skipFallback();
    else if (word === 'bin') {
      const data = this.source.slice(this.at, (this.at += Math.max(value, 0)));
      return { name: 'bin', optional: true, nodes: [data] };
    }
    return control;
  }

  private readWord(): Control {
    const { source, at: start } = this;
    let at = start;
    while (at - start < LONGEST_WORD && isLetter(source.charCodeAt(at))) at++;
    if (at === start) {
      const symbol = source.charAt(this.at++);
      return { word: symbol === '\n' || symbol === '\r' ? 'par' : symbol, value: undefined };
    }
    const word = source.slice(start, at);
    const negative = source.charCodeAt(at) === MINUS && isDigit(source.charCodeAt(at + 1));
    if (negative) at++;
    let value: number | undefined;
    for (let code; isDigit((code = source.charCodeAt(at))); at++) {
      value = Math.min((value ?? 0) * 10 + code - 0x30, 2 ** 31);
    }
    this.at = source.charCodeAt(at) === SPACE ? at + 1 : at;
    return { word, value: negative ? -(value ?? 0) : value };
  }

  /** Some programs leave the stand-in out, so a control word is never taken for one. */
  private skipFallback(): void {
    const { source } = this;
    for (let left = this.fallbackLength; left > 0 && this.at < source.length;) {
      const code = source.charCodeAt(this.at);
      if (code === OPEN || code === CLOSE) return;
      if (code === BACKSLASH) {
        const escaped = source[this.at + 1];
        if (!"'\\{}".includes(escaped)) return;
        this.at += escaped === "'" ? 3 : 1;
      }
      this.at++;
      if (code !== CR && code !== LF) left--;
    }
  }
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
