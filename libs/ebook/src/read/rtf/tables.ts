import type { SourceBlock } from '../../model/source/blocks';
import { BlockList } from '../office/block-list';
import type { OfficeDocument } from '../office/office-document';
import { type GridCell, mergedTable } from '../office/tables';
import { tooDeep } from '../../support/xml/parse-xml';
import type { Control } from './parse-rtf';

/** What a row's definition says of one cell. */
interface CellLayout extends Omit<GridCell, 'cell'> {
  /** In twips. */
  rightEdge?: number;
}

interface Row {
  cells: SourceBlock[][];
  layouts: CellLayout[];
  header: boolean;
}

interface OpenTable {
  rows: Row[];
  /** Those of the row that is being read. */
  cells: SourceBlock[][];
  cell?: BlockList;
}

/** Edges this close are the same column's. */
const EDGE_TWIPS = 30;

/** RTF marks no table's start or end: each paragraph says how many tables it is inside. */
export class Tables {
  private readonly open: OpenTable[] = [];
  private layouts: CellLayout[] = [];
  private layout: CellLayout = {};
  private header = false;

  constructor(
    private readonly document: OfficeDocument,
    private readonly outside: BlockList,
  ) {}

  /** Takes the words that define a row, which may come before its cells or after them. */
  define({ word, value }: Control): void {
    if (word === 'trowd') [this.layouts, this.layout, this.header] = [[], {}, false];
    else if (word === 'trhdr') this.header = true;
    else if (word === 'clvmrg') this.layout.continuesAbove = true;
    else if (word === 'clmrg') this.layout.continuesLeft = true;
    else if (word === 'cellx') {
      this.layouts.push({ ...this.layout, rightEdge: value });
      this.layout = {};
    }
  }

  /** Where a paragraph goes. A row that has begun holds it, whatever it says of itself. */
  blocksAt(depth: number): BlockList {
    return this.moveTo(Math.max(depth, this.open[0]?.cells.length ? 1 : 0));
  }

  endCell(depth: number): void {
    const blocks = this.moveTo(depth).finish();
    const table = this.open[depth - 1];
    table.cells.push(blocks);
    table.cell = undefined;
  }

  endRow(depth: number): void {
    while (this.open.length > depth) this.close();
    const table = this.open.at(-1);
    if (table) this.addRow(table);
  }

  finish(): void {
    this.moveTo(0);
  }

  private moveTo(depth: number): BlockList {
    const { limits } = this.document.context;
    if (depth > limits.markupDepth) throw tooDeep(limits);
    while (this.open.length > depth) this.close();
    while (this.open.length < depth) this.open.push({ rows: [], cells: [] });
    return this.innermost;
  }

  private get innermost(): BlockList {
    const table = this.open.at(-1);
    return table ? (table.cell ??= new BlockList(this.document)) : this.outside;
  }

  private addRow(table: OpenTable): void {
    const { cells, cell } = table;
    if (cell) cells.push(cell.finish());
    const layouts = this.layouts.length === cells.length ? [...this.layouts] : [];
    if (cells.length > 0) table.rows.push({ cells, layouts, header: this.header });
    table.cells = [];
    table.cell = undefined;
  }

  private close(): void {
    const table = this.open.pop() as OpenTable;
    this.addRow(table);
    this.innermost.addBlocks(mergedTable(toGrid(table.rows)));
  }
}

/** Word joins cells across by making one of them wider, so spans come from the edges. */
function toGrid(rows: Row[]): GridCell[][] {
  const widest = rows.reduce(
    (one, other) => (other.cells.length > one.cells.length ? other : one),
    rows[0],
  );
  const columns = new Map<number, number>();
  const key = (edge = 0): number => Math.round(edge / EDGE_TWIPS);
  widest?.layouts.forEach(({ rightEdge }, index) => columns.set(key(rightEdge), index + 1));
  return rows.map(({ cells, layouts, header }) => {
    let used = 0;
    return cells.map((blocks, index) => {
      const { rightEdge, ...merges } = layouts[index] ?? {};
      const reached = rightEdge === undefined ? undefined : columns.get(key(rightEdge));
      const span = cells.length < widest.cells.length ? Math.max((reached ?? 0) - used, 1) : 1;
      used += span;
      return {
        ...merges,
        cell: { blocks, ...(header && { header }), ...(span > 1 && { columnSpan: span }) },
      };
    });
  });
}
