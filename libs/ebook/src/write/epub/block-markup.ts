import type { Block, Inline, List, Paragraph, Table, TableCell, Verse } from '../../model/document';
import { inlinesText } from '../../model/plain-text';
import { imageMarkup, inlineMarkup } from './inline-markup';
import { clampInteger, type RenderContext } from './render-context';
import { escapeText } from '../../support/xml/escape';

type BlockOf<Kind> = Extract<Block, { kind: Kind }>;

export const MAX_VERSE_INDENT = 8;
const RIGHT_TO_LEFT = /[\u05d0-\u08ff]/;
const LEFT_TO_RIGHT = /[A-Za-z\u0370-\u052f]/;
const MAX_LIST_START = 999_999_999;

/** Every block ends in a newline, so that its words stay apart when the tags are stripped. */
export function blockMarkup(blocks: Block[], context: RenderContext): string {
  let markup = '';
  for (const block of blocks) markup += oneBlock(block, context);
  return markup;
}

function oneBlock(block: Block, context: RenderContext): string {
  switch (block.kind) {
    case 'paragraph':
      context.counts.paragraph++;
      return paragraph(block, context);
    case 'verse':
      return verse(block, context);
    case 'heading': {
      const name = `h${clampInteger(block.level, 2, 6)}`;
      return line(name, ' class="subheading"', inlineMarkup(block.content, context));
    }
    case 'quote':
      return container('blockquote', '', blockMarkup(block.blocks, context));
    case 'aside':
      return container('aside', ' class="sidebar"', blockMarkup(block.blocks, context));
    case 'code':
      context.counts.code++;
      return `<pre dir="ltr"><code>${escapeText(block.text)}</code></pre>\n`;
    case 'list':
      return list(block, context);
    case 'table':
      return table(block, context);
    case 'figure':
      return figure(block, context);
    case 'definitions':
      return definitions(block, context);
    case 'sceneBreak':
      return '<hr class="scene-break"/>\n';
  }
}

function line(name: string, attributes: string, content: string): string {
  return content && `<${name}${attributes}>${content}</${name}>\n`;
}

function container(name: string, attributes: string, content: string): string {
  return content && `<${name}${attributes}>\n${content}</${name}>\n`;
}

function paragraph({ content, align, speaker }: Paragraph, context: RenderContext): string {
  const text = inlineMarkup(content, context);
  if (!speaker)
    return line('p', (align ? ` class="${align}"` : '') + ownDirection(content, context), text);
  return `<p class="speech"><span class="speaker">${escapeText(speaker)}</span> ${text}</p>\n`;
}

/** Marks a paragraph that is wholly in a script that runs against the book's direction. */
function ownDirection(content: Inline[], { rightToLeft }: RenderContext): string {
  const [first] = content;
  const [own, other] = rightToLeft
    ? [RIGHT_TO_LEFT, LEFT_TO_RIGHT]
    : [LEFT_TO_RIGHT, RIGHT_TO_LEFT];
  if (typeof first !== 'string' || !other.test(first.slice(0, 3))) return '';
  return own.test(inlinesText(content)) ? '' : ` dir="${rightToLeft ? 'ltr' : 'rtl'}"`;
}

/** A line is a paragraph of its own, which is what gives it a hanging indent on every reader. */
function verse({ lines }: Verse, context: RenderContext): string {
  const markup = lines.map(({ content, indent }) => {
    const steps = clampInteger(indent, 0, MAX_VERSE_INDENT);
    const text = inlineMarkup(content, context) || '\u00a0';
    return line('p', steps > 0 ? ` class="indent-${steps}"` : '', text);
  });
  return container('div', ' class="verse"', markup.join(''));
}

function list({ marker, start = 1, items }: List, context: RenderContext): string {
  const markup = items.map((item) => `<li>${itemMarkup(item, context)}</li>\n`).join('');
  if (marker === 'bullet') return container('ul', '', markup);
  if (marker === 'none') return container('ul', ' class="unmarked"', markup);
  const type = LIST_TYPES[marker];
  const first = clampInteger(start, -MAX_LIST_START, MAX_LIST_START);
  const attributes = (first === 1 ? '' : ` start="${first}"`) + (type && ` type="${type}"`);
  return container('ol', attributes, markup);
}

const LIST_TYPES = {
  decimal: '',
  'lower-alpha': 'a',
  'upper-alpha': 'A',
  'lower-roman': 'i',
  'upper-roman': 'I',
};

/** A lone plain paragraph needs no element of its own. */
function itemMarkup(blocks: Block[], context: RenderContext): string {
  const [only] = blocks;
  const isPlain = blocks.length === 1 && only.kind === 'paragraph' && !only.align && !only.speaker;
  return isPlain ? inlineMarkup(only.content, context) : blockMarkup(blocks, context);
}

function table({ caption = [], rows }: Table, context: RenderContext): string {
  const title = line('caption', '', inlineMarkup(caption, context));
  const markup = rows.map(
    (row) => `<tr>\n${row.map((cell) => tableCell(cell, context)).join('')}</tr>\n`,
  );
  const headRows = countHeadRows(rows);
  const head = container('thead', '', markup.slice(0, headRows).join(''));
  const body = container('tbody', '', markup.slice(headRows).join(''));
  return container('table', '', title + head + body);
}

/** A cell cannot span from the head into the body, so such a table gets no separate head. */
function countHeadRows(rows: TableCell[][]): number {
  const firstOfBody = rows.findIndex((row) => !row.every((cell) => cell.header));
  const head = rows.slice(0, Math.max(firstOfBody, 0));
  const spansOut = head.some((row, at) =>
    row.some(({ rowSpan = 1 }) => at + rowSpan > head.length),
  );
  return spansOut ? 0 : head.length;
}

function tableCell(cell: TableCell, context: RenderContext): string {
  const name = cell.header ? 'th' : 'td';
  const columns = clampInteger(cell.columnSpan, 1, 1000);
  const rows = clampInteger(cell.rowSpan, 1, 65534);
  const attributes =
    (cell.align ? ` class="${cell.align}"` : '') +
    (columns > 1 ? ` colspan="${columns}"` : '') +
    (rows > 1 ? ` rowspan="${rows}"` : '');
  return `<${name}${attributes}>${itemMarkup(cell.blocks, context)}</${name}>\n`;
}

function figure({ image, caption = [] }: BlockOf<'figure'>, context: RenderContext): string {
  const picture = imageMarkup(image, context);
  const legend = line('figcaption', '', inlineMarkup(caption, context));
  return container('figure', '', (picture && `${picture}\n`) + legend);
}

function definitions({ entries }: BlockOf<'definitions'>, context: RenderContext): string {
  const markup = entries.map(
    ({ term, blocks }) =>
      `<dt>${inlineMarkup(term, context)}</dt>\n<dd>${itemMarkup(blocks, context)}</dd>\n`,
  );
  return container('dl', '', markup.join(''));
}
