import type { Block } from '../../model/document';
import { inlinesText } from '../../model/plain-text';
import { STYLE } from '../../model/source/runs';
import { isAttribution } from '../paragraphs/line-kinds';
import {
  hasRole,
  isAligned,
  isPlain,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import type { TextConventions } from './conventions';

export { isAttribution };

type Quote = Extract<Block, { kind: 'quote' }>;

const QUOTE_INDENT = 2;
const LONGEST_EPIGRAPH = 1500;
const MOST_EPIGRAPH_LINES = 8;

/** Marks the paragraphs that are set in from the text round them. */
export function markIndentedQuotations(items: NormalizedBlock[], { body }: TextConventions): void {
  const isIndented = (item: NormalizedBlock): item is Passage =>
    isPlain(item) &&
    !item.form &&
    !isAligned(item) &&
    (item.firstLineIndent ?? 0) >= 0 &&
    (item.indent ?? 0) - body.indent >= QUOTE_INDENT;
  const indented = items.filter(isIndented).length;
  // A chapter pasted in with other margins is no quotation.
  if (indented === 0 || (indented > 10 && indented > items.length * 0.6)) return;
  let inList = false;
  for (const item of items) {
    const isSetIn: boolean = isIndented(item);
    if (isSetIn && !inList) (item as Passage).role = 'quote';
    inList = (isSetIn && inList) || (item.kind === 'paragraph' && item.listItem !== undefined);
  }
}

/** Marks the lines that open a section and have a name under them as one quotation. */
export function markEpigraph(items: NormalizedBlock[]): void {
  const credit = items
    .slice(0, MOST_EPIGRAPH_LINES + 1)
    .findIndex((item) => isPlain(item) && !item.form && isAttribution(item));
  const lines = items.slice(0, Math.max(credit, 0));
  const isQuoted = (item: NormalizedBlock): item is Passage =>
    (isPlain(item) || hasRole(item, 'quote')) && !item.form && !/^[-–—―]/.test(item.text);
  if (lines.length === 0 || !lines.every(isQuoted)) return;
  const isSetOff = (line: Passage): boolean =>
    line.role === 'quote' || isAligned(line) || isWhollyIn(line, STYLE.emphasis);
  const isShort = lines.reduce((sum, { text }) => sum + text.length, 0) <= LONGEST_EPIGRAPH;
  if (
    !isShort ||
    !(lines.every(isSetOff) || (lines.length === 1 && /^["“„«‘'「]/.test(lines[0].text)))
  )
    return;
  for (const line of [...lines, items[credit] as Passage])
    Object.assign(line, { role: 'quote', align: undefined });
}

/** Gives each quotation the name that ends or follows it, and tells an epigraph by its place. */
export function withAttributions(blocks: Block[], opensSection: boolean): Block[] {
  if (!blocks.some(({ kind }) => kind === 'quote')) return blocks;
  const result: Block[] = [];
  for (const block of blocks) {
    const above = result.at(-1);
    if (above?.kind === 'quote' && !above.attribution && isCredit(block))
      above.attribution = block.content;
    else result.push(block.kind === 'quote' ? withOwnAttribution(block) : block);
  }
  for (const block of opensSection ? result : []) {
    if (block.kind !== 'quote') break;
    if (block.attribution) block.epigraph = true;
  }
  return result;
}

function withOwnAttribution(quote: Quote): Quote {
  const last = quote.blocks.at(-1);
  if (quote.attribution || !last) return quote;
  if (quote.blocks.length > 1 && isCredit(last))
    return { ...quote, blocks: quote.blocks.slice(0, -1), attribution: last.content };
  const line = last.kind === 'verse' && last.lines.length > 1 ? last.lines.at(-1) : undefined;
  if (last.kind !== 'verse' || !line || !isAttribution({ text: inlinesText(line.content) }))
    return quote;
  const lines = last.lines.slice(0, -1);
  const rest: Block =
    lines.length > 1 ? { kind: 'verse', lines } : { kind: 'paragraph', content: lines[0].content };
  return { ...quote, blocks: [...quote.blocks.slice(0, -1), rest], attribution: line.content };
}

function isCredit(block: Block): block is Extract<Block, { kind: 'paragraph' }> {
  return (
    block.kind === 'paragraph' &&
    !block.speaker &&
    isAttribution({ text: inlinesText(block.content) })
  );
}
