import type { Block, BookDocument, Inline, Section } from './document';

/** Every section, in reading order. */
export function* allSections(sections: Section[]): Generator<Section> {
  for (const section of sections) {
    yield section;
    if (section.children.length > 0) yield* allSections(section.children);
  }
}

/** Visits every inline of the book, those in headings and notes included. */
export function forEachInline(document: BookDocument, visit: (inline: Inline) => void): void {
  const visitInlines = (inlines: Inline[] = []): void => {
    for (const inline of inlines) {
      visit(inline);
      if (typeof inline !== 'string' && 'content' in inline) visitInlines(inline.content);
    }
  };
  for (const section of allSections(document.sections)) {
    visitInlines(section.title);
    forEachRun(section.blocks, visitInlines);
  }
  for (const note of document.notes.values()) forEachRun(note.blocks, visitInlines);
}

function forEachRun(blocks: Block[], visit: (run: Inline[] | undefined) => void): void {
  for (const block of blocks) {
    switch (block.kind) {
      case 'paragraph':
      case 'heading':
        visit(block.content);
        break;
      case 'verse':
        for (const line of block.lines) visit(line.content);
        break;
      case 'quote':
        forEachRun(block.blocks, visit);
        visit(block.attribution);
        break;
      case 'sceneBreak':
        if (typeof block.ornament === 'object') visit([block.ornament]);
        break;
      case 'aside':
        forEachRun(block.blocks, visit);
        break;
      case 'list':
        for (const item of block.items) forEachRun(item, visit);
        break;
      case 'table':
        visit(block.caption);
        for (const cell of block.rows.flat()) forEachRun(cell.blocks, visit);
        break;
      case 'figure':
        visit([block.image]);
        visit(block.caption);
        break;
      case 'definitions':
        for (const entry of block.entries) {
          visit(entry.term);
          forEachRun(entry.blocks, visit);
        }
    }
  }
}
