import type { Link } from '../../model/source/runs';

export interface Field {
  instruction: string;
  /** Whether the instruction is over and the stored result has begun. */
  showing: boolean;
  /** These hold for the result, and pass to the fields inside it. */
  link?: Link;
  hidden: boolean;
  /** The bookmark around a note's mark, when the field cites that note again. */
  citedNote?: string;
  contents?: boolean;
  symbol?: { font?: string; code: number };
  ruby?: { base: string; annotation: string };
}

/** Before it had an element for ruby, Word raised the reading with an equation field. */
const RUBY = /\\o\s?(?:\\a[cdlr]\s?)?\(\\s\s?\\up\s?\d{1,4}\(([^()]{0,200})\)[,;]([^()]{1,200})\)/i;

/** Word's fields nest, and may run over many paragraphs. */
export class Fields {
  private readonly open: Field[] = [];

  get link(): Link | undefined {
    return this.open.at(-1)?.link;
  }

  get hidesText(): boolean {
    const field = this.open.at(-1);
    return field !== undefined && (field.hidden || !field.showing);
  }

  begin(instruction = ''): void {
    this.open.push({ instruction, showing: false, link: this.link, hidden: this.hidesText });
  }

  instruct(text: string): void {
    const field = this.open.at(-1);
    if (field && !field.showing) field.instruction += text;
  }

  /** Ends the instruction. Returns the field, unless that has happened already. */
  separate(): Field | undefined {
    const field = this.open.at(-1);
    if (!field || field.showing) return undefined;
    field.showing = true;
    interpret(field);
    return field;
  }

  end(): Field | undefined {
    return this.open.pop();
  }

  /** An instruction that a paragraph leaves open must not swallow the rest of the book. */
  endParagraph(): void {
    while (this.open.at(-1)?.showing === false) this.open.pop();
  }

  /** Closes a contents field that has lost its end, for the same reason. */
  abandon(): void {
    this.open.length = 0;
  }
}

function interpret(field: Field): void {
  const [name = '', ...words] = field.instruction.match(/"[^"]*"|[^\s"]+/g) ?? [];
  const unquote = (word = ''): string => word.replaceAll('"', '');
  const option = (flag: string): string | undefined =>
    words.includes(flag) ? unquote(words[words.indexOf(flag) + 1]) : undefined;
  const subject = words[0]?.startsWith('\\') ? '' : unquote(words[0]);
  switch (name.toUpperCase()) {
    case 'HYPERLINK':
      field.link = toLink(subject, option('\\l')) ?? field.link;
      break;
    case 'REF':
    case 'PAGEREF':
      if (words.includes('\\h')) field.link ??= toLink(undefined, subject);
      break;
    case 'NOTEREF':
      field.citedNote = subject;
      break;
    case 'SYMBOL':
      field.symbol = { font: option('\\f'), code: Number(subject) };
      break;
    case 'EQ': {
      const ruby = RUBY.exec(field.instruction);
      if (ruby) field.ruby = { base: ruby[2], annotation: ruby[1] };
      field.hidden ||= ruby !== null;
      break;
    }
    case 'TOC':
      // With a label after these switches it lists figures or tables, which the navigation does not replace.
      field.contents = !['\\c', '\\a'].some((flag) => /^[^\\]/.test(option(flag) ?? ''));
      field.hidden ||= field.contents;
  }
}

export function toLink(url: string | undefined, anchor: string | undefined): Link | undefined {
  if (url?.startsWith('#')) return { kind: 'internalLink', anchor: url.slice(1) };
  if (url) return { kind: 'externalLink', url: anchor ? `${url}#${anchor}` : url };
  return anchor && anchor !== '_top' ? { kind: 'internalLink', anchor } : undefined;
}
