import type { Block, Inline, Section } from '../model/document';
import { DEFAULT_LIMITS } from '../model/limits';
import type { ReadContext } from '../model/reader';
import { allSections } from '../model/walk';
import type { SourceDocument } from '../model/source/blocks';
import { buildDocument } from '../structure/build-document';
import { Warnings } from '../model/warnings';

export const PROSE =
  'The ferry left before dawn, and nobody on the quay thought to ask where it was bound or who had paid for the crossing.';

/** Runs a reader and the structure stage, and describes the result in a notation that is short enough to compare. */
export function sketch(
  read: (context: ReadContext) => SourceDocument,
  submitted: ReadContext['submitted'] = {},
) {
  const warnings = new Warnings();
  const context = { limits: DEFAULT_LIMITS, warnings, submitted };
  const document = buildDocument(read(context), context);
  return {
    document,
    metadata: document.metadata,
    outline: outline(document.sections),
    blocks: [...allSections(document.sections)].flatMap(({ blocks }) => blocks.map(block)),
    notes: Object.fromEntries([...document.notes].map(([key, note]) => [key, blocks(note.blocks)])),
    codes: [...new Set(warnings.list().map(({ code }) => code))],
  };
}

function outline(sections: Section[], indent = ''): string[] {
  return sections.flatMap(({ role, label, title, children }) => [
    indent + [role, label && `[${label}]`, inlines(title)].filter(Boolean).join(' '),
    ...outline(children, `${indent}  `),
  ]);
}

function blocks(list: Block[]): string {
  return list.map(block).join(' ¶ ');
}

function block(one: Block): string {
  switch (one.kind) {
    case 'paragraph':
      return one.align ? `${one.align}(${inlines(one.content)})` : inlines(one.content);
    case 'heading':
      return `heading(${inlines(one.content)})`;
    case 'verse':
      return `verse(${one.lines.map((line) => '>'.repeat(line.indent) + inlines(line.content)).join(' / ')})`;
    case 'list':
      return `${one.marker}${one.start === undefined ? '' : ` from ${one.start}`}(${one.items.map(blocks).join(' | ')})`;
    case 'table': {
      const rows = one.rows.map((row) =>
        row
          .map(({ header, columnSpan, rowSpan, blocks: content }) =>
            [
              header && 'th',
              columnSpan && `${columnSpan} wide`,
              rowSpan && `${rowSpan} tall`,
              blocks(content),
            ]
              .filter(Boolean)
              .join(':'),
          )
          .join(' | '),
      );
      return `table(${[...(one.caption ? [inlines(one.caption)] : []), ...rows].join(' / ')})`;
    }
    case 'code':
      return `pre(${one.text})`;
    case 'figure':
      return `figure(${[one.image.alt, inlines(one.caption)].filter(Boolean).join(': ')})`;
    case 'definitions':
      return `definitions(${one.entries.map((entry) => `${inlines(entry.term)}: ${blocks(entry.blocks)}`).join(' | ')})`;
    case 'sceneBreak':
      return '⁂';
    default:
      return `${one.kind}(${blocks(one.blocks)})`;
  }
}

function inlines(list: Inline[] = []): string {
  return list.map(inline).join('');
}

function inline(one: Inline): string {
  if (typeof one === 'string') return one;
  switch (one.kind) {
    case 'styled':
      return `${one.style}(${inlines(one.content)})`;
    case 'externalLink':
      return `[${inlines(one.content)}](${one.url})`;
    case 'internalLink':
      return `[${inlines(one.content)}](#${one.anchor})`;
    case 'anchor':
      return `{#${one.name}}`;
    case 'noteReference':
      return `[^${one.note}]`;
    case 'image':
      return `image(${one.alt})`;
    case 'phrase':
      return `${one.language}(${inlines(one.content)})`;
    case 'ruby':
      return `ruby(${one.base}|${one.annotation})`;
    case 'math':
      return `${one.display ? 'display' : 'math'}(${one.alt})`;
    case 'lineBreak':
      return '⏎';
  }
}
