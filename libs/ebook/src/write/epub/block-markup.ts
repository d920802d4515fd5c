import type { Block, Inline, List, Paragraph, Verse } from '../../model/document';
import { inlinesText } from '../../model/plain-text';
import { initialOf } from '../../themes/openings';
import { described } from './headings';
import { imageMarkup } from './image-markup';
import { inlineMarkup } from './inline-markup';
import { container, line } from './elements';
import { tableMarkup } from './table-markup';
import { clampInteger, type RenderContext } from './render-context';
import { escapeText } from '../../support/xml/escape';

type BlockOf<Kind> = Extract<Block, { kind: Kind }>;

export const MAX_VERSE_INDENT = 8;
const RIGHT_TO_LEFT = /[\u05d0-\u08ff]/;
const LEFT_TO_RIGHT = /[A-Za-z\u0370-\u052f]/;
const OPENING_MARK = /^((?:<[^>]*>)+)(["'“‘’„‚«»¿¡—]+\u00a0?)/;
const MAX_LIST_START = 999_999_999;

/**
 * Every block ends in a newline, so that its words stay apart when the tags are stripped.
 * `opening` is the paragraph among them that begins a chapter.
 */
export function blockMarkup(blocks: Block[], context: RenderContext, opening?: Paragraph): string {
  let markup = '';
  let stanzas = '';
  for (const block of blocks) {
    if (block.kind === 'verse') {
      stanzas += verse(block, context);
      continue;
    }
    markup +=
      poem(stanzas) +
      (block === opening ? firstParagraph(block, context) : oneBlock(block, context));
    stanzas = '';
  }
  return markup + poem(stanzas);
}

/** Stanzas that follow one another share a left edge, wherever the theme puts it. */
function poem(stanzas: string): string {
  return container('div', ' class="poem"', stanzas);
}

/** The stylesheet does the rest with pseudo-elements, so no word is cut by a tag. */
function firstParagraph(block: Paragraph, context: RenderContext): string {
  const initial = context.theme.opening.dropCapLines && initialOf(block);
  const markup = paragraph(block, context, initial ? `first ${initial}-cap` : 'first');
  return initial === 'drop'
    ? markup.replace(OPENING_MARK, '$1<span class="opening-mark">$2</span>')
    : markup;
}

function oneBlock(block: Exclude<Block, Verse>, context: RenderContext): string {
  switch (block.kind) {
    case 'paragraph':
      return paragraph(block, context);
    case 'heading':
      return heading(block, context);
    case 'quote':
      return quote(block, context);
    case 'aside':
      return container('aside', ' class="sidebar" role="note"', blockMarkup(block.blocks, context));
    case 'code':
      context.counts.code++;
      return `<pre dir="ltr"><code>${escapeText(block.text)}</code></pre>\n`;
    case 'list':
      return list(block, context);
    case 'table':
      return tableMarkup(block, context, itemMarkup);
    case 'figure':
      return figure(block, context);
    case 'definitions':
      return definitions(block, context);
    case 'sceneBreak':
      return sceneBreak(block, context);
  }
}

function paragraph(
  block: Paragraph,
  context: RenderContext,
  style: string = block.align ?? '',
): string {
  const { content, speaker, direction } = block;
  context.counts.paragraph++;
  const text = inlineMarkup(content, context);
  const dir = direction ? statedDirection(direction, context) : ownDirection(content, context);
  if (!speaker) return line('p', (style && ` class="${style}"`) + dir, text);
  return `<p class="speech"${dir}><span class="speaker">${escapeText(speaker)}</span> ${text}</p>\n`;
}

function heading({ level, content }: BlockOf<'heading'>, context: RenderContext): string {
  const text = inlineMarkup(content, context);
  if (!inlinesText(content).trim() && !described(content)) return line('p', '', text);
  const name = `h${clampInteger(Math.min(level, context.headingLevel + 1), 2, 6)}`;
  context.headingLevel = Number(name[1]);
  return line(name, ` class="subheading level-${clampInteger(level - 1, 1, 3)}"`, text);
}

function quote(
  { blocks, attribution = [], epigraph }: BlockOf<'quote'>,
  context: RenderContext,
): string {
  const words = blockMarkup(blocks, context);
  const source = line('p', ' class="attribution"', inlineMarkup(attribution, context));
  const attributes = epigraph ? ' class="epigraph" epub:type="epigraph" role="doc-epigraph"' : '';
  return container('blockquote', attributes, words + source);
}

function sceneBreak({ ornament = '' }: BlockOf<'sceneBreak'>, context: RenderContext): string {
  const own =
    typeof ornament === 'string'
      ? escapeText(ornament).trim()
      : imageMarkup({ ...ornament, decorative: true }, context);
  return line('div', ' class="ornament" role="separator"', own) || '<hr class="scene-break"/>\n';
}

function statedDirection(direction: 'ltr' | 'rtl', { rightToLeft }: RenderContext): string {
  return (direction === 'rtl') === rightToLeft ? '' : ` dir="${direction}"`;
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
  const isPlain =
    blocks.length === 1 &&
    only.kind === 'paragraph' &&
    !only.align &&
    !only.speaker &&
    !only.direction;
  return isPlain ? inlineMarkup(only.content, context) : blockMarkup(blocks, context);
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
