import type { Block, BookDocument, Inline, InlineImage, Section } from './document';

/** Is given runs that are read as one text, such as a stanza's lines, and returns as many. */
export type RunRewriter = (runs: Inline[][]) => Inline[][];

/** A copy of the book with every run of inlines rewritten, those in headings and notes included. */
export function rewriteRuns(document: BookDocument, rewrite: RunRewriter): BookDocument {
  const run = (inlines: Inline[]): Inline[] => rewrite([inlines])[0];
  const picture = (image: InlineImage): InlineImage => {
    const [rewritten] = run([image]);
    return typeof rewritten === 'object' && rewritten.kind === 'image' ? rewritten : image;
  };
  const blocks = (list: Block[]): Block[] => list.map(block);
  const section = (old: Section): Section => ({
    ...old,
    ...(old.title && { title: run(old.title) }),
    blocks: blocks(old.blocks),
    children: old.children.map(section),
  });

  function block(old: Block): Block {
    switch (old.kind) {
      case 'paragraph':
      case 'heading': {
        const content = run(old.content);
        return content === old.content ? old : { ...old, content };
      }
      case 'verse': {
        const contents = rewrite(old.lines.map(({ content }) => content));
        return { ...old, lines: old.lines.map((line, at) => ({ ...line, content: contents[at] })) };
      }
      case 'quote': {
        const attribution = old.attribution && { attribution: run(old.attribution) };
        return { ...old, blocks: blocks(old.blocks), ...attribution };
      }
      case 'aside':
        return { ...old, blocks: blocks(old.blocks) };
      case 'list':
        return { ...old, items: old.items.map(blocks) };
      case 'table': {
        const rows = old.rows.map((row) =>
          row.map((cell) => ({ ...cell, blocks: blocks(cell.blocks) })),
        );
        return { ...old, rows, ...(old.caption && { caption: run(old.caption) }) };
      }
      case 'figure':
        return {
          ...old,
          image: picture(old.image),
          ...(old.caption && { caption: run(old.caption) }),
        };
      case 'definitions': {
        const entries = old.entries.map((entry) => ({
          term: run(entry.term),
          blocks: blocks(entry.blocks),
        }));
        return { ...old, entries };
      }
      case 'sceneBreak':
        return typeof old.ornament === 'object' ? { ...old, ornament: picture(old.ornament) } : old;
      case 'code':
        return old;
    }
  }

  const notes = [...document.notes].map(
    ([key, note]) => [key, { ...note, blocks: blocks(note.blocks) }] as const,
  );
  return { ...document, sections: document.sections.map(section), notes: new Map(notes) };
}
