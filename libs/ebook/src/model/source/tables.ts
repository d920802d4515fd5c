import type { Table, TableCell } from '../document';
import { box, container, type SourceBlock, hasRole, shows } from './blocks';
import { toInlines } from './inlines';
import { isVisible, type Run, textOfRuns } from './runs';

export interface SourceCell extends Omit<TableCell, 'blocks'> {
  blocks: SourceBlock[];
}

const WIDEST_SPAN = 1000;
const MOST_LAYOUT_ROWS = 5;
const PAGE_OF_TEXT = 3000;

/** A table, or only its contents when it was there to arrange a page or draw a box. */
export function tableBlocks(allRows: SourceCell[][], caption: Run[] = []): SourceBlock[] {
  const cells = allRows.flat();
  const contents = (): SourceBlock[] => cells.flatMap((cell) => cell.blocks);
  if (!caption.some(isVisible)) {
    if (!cells.some(showsSomething) || arrangesPage(allRows)) return contents();
    if (cells.length === 1) return [box('aside', contents())];
  }
  const rows = allRows.filter((row) => row.length > 0);
  return [
    container((assemble) => {
      const table: Table = {
        kind: 'table',
        rows: rows.map((row) =>
          row.map(({ blocks, ...cell }) => ({ ...cell, blocks: assemble(blocks) })),
        ),
      };
      if (caption.length > 0) table.caption = toInlines(caption);
      return table;
    }),
  ];
}

/** A span as the file gives it, or nothing when it is 1 or nonsense. */
export function readSpan(value: string | undefined): number | undefined {
  const span = Number.parseInt(value ?? '', 10);
  return span > 1 ? Math.min(span, WIDEST_SPAN) : undefined;
}

function showsSomething({ blocks }: SourceCell): boolean {
  return blocks.some(shows);
}

function arrangesPage(rows: SourceCell[][]): boolean {
  if (rows.some((row) => row.some((cell) => cell.header))) return false;
  const oneColumn = rows.every((row) => row.filter(showsSomething).length <= 1);
  return (oneColumn || rows.length <= MOST_LAYOUT_ROWS) && rows.some((row) => row.some(holdsPage));
}

function holdsPage({ blocks }: SourceCell): boolean {
  const length = blocks.reduce(
    (sum, block) => sum + (block.kind === 'paragraph' ? textOfRuns(block.runs).length : 0),
    0,
  );
  const headed = blocks.some((block) => hasRole(block, 'heading') && (block.level ?? 1) <= 2);
  return length > PAGE_OF_TEXT || (headed && blocks.length > 1);
}
