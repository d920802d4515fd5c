import { append, type SourceBlock } from '../../model/source/blocks';
import { type SourceCell, tableBlocks } from '../../model/source/tables';

/** Word and RTF keep every cell of a merged area, and mark those that continue another. */
export interface GridCell {
  cell: SourceCell;
  continuesAbove?: boolean;
  continuesLeft?: boolean;
}

export function mergedTable(grid: GridCell[][]): SourceBlock[] {
  /** By column, the cell that a vertical merge would lengthen. */
  let above = new Map<number, SourceCell>();
  const rows = grid.map((row) => {
    const placed = new Map<number, SourceCell>();
    const cells: SourceCell[] = [];
    let column = 0;
    for (const { cell, continuesAbove, continuesLeft } of row) {
      const upper = continuesAbove ? above.get(column) : undefined;
      const left = continuesLeft ? cells.at(-1) : undefined;
      if (upper) upper.rowSpan = (upper.rowSpan ?? 1) + 1;
      else if (left) left.columnSpan = (left.columnSpan ?? 1) + 1;
      else cells.push(cell);
      const merged = upper ?? left;
      if (merged) append(merged.blocks, cell.blocks);
      placed.set(column, upper ?? cell);
      column += cell.columnSpan ?? 1;
    }
    above = placed;
    return cells;
  });
  return tableBlocks(rows);
}
