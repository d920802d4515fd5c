/** Old readers fail on files over about 260 KB. The rest is room for the head and closing tags. */
const HARD_LIMIT = 236_000;
/** From this size on, a file ends at the next boundary between blocks. */
const SOFT_LIMIT = 200_000;

const TOKEN = /<(\/?)(\w+)[^>]*>|[^<]+/g;
const HOLDS_BLOCKS = new Set(['section', 'div', 'blockquote', 'ul', 'ol', 'table', 'tbody', 'dl']);
const NEVER_STARTS_A_FILE = new Set(['dd', 'caption', 'thead', 'tbody']);

interface OpenElement {
  name: string;
  tag: string;
  items: number;
}

/**
 * Cuts the writer's own markup into well-formed pieces that each fit a file: between blocks where
 * it can, and between words where one block is too large.
 */
export function splitPage(markup: string): string[] {
  if (markup.length * 3 <= HARD_LIMIT || Buffer.byteLength(markup) <= HARD_LIMIT) return [markup];
  const splitter = new Splitter();
  for (const [token, slash, name] of markup.matchAll(TOKEN)) {
    if (name === undefined) splitter.text(token);
    else if (slash) splitter.endTag(token);
    else splitter.startTag(token, name);
  }
  return splitter.finish();
}

class Splitter {
  private readonly pieces: string[] = [];
  private readonly open: OpenElement[] = [];
  private piece = '';
  private bytes = 0;
  private followsHeading = false;

  startTag(tag: string, name: string): void {
    if (!NEVER_STARTS_A_FILE.has(name) && this.isFull()) this.cut();
    const parent = this.open.at(-1);
    if (parent && name === 'li') parent.items++;
    if (!tag.endsWith('/>')) this.open.push({ name, tag, items: 0 });
    this.append(tag);
  }

  endTag(tag: string): void {
    this.open.pop();
    this.followsHeading = /^<\/h\d/.test(tag);
    this.append(tag);
  }

  text(text: string): void {
    let rest = text;
    while (rest !== '\n' && !fits(rest, HARD_LIMIT - this.bytes)) {
      const end = breakPoint(rest, HARD_LIMIT - this.bytes);
      this.append(rest.slice(0, end));
      this.cut();
      rest = rest.slice(end);
    }
    this.append(rest);
  }

  finish(): string[] {
    return [...this.pieces, this.piece];
  }

  private isFull(): boolean {
    if (this.bytes < SOFT_LIMIT) return false;
    if (this.bytes >= HARD_LIMIT) return true;
    return !this.followsHeading && this.open.every(({ name }) => HOLDS_BLOCKS.has(name));
  }

  private append(markup: string): void {
    this.piece += markup;
    this.bytes += Buffer.byteLength(markup);
  }

  private cut(): void {
    this.pieces.push(this.piece + this.open.map(closingTag).reverse().join(''));
    this.piece = this.open.map((element, at) => reopeningTag(element, this.open[at + 1])).join('');
    this.bytes = Math.min(Buffer.byteLength(this.piece), SOFT_LIMIT / 2);
  }
}

function closingTag({ name }: OpenElement): string {
  return name === 'dt' ? '</dt><dd></dd>' : `</${name}>`;
}

function reopeningTag({ name, tag, items }: OpenElement, child?: OpenElement): string {
  if (name === 'p' && tag === '<p>') return '<p class="continued">';
  if (name === 'li') return '<li class="continued">';
  if (name === 'dd') return '<dt></dt><dd>';
  if (name === 'section') return tag.replace(/ (epub:type|role)=[^>]*/, '');
  if (name !== 'ol') return tag.replace(/ id="[^"]*"/, '');
  const [, start = '1', rest] = /^<ol(?: start="(-?\d+)")?(.*)/.exec(tag) ?? [];
  return `<ol start="${Number(start) + items - (child ? 1 : 0)}"${rest}`;
}

function fits(text: string, room: number): boolean {
  return text.length <= room && Buffer.byteLength(text) <= room;
}

/** The end of the last whole sentence or word that fits, never inside an entity or a character. */
function breakPoint(text: string, room: number): number {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(Math.max(room, 0)));
  const fitting = text.slice(0, read);
  const sentenceEnd = Math.max(fitting.lastIndexOf('. ') + 1, fitting.lastIndexOf('。') + 1);
  if (sentenceEnd > Math.max(read - 2000, 0)) return sentenceEnd;
  const wordEnd = Math.max(fitting.lastIndexOf(' '), fitting.lastIndexOf('\n')) + 1;
  if (wordEnd > read - 2000) return wordEnd;
  const entity = fitting.lastIndexOf('&');
  return entity > fitting.lastIndexOf(';') ? entity : read;
}
