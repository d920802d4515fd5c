import type { Block, BookDocument, Inline, Section } from './document';
import { ManuscriptError } from './manuscript-error';
import { allSections } from './walk';

/** The book's words with a blank line between blocks, and its notes at the end. */
export function documentText({ titlePageLines = [], sections, notes }: BookDocument): string {
  const body = [...allSections(sections)].flatMap((section) => [
    headingText(section),
    blocksText(section.blocks),
  ]);
  const noteTexts = [...notes.values()].map((note) => blocksText(note.blocks));
  return joinFilled([...titlePageLines, ...body, ...noteTexts], '\n\n');
}

export function requireContent(text: string, hasImages: boolean): void {
  if (hasImages || /[^\s\p{Cc}\p{Cf}\p{Cs}]/u.test(text)) return;
  throw new ManuscriptError('EMPTY', 'The manuscript is empty: it has neither text nor images.');
}

export function headingText({ label = '', title = [] }: Section): string {
  return joinFilled([label, inlinesText(title)], '\n');
}

export function blocksText(blocks: Block[]): string {
  return joinFilled(blocks.map(blockText), '\n\n');
}

export function inlinesText(inlines: Inline[] = []): string {
  let text = '';
  for (const inline of inlines) {
    if (typeof inline === 'string') text += inline;
    else if (inline.kind === 'lineBreak') text += '\n';
    else if (inline.kind === 'ruby') text += inline.base;
    else if (inline.kind === 'math') text += inline.alt;
    else if ('content' in inline) text += inlinesText(inline.content);
  }
  return text;
}

function blockText(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return (block.speaker ? `${block.speaker} ` : '') + inlinesText(block.content);
    case 'heading':
      return inlinesText(block.content);
    case 'verse':
      return block.lines.map((line) => inlinesText(line.content)).join('\n');
    case 'quote':
      return joinFilled([blocksText(block.blocks), inlinesText(block.attribution)], '\n\n');
    case 'aside':
      return blocksText(block.blocks);
    case 'code':
      return block.text;
    case 'list':
      return joinFilled(block.items.map(blocksText), '\n');
    case 'table': {
      const rows = block.rows.map((row) => row.map((cell) => blocksText(cell.blocks)).join('\t'));
      return joinFilled([inlinesText(block.caption), ...rows], '\n');
    }
    case 'figure':
      return inlinesText(block.caption);
    case 'definitions':
      return joinFilled(
        block.entries.flatMap((entry) => [inlinesText(entry.term), blocksText(entry.blocks)]),
        '\n',
      );
    case 'sceneBreak':
      return '* * *';
  }
}

function joinFilled(parts: string[], separator: string): string {
  return parts.filter((part) => /\S/.test(part)).join(separator);
}
