import type { Block, Inline, Section } from '../../../model/document';
import { DEFAULT_LIMITS } from '../../../model/limits';
import type { ReadContext } from '../../../model/reader';
import { Warnings } from '../../../model/warnings';
import { readManuscript } from '../../../read-manuscript';

const SENTENCES = [
  'The ferry left before dawn, and nobody on the quay could say when it would come back again.',
  'Marta counted the crates twice and wrote the sum on the back of her hand.',
  'A thin rain had begun, of the kind that soaks a coat without ever seeming to fall.',
  'By noon the harbour master had given up pretending that he knew what to do about it.',
  'They ate bread and onions on the steps, and watched the gulls quarrel over a net.',
  'It was agreed, though nobody had proposed it, that the lamp should be left burning.',
  'Her brother said that the tide would turn at six, and for once he was right.',
];

/** A paragraph of a few sentences, a different one for each seed. */
export function paragraph(seed = 0): string {
  return Array.from(
    { length: 3 + (seed % 3) },
    (_, at) => SENTENCES[(seed + at * 2) % SENTENCES.length],
  ).join(' ');
}

export function wrap(text: string, width = 70, indent = ''): string {
  const lines = [indent];
  for (const word of text.split(' ')) {
    const line = lines[lines.length - 1];
    if (line.trim() === '') lines[lines.length - 1] += word;
    else if (line.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n');
}

export function prose(paragraphs = 4): string {
  return Array.from({ length: paragraphs }, (_, seed) => wrap(paragraph(seed))).join('\n\n');
}

/** In a sketch of a book, `@` stands for a page of prose and `|` for a line end. */
export function book(sketch: string): string {
  return sketch.replaceAll('|', '\n').replace(/@+/g, (pages) => prose(4 * pages.length));
}

export function read(text: string, submitted: ReadContext['submitted'] = {}) {
  const warnings = new Warnings();
  return {
    ...readManuscript({ format: 'text', text }, { limits: DEFAULT_LIMITS, warnings, submitted })
      .document,
    warnings: warnings.list(),
  };
}

export function inlineText(inlines: Inline[] = []): string {
  return inlines
    .map((inline) =>
      typeof inline === 'string' ? inline : 'content' in inline ? inlineText(inline.content) : '\n',
    )
    .join('');
}

export function blockText(block: Block): string {
  if (block.kind === 'verse')
    return block.lines.map(({ content }) => inlineText(content)).join('\n');
  if (block.kind === 'list') return block.items.flat().map(blockText).join('\n');
  if (block.kind === 'code') return block.text;
  if (block.kind === 'quote')
    return [...block.blocks.map(blockText), inlineText(block.attribution)].join('\n').trimEnd();
  if ('blocks' in block) return block.blocks.map(blockText).join('\n');
  const speaker = block.kind === 'paragraph' && block.speaker ? `${block.speaker} ` : '';
  return 'content' in block ? speaker + inlineText(block.content) : '';
}

export function allText(sections: Section[]): string {
  return sections
    .map(({ label = '', title, blocks, children }) =>
      [label, inlineText(title), ...blocks.map(blockText), allText(children)].join('\n'),
    )
    .join('\n');
}

/** The headed sections on one line: `Part 1 [Chapter 1/Title, Chapter 2]`, with matter in `<>`. */
export function outline(sections: Section[]): string {
  return sections
    .filter(({ label, title }) => label ?? title)
    .map(({ role, label, title, children }) => {
      const name = [label, inlineText(title)].filter(Boolean).join('/');
      if (role.endsWith('matter')) return `<${name}>`;
      return children.length > 0 ? `${name} [${outline(children)}]` : name;
    })
    .join(', ');
}

export function outlineOf(sketch: string, submitted?: ReadContext['submitted']): string {
  return outline(read(book(sketch), submitted).sections);
}

/** The blocks of a text that has no headings. */
export function blocksOf(text: string): Block[] {
  return read(text).sections.flatMap(({ blocks }) => blocks);
}
