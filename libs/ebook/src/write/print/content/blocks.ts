import type { Block, Inline, List, Paragraph, Verse } from '../../../model/document';
import { blocksText, inlinesText } from '../../../model/plain-text';
import { replaceForbidden } from '../../../support/xml/escape';
import { bounded, type Context, nested } from './context';
import { inParts } from './long-paragraphs';
import type { PrintBlock, PrintParagraph, Run } from './print-book';
import { toMathRun, toRuns } from './runs';
import { toTable } from './tables';
import { cleanText, hasLongString, textOf, textWidth } from './text';

/** Deeper blocks are not indented further: no room would be left. */
const MAX_DEPTH = 5;
/** In ems, as templates/blocks.typ sets them. */
const INDENTS = { quote: 3, epigraph: 6, aside: 2, definition: 1.5, verse: 1.5 };
const MAX_VERSE_INDENT = 8;
const CODE = { size: 0.72, leastSize: 0.58, advance: 0.602, padding: 1 };
/** A picture that takes more of a line stands apart from the text. */
const INLINE_PICTURE_SHARE = 0.4;
const LONG_CAPTION = 200;
const LARGEST_ROMAN = 3999;
const LARGEST_NUMBER = 999_999;

export function toBlocks(blocks: Block[], context: Context): PrintBlock[] {
  const offset = verseOffset(blocks, context);
  const printed = blocks.flatMap((block) =>
    block.kind === 'verse' ? toVerse(block, offset, context) : toBlock(block, context),
  );
  printed.forEach((block, at) => {
    if (block.kind === 'paragraph' && block.runs.map(textOf).some(hasLongString))
      block.ragged = true;
    const previous = printed[at - 1];
    const followsProse = previous?.kind === 'paragraph' && !isDisplayed(previous);
    if (block.kind === 'paragraph' && !followsProse) block.flush = true;
  });
  return printed;
}

function isDisplayed({ align }: PrintParagraph): boolean {
  return align === 'center' || align === 'right';
}

function toBlock(block: Exclude<Block, Verse>, context: Context): PrintBlock | PrintBlock[] {
  const inside = (blocks: Block[], ems: number): PrintBlock[] =>
    toBlocks(blocks, nested(context, ems * context.fontSize));
  const isCramped = context.depth >= MAX_DEPTH || context.room < 10 * context.fontSize;
  const contents = isCramped && contentsOf(block);
  if (contents) return toBlocks(contents, context);
  switch (block.kind) {
    case 'paragraph':
      return toParagraphs(block, context).flatMap(inParts);
    case 'heading':
      return {
        kind: 'heading',
        level: bounded(block.level, 2, 6),
        runs: toRuns(block.content, context),
      };
    case 'quote': {
      const { epigraph = false } = block;
      const blocks = inside(block.blocks, epigraph ? INDENTS.epigraph : INDENTS.quote);
      const lines = blocksText([block]).split('\n');
      const width =
        lines.reduce((most, line) => Math.max(most, textWidth(line) + 1), 0) * context.fontSize;
      return {
        kind: 'quote',
        blocks,
        attribution: toRuns(block.attribution, context),
        epigraph,
        width,
      };
    }
    case 'aside':
      return { kind: 'aside', blocks: inside(block.blocks, INDENTS.aside) };
    case 'code':
      return toCode(block.text, context);
    case 'list':
      return toList(block, context);
    case 'table':
      return toTable(block, context, toBlocks) ?? toBlocks(contentsOf(block) ?? [], context);
    case 'definitions': {
      const entries = block.entries.map(({ term, blocks }) => ({
        term: toRuns(term, context),
        blocks: inside(blocks, INDENTS.definition),
      }));
      return { kind: 'definitions', entries };
    }
    case 'figure': {
      const picture = context.pictures.place(block.image, context);
      const long = inlinesText(block.caption).length > LONG_CAPTION;
      if (picture)
        return { kind: 'figure', picture, caption: toRuns(block.caption, context), long };
      return toBlocks([centred([block.image]), centred(block.caption)], context);
    }
    case 'sceneBreak':
      return { kind: 'sceneBreak', ornament: toRuns([block.ornament ?? ''], context)[0] };
  }
}

function centred(content: Inline[] = []): Paragraph {
  return { kind: 'paragraph', content, align: 'center' };
}

/** What a block holds, without the block around it. */
function contentsOf(block: Block): Block[] | undefined {
  const line = (content: Inline[] = []): Paragraph => ({ kind: 'paragraph', content });
  if (block.kind === 'quote') return [...block.blocks, line(block.attribution)];
  if (block.kind === 'aside') return block.blocks;
  if (block.kind === 'list') return block.items.flat();
  if (block.kind === 'table') {
    return [line(block.caption), ...block.rows.flat().flatMap(({ blocks }) => blocks)];
  }
  if (block.kind !== 'definitions') return undefined;
  return block.entries.flatMap(({ term, blocks }) => [line(term), ...blocks]);
}

/** Several blocks, where a displayed formula or a large picture interrupts the text. */
function toParagraphs(paragraph: Paragraph, context: Context): PrintBlock[] {
  const { content, align, direction } = paragraph;
  const blocks: PrintBlock[] = [];
  let speaker = paragraph.speaker && cleanText(paragraph.speaker);
  let runs: Run[] = [];
  const endText = (): void => {
    if (speaker || runs.some(isVisible))
      blocks.push({ kind: 'paragraph', runs, align, direction, speaker });
    [runs, speaker] = [[], undefined];
  };
  for (const inline of content) {
    const isFormula = typeof inline !== 'string' && inline.kind === 'math' && inline.display;
    const formula = isFormula && toMathRun(inline, context);
    for (const run of formula ? [formula] : toRuns([inline], context)) {
      const apart = formula ? ({ kind: 'formula', formula } as const) : asFigure(run, context);
      if (apart) {
        endText();
        blocks.push(apart);
      } else if (runs.length > 0) runs.push(run);
      else if (isVisible(run)) runs.push(typeof run === 'string' ? run.trimStart() : run);
    }
  }
  endText();
  return blocks;
}

function isVisible(run: Run): boolean {
  if (typeof run === 'string' || run.kind === 'text') return /\S/.test(textOf(run));
  return run.kind !== 'break';
}

function asFigure(run: Run, { room }: Context): PrintBlock | undefined {
  const isLarge =
    typeof run !== 'string' && run.kind === 'picture' && run.width > room * INLINE_PICTURE_SHARE;
  return isLarge ? { kind: 'figure', picture: run, caption: [], long: false } : undefined;
}

/** A poem's stanzas share a margin, which under a centred heading centres its longest line. */
function verseOffset(blocks: Block[], { theme, room, fontSize, depth }: Context): number {
  let widest = 0;
  for (const block of blocks) {
    if (block.kind !== 'verse') continue;
    for (const { content, indent } of block.lines) {
      widest = Math.max(
        widest,
        (textWidth(inlinesText(content)) + bounded(indent, 0, MAX_VERSE_INDENT)) * fontSize,
      );
    }
  }
  const centring = Math.max((room - widest) / 2, 0);
  if (theme.alignment === 'center' && depth === 0) return centring;
  return depth === 0 ? Math.min(INDENTS.verse * fontSize, centring) : 0;
}

function toVerse({ lines }: Verse, offset: number, context: Context): PrintBlock {
  const mostIndent = Math.min(MAX_VERSE_INDENT, context.room / context.fontSize / 3);
  const printed = lines.map(({ content, indent }) => ({
    runs: toRuns(content, context),
    indent: bounded(indent, 0, mostIndent),
  }));
  return { kind: 'verse', offset, lines: printed };
}

/** The type shrinks a little to keep lines whole. What is still too long may break anywhere. */
function toCode(text: string, context: Context): PrintBlock {
  const lines = text.split(/\r?\n/).map((line) => replaceForbidden(line).replace(/\t|\r/g, '    '));
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 1);
  const { fontSize: bodySize } = context.layout;
  const room = context.room - CODE.padding * bodySize;
  const fitting = room / (longest * CODE.advance);
  const fontSize = Math.min(Math.max(fitting, CODE.leastSize * bodySize), CODE.size * bodySize);
  const columns = Math.max(Math.floor(room / (fontSize * CODE.advance)) - 4, 1);
  const longToken = new RegExp(`\\S{${columns}}(?=\\S)`, 'gu');
  return {
    kind: 'code',
    fontSize,
    lines: lines.map((line) => line.replace(longToken, '$&\u200b')),
  };
}

function toList(list: List, context: Context): PrintBlock {
  const start = bounded(Math.trunc(list.start ?? 1), 0, LARGEST_NUMBER);
  const isPlain = start > LARGEST_ROMAN || start === 0;
  const marker = isPlain && list.marker.includes('-') ? 'decimal' : list.marker;
  const digits = marker.endsWith('roman') ? 3.5 : String(start + list.items.length - 1).length;
  const indent =
    context.fontSize * (marker === 'bullet' || marker === 'none' ? 1.4 : 1.2 + digits / 2);
  const items = list.items.map((item) => toBlocks(item, nested(context, indent)));
  return { kind: 'list', marker, start, indent, nested: context.depth > 0, items };
}
